/**
 * @typedef {object} Mark Values that the finding quotes, as Java's `MarkModel` writes them.
 * @property {string} label
 * @property {number[][]} spans The start and end of each stretch to shade, in bins.
 * @property {number[]} range The range that the values lie in or outside.
 * @property {boolean} outside
 * @property {boolean} local Whether one value or a few extreme ones make the difference.
 * @property {Record<Side, number>} counts
 * @property {Record<Side, string>} percents
 */

/** Shades the values that the finding quotes. A second mark is for extremes that it mentions besides. */
const Marks = (function () {
  const STYLES = [
    { fill: Theme.shade, stroke: Theme.shadeEdge },
    { fill: Theme.extreme, stroke: Theme.extremeEdge },
  ];

  /** A single value has no width, but must be seen. */
  const LEAST_WIDTH = 6;

  /**
   * @param {Scene} scene
   * @param {(position: number) => number} at From a position in bins to pixels.
   * @param {Box} box
   * @returns {{areas: string, edges: string}} The areas belong beneath the bars, and their edges above.
   */
  function draw(scene, at, box) {
    const stretches = scene.marks.flatMap((mark, i) =>
      mark.spans.map((span) => {
        const width = Math.max(LEAST_WIDTH, at(span[1]) - at(span[0]));
        const x = Math.max(box.x, Math.min(box.x + box.width - width, (at(span[0]) + at(span[1]) - width) / 2));
        return { area: { ...box, x, width }, style: STYLES[i] };
      })
    );
    const areas = stretches.map((each) => Svg.rect(each.area, { fill: each.style.fill }));
    const edges = stretches.flatMap((each) =>
      [each.area.x, each.area.x + each.area.width]
        .filter((x) => x > box.x + 1 && x < box.x + box.width - 1)
        .map((x) => Svg.line(x, box.y, x, box.y + box.height, { stroke: each.style.stroke, "stroke-width": 1.5 }))
    );
    return { areas: areas.join(""), edges: edges.join("") };
  }

  /**
   * @param {Scene} scene
   * @returns {LegendEntry[]}
   */
  function legendEntries(scene) {
    return scene.marks.map((mark, i) => {
      const shares = scene.sides.map((side) => `${mark.percents[side]} of ${scene.samples.names[side]}`);
      const label = `${mark.label}: ${shares.join(", ")}`;
      return { label, ...STYLES[i], bold: true };
    });
  }

  return { draw, legendEntries };
})();
