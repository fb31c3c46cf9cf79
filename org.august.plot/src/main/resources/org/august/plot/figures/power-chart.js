/**
 * @typedef {object} PowerPoint
 * @property {number} size Of the first sample.
 * @property {number} power
 * @property {number} depth
 * @property {boolean} simulated
 * @property {boolean} required Whether it is the size that the target needs.
 * @property {boolean} asked Whether the user asked for this size.
 * @property {boolean} joined Whether the line passes through it. It does not guess its way to a far-off size.
 * @property {string[]} tip
 */

/** @typedef {{x: (size: number) => number, y: (power: number) => number, box: Box}} PowerScales */

/** Power against sample size, with the target, the level and the size that is needed. */
const PowerChart = (function () {
  const percent = d3.format(".4~%");
  const DASHED = { stroke: Theme.muted, "stroke-dasharray": "5 4" };
  const SMALL = { size: 11, colour: Theme.muted };

  /** Sizes that span more than this factor get a logarithmic axis. */
  const WIDEST_LINEAR = 40;

  /** @param {PowerPoint[]} points */
  function isLogarithmic(points) {
    return points[points.length - 1].size > WIDEST_LINEAR * points[0].size;
  }

  /**
   * @param {PowerPoint[]} points
   * @param {Box} box
   * @returns {{x: PowerScales["x"], ticks: Tick[]}}
   */
  function sizeAxis(points, box) {
    const first = points[0].size;
    const last = points[points.length - 1].size;
    const logarithmic = isLogarithmic(points);
    const least = logarithmic ? first : 0;
    const spaced = (/** @type {number} */ size) => (logarithmic ? Math.log(size) : size);
    const scale = Scale.linear([least, last].map(spaced), [box.x + (logarithmic ? 12 : 0), box.x + box.width - 12]);
    const x = (/** @type {number} */ size) => scale(spaced(size));
    // A logarithmic axis has ticks at 1, 2 and 5 times each power of ten, unless that would crowd it.
    const leads = last > 2000 * first ? [1] : [1, 2, 5];
    const sizes = logarithmic
      ? d3.cross(d3.range(10), leads, (decade, lead) => lead * Math.pow(10, decade))
      : d3.ticks(0, last, Math.max(2, box.width / 90));
    const shown = sizes.filter((size) => size % 1 === 0 && size >= least && size <= last);
    return { x, ticks: shown.map((size) => ({ at: x(size), label: Axis.count(size) })) };
  }

  /**
   * A dashed line across the chart, labelled above one of its ends.
   * @param {string} label
   * @param {number} power
   * @param {"start" | "end"} anchor
   * @param {PowerScales} scales
   */
  function rule(label, power, anchor, scales) {
    const box = scales.box;
    const y = scales.y(power);
    const x = anchor === "start" ? box.x + 4 : box.x + box.width - 24;
    return Svg.line(box.x, y, box.x + box.width, y, DASHED) + Label.line(label, x, y - 9, { ...SMALL, anchor });
  }

  /**
   * The line from a point down to the axis, with its numbers beside it.
   * @param {PowerPoint} point
   * @param {PowerScales} scales
   */
  function pointer(point, scales) {
    const box = scales.box;
    const x = scales.x(point.size);
    const y = scales.y(point.power);
    const style = { size: 13, bold: true, colour: Theme.other };
    const label = Axis.count(point.size);
    const fits = x + 10 + Label.width(label, style) <= box.x + box.width;
    return [
      Svg.line(x, y, x, box.y + box.height, { stroke: Theme.other, "stroke-dasharray": "2 3", "stroke-width": 1.5 }),
      Svg.element("circle", { cx: x, cy: y, r: 9, fill: Theme.shade, stroke: Theme.shadeEdge, "stroke-width": 1.5 }),
      Label.line(label, fits ? x + 8 : x - 8, (y + box.y + box.height) / 2, {
        ...style,
        anchor: fits ? "start" : "end",
      }),
    ].join("");
  }

  /**
   * @param {PowerPoint} point
   * @param {PowerScales} scales
   */
  function marker(point, scales) {
    const centre = { cx: scales.x(point.size), cy: scales.y(point.power) };
    const fill = point.simulated ? Theme.paper : Theme.other;
    const dot = Svg.element("circle", { ...centre, r: 3.5, fill, stroke: Theme.other, "stroke-width": 1.5 });
    const square = { x: centre.cx - 7, y: centre.cy - 7, width: 14, height: 14 };
    return (point.asked ? Svg.rect(square, { fill: "none", stroke: Theme.ink, "stroke-width": 1.5 }) : "") + dot;
  }

  /**
   * Each point answers in the strip of the chart that is nearest to it.
   * @param {PowerPoint[]} points
   * @param {PowerScales} scales
   */
  function targets(points, scales) {
    const box = scales.box;
    const between = d3.pairs(points, (a, b) => (scales.x(a.size) + scales.x(b.size)) / 2);
    const edges = [box.x, ...between, box.x + box.width];
    return points.map((point, i) =>
      Svg.target({ ...box, x: edges[i], width: edges[i + 1] - edges[i] }, { tip: point.tip, group: "sizes" })
    );
  }

  /**
   * @param {PowerModel} model
   * @param {Box} area For the chart with its axes.
   */
  function draw(model, area) {
    const box = { x: area.x + 56, y: area.y + 18, width: area.width - 56, height: area.height - 58 };
    const points = model.points;
    const sizes = sizeAxis(points, box);
    const powers = Scale.linear([0, 1], [box.y + box.height, box.y]);
    const scales = { x: sizes.x, y: powers, box };
    const title = model.axisTitle + (isLogarithmic(points) ? ", logarithmic scale" : "");
    /** @type {TextStyle} */
    const titleStyle = { colour: Theme.muted, anchor: "middle", maxWidth: box.width };
    return [
      Axis.left(box, Axis.ticks(powers, 60, percent)),
      Axis.verticalTitle("Power", area.x + 6, box.y + box.height / 2, box.height),
      Axis.bottom(box, sizes.ticks),
      Label.line(title, box.x + box.width / 2, area.y + area.height - 3, titleStyle),
      rule(`Target ${percent(model.target)}`, model.target, "start", scales),
      rule(`Level ${percent(model.alpha)}`, model.alpha, "end", scales),
      ...points.filter((point) => point.required).map((point) => pointer(point, scales)),
      Svg.path(
        points.filter((point) => point.joined).map((point) => [scales.x(point.size), scales.y(point.power)]),
        { stroke: Theme.other, "stroke-width": 2.5, "stroke-linejoin": "round" }
      ),
      ...points.map((point) => marker(point, scales)),
      ...targets(points, scales),
    ].join("");
  }

  return { draw };
})();
