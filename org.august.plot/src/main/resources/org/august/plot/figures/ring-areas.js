/** The reference sample's rings in a plane of two columns, with their shading. */
const RingAreas = (function () {
  const RING_STEPS = 48;

  /** Fewer rings than this are each given an outline. */
  const MOST_OUTLINES = 8;

  /**
   * The outline of a ring, as far as it is near the plane: an outlier can make it a billion times as wide.
   * @param {Plane} plane
   * @param {Ellipse} ring
   * @param {number} radius
   * @returns {[number, number][]}
   */
  function outline(plane, ring, radius) {
    const box = plane.box;
    const ends = [box.x - 4, box.x + box.width + 4].map((pixel) =>
      Math.asin(Math.max(-1, Math.min(1, (Scale.inverse(plane.x)(pixel) - ring.centreH) / (radius * ring.width))))
    );
    const angles = d3.range(RING_STEPS + 1).map((step) => ends[0] + ((ends[1] - ends[0]) * step) / RING_STEPS);
    /** @type {(angle: number, sign: number) => [number, number]} */
    const point = (angle, sign) => {
      const across = ring.centreH + radius * ring.width * Math.sin(angle);
      const up = ring.centreV + radius * (ring.shear * Math.sin(angle) + sign * ring.height * Math.cos(angle));
      return [plane.x(across), Math.max(-1e4, Math.min(1e4, plane.y(up)))];
    };
    const upper = angles.map((angle) => point(angle, 1));
    return radius > 0 && ends[0] < ends[1] ? [...upper, ...angles.map((angle) => point(angle, -1)).reverse()] : [];
  }

  /**
   * The regions, painted from the outermost inwards.
   * @param {Scene} scene
   * @param {Planes} planes
   * @param {Plane} plane
   */
  function draw(scene, planes, plane) {
    /** @param {number} region */
    const fill = (region) => (scene.shaded[region] ? Theme.shade : Theme.paper);
    const ring = planes.densities[scene.reference].unitRing;
    const outlines = planes.radii.map((radius) => outline(plane, ring, radius));
    const areas = outlines.map((points, region) => Svg.path(points, { fill: fill(region) }));
    const lines = outlines.map((points, region) => {
      if (scene.shaded[region] !== scene.shaded[region + 1]) {
        return Svg.path(points, { stroke: Theme.warning, "stroke-width": 1.5 });
      }
      return outlines.length < MOST_OUTLINES ? Svg.path(points, { stroke: Theme.ink, "stroke-opacity": 0.4 }) : "";
    });
    const marked = scene.marks.length ? markedRing(scene.marks[0], plane, ring) : undefined;
    return {
      areas: marked?.areas ?? Svg.rect(plane.box, { fill: fill(outlines.length) }) + areas.reverse().join(""),
      lines: lines.join("") + (marked?.lines ?? ""),
    };
  }

  /**
   * The distances that the finding quotes.
   * @param {Mark} mark
   * @param {Plane} plane
   * @param {Ellipse} ring
   */
  function markedRing(mark, plane, ring) {
    const outlines = mark.range.map((radius) => outline(plane, ring, Math.max(0, radius)));
    const beyond = mark.outside ? Theme.shade : Theme.paper;
    const within = mark.outside ? Theme.paper : Theme.shade;
    return {
      areas:
        Svg.rect(plane.box, { fill: beyond }) +
        Svg.path(outlines[1], { fill: within }) +
        Svg.path(outlines[0], { fill: beyond }),
      lines: outlines
        .filter((points) => points.length > 0)
        .map((points) => Svg.path(points, { stroke: Theme.warning, "stroke-width": 1.5 }))
        .join(""),
    };
  }

  return { draw };
})();
