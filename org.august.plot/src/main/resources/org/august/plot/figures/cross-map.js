/** The map of a cross test: a triangle of squares, with the columns on its diagonal and their pairs beneath. */
const CrossMap = (function () {
  const LEAST_CELL = 13;
  const MOST_CELL = 84;

  /** A square of this size has room for a number. */
  const CELL_WITH_NUMBER = 22;

  const QUIET = "#e9ecef";

  /** @param {CrossPart} part */
  const colourOf = (part) => (part.places.length === 2 ? Theme.extremeEdge : Theme.other);

  /**
   * What a part does in the page: it shows its numbers, and leads to its own figure if it has one.
   * @param {CrossModel} model
   * @param {CrossPart} part
   * @param {string} group
   * @returns {Behaviour}
   */
  function behaviour(model, part, group) {
    const set = part.column || part.board ? { part: model.parts.indexOf(part), symmetry: 0 } : undefined;
    return { tip: [part.label, ...part.details], group, set };
  }

  /**
   * @param {CrossModel} model
   * @param {CrossPart} part
   * @param {Box} box
   * @param {number} strongest
   */
  function square(model, part, box, strongest) {
    const opacity = 0.18 + (0.82 * part.strength) / strongest;
    const size = box.width < 30 ? 10 : 12;
    /** @type {TextStyle} */
    const style = { size, anchor: "middle", colour: opacity > 0.7 ? Theme.paper : Theme.ink };
    const numbered = part.standsOut && box.width >= CELL_WITH_NUMBER && Label.width(part.points, style) < box.width;
    return [
      Svg.rect(box, part.standsOut ? { fill: colourOf(part), "fill-opacity": opacity } : { fill: QUIET }),
      part.places.length === 1 ? Svg.rect(box, { fill: "none", stroke: Theme.muted }) : "",
      numbered ? Label.line(part.points, box.x + box.width / 2, box.y + box.height / 2 + 0.35 * size, style) : "",
      Svg.target(box, behaviour(model, part, "map")),
    ].join("");
  }

  /** @type {Panel<CrossModel>} */
  const panel = {
    leastHeight: (model) => Math.max(200, model.columns.length * LEAST_CELL + 8),
    draw(model, box) {
      const count = model.columns.length;
      const widest = d3.max(model.columns, (name) => Label.width(name, {})) ?? 0;
      const labels = Math.min(0.26 * box.width, widest + 10);
      const cell = Math.min(MOST_CELL, (box.height - 8) / count, (box.width - labels - 8) / count);
      const size = Math.min(12, cell - 2);
      const left = box.x + labels;
      const top = box.y + 4;
      const names = model.columns.map((name, i) => {
        const baseline = top + (i + 0.5) * cell + 0.35 * size;
        const after = left + (i + 1) * cell + 5;
        const room = box.x + box.width - after;
        // The name beside the diagonal heads the squares beneath it, and the last column has none of those.
        const heading =
          i + 1 < count ? Label.line(name, after, baseline, { size, colour: Theme.muted, maxWidth: room }) : "";
        return Label.line(name, left - 6, baseline, { size, anchor: "end", maxWidth: labels - 6 }) + heading;
      });
      const parts = model.parts.filter((part) => part.places.length > 0);
      const strongest = d3.max(parts, (part) => part.strength) || 1;
      /** @param {CrossPart} part */
      const row = (part) => part.places[part.places.length - 1];
      const squares = parts
        .sort((a, b) => row(a) - row(b) || a.places[0] - b.places[0])
        .map((part) => {
          const place = { x: left + part.places[0] * cell + 1, y: top + row(part) * cell + 1 };
          return square(model, part, { ...place, width: cell - 2, height: cell - 2 }, strongest);
        });
      return names.join("") + squares.join("");
    },
  };

  /**
   * @param {CrossModel} model
   * @returns {LegendEntry[]}
   */
  function legend(model) {
    const leftOff = `${Axis.count(model.columnsLeftOff)} weaker ${model.columnsLeftOff === 1 ? "column" : "columns"} not shown`;
    return [
      { label: "The column differs", fill: Theme.other, stroke: Theme.muted },
      { label: "The pair's relation differs", fill: Theme.extremeEdge },
      { label: "Nothing detected", fill: QUIET },
      ...(model.columnsLeftOff ? [{ label: leftOff, fill: Theme.paper, stroke: Theme.reference }] : []),
    ];
  }

  return { panel, legend, behaviour, colourOf };
})();
