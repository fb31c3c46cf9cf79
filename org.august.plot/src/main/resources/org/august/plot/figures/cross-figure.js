/**
 * @typedef {object} CrossPart A column, a pair or all columns, with its strongest term.
 * @property {number[]} places Of its columns on the map, ascending; none if it is about all.
 * @property {string} label
 * @property {number} strength Of the evidence, roughly in proportion to a normal deviate.
 * @property {boolean} standsOut
 * @property {string} pValue
 * @property {string} points The size of the difference in percentage points.
 * @property {string[]} details Lines for its tooltip.
 * @property {TestModel} [column] A column's figure.
 * @property {BoardModel} [board] A pair's figure, unless the result did not keep it.
 */

/**
 * @typedef {AnyTest & CrossDetails} CrossModel As Java's `CrossModel` writes it.
 * @typedef {object} CrossDetails
 * @property {string} finding
 * @property {string[]} columns Those on the map.
 * @property {number} columnsLeftOff
 * @property {CrossPart[]} parts The strongest first.
 */

/** @typedef {TestState & {part: number}} CrossState The index of the part that is shown, or -1 for the map. */

/** The figure of a cross test: a map of its columns and pairs, each of which leads to a figure of its own. */
const CrossFigure = (function () {
  const THE_MAP = -1;

  /** @type {Panel<CrossModel>} */
  const ranking = {
    leastHeight: (model) => RankedBars.height(Math.min(6, model.parts.length)),
    draw(model, box) {
      const strongest = d3.max(model.parts, (part) => part.strength) || 1;
      const bars = model.parts.map((part) => ({
        label: part.label,
        share: part.strength / strongest,
        amount: part.pValue,
        colour: part.standsOut ? CrossMap.colourOf(part) : Theme.reference,
        behaviour: CrossMap.behaviour(model, part, "terms"),
      }));
      const heading = model.significant
        ? "Strongest evidence, with adjusted p"
        : "Strongest hints, which may be chance";
      return RankedBars.draw(heading, bars, box, Theme.other).svg;
    },
  };

  /**
   * Columns can have different depths, so the symmetry that was chosen for one may not exist in the next.
   * @param {TestModel} column
   * @param {CrossState} state
   * @returns {TestState}
   */
  function stateOfColumn(column, state) {
    const exists = state.symmetry <= column.summaries[0].symmetries.length;
    return { reference: state.reference, symmetry: exists ? state.symmetry : 0 };
  }

  /** @type {Kind<CrossModel, CrossState>["draw"]} */
  function draw(model, state, size) {
    const part = state.part === THE_MAP ? undefined : model.parts[state.part];
    if (part?.column) {
      return TestFigure.draw(part.column, stateOfColumn(part.column, state), size);
    }
    if (part?.board) {
      return Checkerboard.draw(part.board, model, size);
    }
    return TestFigure.layout(
      model,
      size,
      { main: CrossMap.panel, side: ranking, legend: CrossMap.legend(model) },
      0.36
    );
  }

  /**
   * @param {CrossModel} model
   * @param {CrossState} state
   * @returns {Control[]}
   */
  function controls(model, state) {
    const options = model.parts.flatMap((part, value) =>
      part.column || part.board
        ? [{ label: part.places.map((place) => model.columns[place]).join(" and "), value }]
        : []
    );
    const column = state.part === THE_MAP ? undefined : model.parts[state.part].column;
    return [
      { type: "button", label: "Map", set: state.part === THE_MAP ? {} : { part: THE_MAP } },
      {
        type: "choice",
        label: "Show",
        key: "part",
        value: state.part,
        options: [{ label: "The map", value: THE_MAP }, ...options],
      },
      ...(column ? TestFigure.controls(column, stateOfColumn(column, state)) : []),
    ];
  }

  return { draw, controls };
})();

Figures.register("cross", CrossFigure);
