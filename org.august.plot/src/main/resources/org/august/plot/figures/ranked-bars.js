/**
 * @typedef {object} RankedBar
 * @property {string} label
 * @property {number} share From 0 to 1.
 * @property {string} [amount] What to write at the right, in place of the share as a percentage.
 * @property {string} [colour] In place of the list's colour.
 * @property {Behaviour} behaviour
 * @property {boolean[]} [cells] A pattern to draw beside the bar: whether each cell is shaded.
 */

/** A list of bars from the longest down, each with its label above it. */
const RankedBars = (function () {
  const HEADING = 22;
  const LEAST_ROW = 33;
  const MOST_ROW = 46;
  const PATTERN = 64;
  const percent = d3.format(".0%");

  /**
   * @param {boolean[]} cells
   * @param {Box} box
   */
  function pattern(cells, box) {
    const width = box.width / cells.length;
    const shaded = cells.map((on, i) =>
      on
        ? Svg.rect({ ...box, x: box.x + i * width, width }, { fill: Theme.shadeEdge, "shape-rendering": "crispEdges" })
        : ""
    );
    return (
      Svg.rect(box, { fill: Theme.paper }) + shaded.join("") + Svg.rect(box, { fill: "none", stroke: Theme.reference })
    );
  }

  /**
   * @param {RankedBar} bar
   * @param {Box} box
   * @param {string} colour
   */
  function row(bar, box, colour) {
    const chosen = bar.behaviour.chosen;
    const middle = box.y + box.height / 2;
    const left = box.x + 8 + (bar.cells ? PATTERN + 8 : 0);
    const right = box.x + box.width - 8;
    const track = { x: left, y: middle + 3, width: right - left, height: 9 };
    const area = { ...box, y: box.y + 1, height: box.height - 2 };
    const amount = bar.amount ?? percent(bar.share);
    return [
      chosen ? Svg.rect(area, { rx: 4, fill: Theme.shade, stroke: Theme.shadeEdge }) : "",
      Label.line(bar.label, box.x + 8, middle - 2, {
        bold: chosen,
        maxWidth: box.width - 24 - Label.width(amount, { bold: true }),
      }),
      Label.line(amount, right, middle - 2, { bold: chosen, anchor: "end" }),
      bar.cells ? pattern(bar.cells, { ...track, x: box.x + 8, width: PATTERN }) : "",
      Svg.rect(track, { fill: Theme.ink, "fill-opacity": 0.07 }),
      Svg.rect({ ...track, width: track.width * bar.share }, { fill: bar.colour ?? colour }),
      Svg.target(area, bar.behaviour),
    ].join("");
  }

  /**
   * The height that shows so many bars.
   * @param {number} count
   */
  function height(count) {
    return HEADING + count * LEAST_ROW + 18;
  }

  /**
   * As many bars as fit in a box. A chosen bar is always among them.
   * @param {string} heading
   * @param {RankedBar[]} bars
   * @param {Box} box
   * @param {string} colour
   * @returns {Block}
   */
  function draw(heading, bars, box, colour) {
    const room = Math.max(1, Math.floor((box.height - height(0)) / LEAST_ROW));
    const chosen = bars.findIndex((bar) => bar.behaviour.chosen);
    const shown = bars.slice(0, room).map((bar, i) => (i === room - 1 && chosen > i ? bars[chosen] : bar));
    const step = Math.min(MOST_ROW, Math.max(LEAST_ROW, (box.height - height(0)) / shown.length));
    const rows = shown.map((bar, i) => row(bar, { ...box, y: box.y + HEADING + i * step, height: step }, colour));
    const used = HEADING + shown.length * step;
    const hidden = bars.length - shown.length;
    const rest = hidden
      ? Label.line(`and ${hidden} more`, box.x + 8, box.y + used + 13, { size: 11, colour: Theme.muted })
      : "";
    const maxWidth = box.width - 8;
    const size = Math.max(9, Math.min(12, Math.floor((12 * maxWidth) / Label.width(heading, { bold: true }))));
    return {
      svg: Label.line(heading, box.x + 8, box.y + 12, { size, bold: true, maxWidth }) + rows.join("") + rest,
      height: used + (hidden ? 18 : 0),
    };
  }

  return { height, draw };
})();
