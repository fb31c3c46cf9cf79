/**
 * @typedef {{start: number, binWidth: number, bins: number}} GridAxis
 * @typedef {{centreH: number, centreV: number, width: number, shear: number, height: number}} Ellipse
 * @typedef {{horizontal: GridAxis, vertical: GridAxis, counts: number[], unitRing: Ellipse}} Density As in Java.
 * @typedef {{columns: string[], densities: Record<Side, Density>, radii: number[]}} Planes
 * @typedef {{box: Box, x: LinearScale, y: LinearScale}} Plane
 */

/** Two columns against each other: each sample's density as dots, both over the reference sample's rings. */
const RingPlanes = (function () {
  const TITLE = 34;
  const AXIS = 38;
  const GAP = 16;

  /**
   * The range of a grid's axis, with a little room at both ends.
   * @param {GridAxis} axis
   */
  function domain(axis) {
    const length = axis.bins * axis.binWidth;
    return [axis.start - 0.03 * length, axis.start + 1.03 * length];
  }

  /**
   * The radius for a share of a sample. Areas are in proportion, on one scale for both samples. The busy cells about
   * fill their room; only a spike may spill over its neighbours.
   * @param {Scene} scene
   * @param {Planes} planes
   * @param {Plane} plane
   * @returns {(share: number) => number}
   */
  function dotScale(scene, planes, plane) {
    const grid = planes.densities.X;
    const room = Math.min(plane.box.width / grid.horizontal.bins, plane.box.height / grid.vertical.bins);
    const shares = scene.sides
      .flatMap((side) =>
        planes.densities[side].counts.filter(Boolean).map((count) => count / scene.samples.totals[side])
      )
      .sort(d3.ascending);
    const busy = (0.5 * room) / Math.sqrt(d3.quantile(shares, 0.95) ?? 1);
    const spike = Math.max(0.44 * room, 14) / Math.sqrt(shares[shares.length - 1]);
    return (share) => Math.max(0.5, Math.min(busy, spike) * Math.sqrt(share));
  }

  /**
   * @param {string} column
   * @param {GridAxis} axis
   * @param {number} bin
   */
  function binLabel(column, axis, bin) {
    const decimals = Math.max(0, d3.precisionFixed(axis.binWidth) + 1);
    const middle = axis.start + (bin + 0.5) * axis.binWidth;
    return `${column} near ${Axis.number(decimals > 20 ? middle : Number(middle.toFixed(decimals)))}`;
  }

  /**
   * @param {Scene} scene
   * @param {Planes} planes
   * @param {Plane} plane
   * @param {Side} side
   */
  function dots(scene, planes, plane, side) {
    const grid = planes.densities[side];
    const radius = dotScale(scene, planes, plane);
    const percent = d3.format(".2~p");
    const width = plane.x(grid.horizontal.start + grid.horizontal.binWidth) - plane.x(grid.horizontal.start);
    const height = plane.y(grid.vertical.start) - plane.y(grid.vertical.start + grid.vertical.binWidth);
    const cells = d3.range(grid.counts.length).filter((cell) => grid.counts[cell] > 0);
    const drawn = cells.map((cell) => {
      const across = Math.floor(cell / grid.vertical.bins);
      const up = cell % grid.vertical.bins;
      const cx = plane.x(grid.horizontal.start + (across + 0.5) * grid.horizontal.binWidth);
      const cy = plane.y(grid.vertical.start + (up + 0.5) * grid.vertical.binWidth);
      const dot = Svg.element("circle", { cx, cy, r: radius(grid.counts[cell] / scene.samples.totals[side]) });
      if (!host.interactive) {
        return [dot, ""];
      }
      const place = [
        binLabel(planes.columns[0], grid.horizontal, across),
        binLabel(planes.columns[1], grid.vertical, up),
      ];
      const shares = scene.sides.map((each) => {
        const count = planes.densities[each].counts[cell];
        return Samples.tip(scene.samples, each, percent(count / scene.samples.totals[each]), count);
      });
      const area = { x: cx - width / 2, y: cy - height / 2, width, height };
      return [dot, Svg.target(area, { tip: [place.join(", "), ...shares] })];
    });
    const style = { fill: side === scene.other ? Theme.other : Theme.muted, "fill-opacity": 0.72 };
    const circles = drawn.map((both) => both[0]);
    return { svg: Svg.element("g", style, circles), targets: drawn.map((both) => both[1]).join("") };
  }

  /**
   * @param {Scene} scene
   * @param {Planes} planes
   * @param {Box} box
   * @param {Side} side
   */
  function title(scene, planes, box, side) {
    const density = planes.densities[side];
    const correlation = density.unitRing.shear / Math.hypot(density.unitRing.shear, density.unitRing.height);
    const hidden = scene.samples.totals[side] - d3.sum(density.counts);
    const facts = [
      `n = ${Axis.count(scene.samples.totals[side])}`,
      `correlation ${d3.format(".2f")(correlation)}`,
      ...(hidden > 0 ? [`${Axis.count(hidden)} off the chart`] : []),
    ];
    const own = side === scene.reference;
    const name = { size: 13, bold: true, colour: own ? Theme.muted : Theme.other, maxWidth: box.width };
    return (
      Label.line(scene.samples.names[side] + (own ? " (reference)" : ""), box.x, box.y - 20, name) +
      Label.line(facts.join(", "), box.x, box.y - 6, { size: 11, colour: Theme.muted, maxWidth: box.width })
    );
  }

  /**
   * Round values, but on an axis of a few separate values just those.
   * @param {LinearScale} scale
   * @param {GridAxis} axis
   * @param {number} spacing
   */
  function ticks(scale, axis, spacing) {
    const perBin = Math.abs(scale.range[1] - scale.range[0]) / axis.bins;
    return Axis.ticks(scale, Math.max(spacing, perBin), Axis.number);
  }

  /**
   * @param {Scene} scene
   * @param {Planes} planes
   * @param {Box} box
   * @param {Side} side
   */
  function sample(scene, planes, box, side) {
    const grid = planes.densities[side];
    const x = Scale.linear(domain(grid.horizontal), [box.x, box.x + box.width]);
    const y = Scale.linear(domain(grid.vertical), [box.y + box.height, box.y]);
    const plane = { box, x, y };
    const regions = RingAreas.draw(scene, planes, plane);
    const points = dots(scene, planes, plane, side);
    const upwards = ticks(y, grid.vertical, 55).map((tick) => (side === scene.other ? tick : { ...tick, label: "" }));
    const across = ticks(x, grid.horizontal, 60).filter(
      (tick) => Label.width(tick.label, { size: 11 }) < GAP + 2 * Math.min(tick.at - box.x, box.x + box.width - tick.at)
    );
    /** @type {TextStyle} */
    const style = { colour: Theme.muted, anchor: "middle", maxWidth: box.width };
    const clip = `plane-${side}`;
    return [
      Svg.element("clipPath", { id: clip }, [Svg.rect(box, {})]),
      Svg.element("g", { "clip-path": `url(#${clip})` }, [regions.areas, points.svg, regions.lines]),
      Axis.left({ ...box, width: 0 }, upwards),
      Svg.rect(box, { fill: "none", stroke: Theme.reference }),
      Axis.bottom(box, across),
      Label.line(planes.columns[0], box.x + box.width / 2, box.y + box.height + AXIS - 5, style),
      title(scene, planes, box, side),
      points.targets,
    ].join("");
  }

  /**
   * @param {Scene} scene
   * @param {Planes} planes
   * @param {Box} box
   */
  function draw(scene, planes, box) {
    const vertical = planes.densities.X.vertical;
    const tallest = box.height - TITLE - AXIS;
    const labels = ticks(Scale.linear(domain(vertical), [tallest, 0]), vertical, 55);
    const left = 24 + (d3.max(labels, (tick) => Label.width(tick.label, { size: 11 })) ?? 0);
    const width = (box.width - left - GAP) / 2;
    const first = { x: box.x + left, y: box.y + TITLE, width, height: Math.min(tallest, 1.25 * width) };
    return (
      sample(scene, planes, first, scene.other) +
      sample(scene, planes, { ...first, x: first.x + width + GAP }, scene.reference) +
      Axis.verticalTitle(planes.columns[1], box.x + 2, first.y + first.height / 2, first.height)
    );
  }

  return { draw };
})();
