/**
 * @typedef {object} BoardPlane One sample on a checkerboard, without its empty eighths.
 * @property {string[]} across The lowest value of each eighth of the first column.
 * @property {string[]} up The same for the second column.
 * @property {number[][]} counts By the eighth across, and then up.
 * @property {string[]} shaded For each eighth across, a digit for each one up: 1 if the square is shaded.
 * @property {string} percent The sample's share on the shaded squares.
 */

/**
 * @typedef {object} BoardModel As Java's `BoardModel` writes it.
 * @property {Heading} heading
 * @property {string} finding
 * @property {string} shading What holds on the shaded squares.
 * @property {string[]} axes The columns across and up.
 * @property {Record<Side, BoardPlane>} planes
 */

/** The figure of a pair of columns: each sample's rows as dots, over the squares that the finding counts. */
const Checkerboard = (function () {
  /** Below this width the second sample goes beneath the first. */
  const WIDE = 520;
  const LEAST_PLANE = 290;
  const ABOVE = 42;
  const BENEATH = 38;
  const TICKS = { size: 10.5, colour: Theme.muted };
  const SMALL_PRINT =
    "Each sample is cut into eighths at its own values, so a shift or stretch of one column changes nothing here." +
    " Equal values stay together. Ticks give the lowest value of an eighth. The p-value is adjusted for all columns and pairs.";

  /**
   * The ticks of both axes, thinned across until they do not collide.
   * @param {BoardPlane} plane
   * @param {Box} grid
   * @param {number} margin The room to the left of the grid.
   */
  function ticks(plane, grid, margin) {
    const width = grid.width / plane.across.length;
    const height = grid.height / plane.up.length;
    const bottom = grid.y + grid.height;
    const every = Math.ceil(((d3.max(plane.across, (tick) => Label.width(tick, TICKS)) ?? 0) + 6) / width);
    const across = plane.across.map((tick, i) => {
      const x = grid.x + i * width;
      const text = Label.line(tick, x + 2, bottom + 14, { ...TICKS, maxWidth: grid.x + grid.width + 14 - x });
      return i % every ? "" : Svg.line(x, bottom, x, bottom + 6, { stroke: Theme.muted }) + text;
    });
    const up = plane.up.map((tick, j) => {
      const y = bottom - j * height;
      const text = Label.line(tick, grid.x - 5, y - 3, { ...TICKS, anchor: "end", maxWidth: margin - 5 });
      return Svg.line(grid.x - 6, y, grid.x, y, { stroke: Theme.muted }) + text;
    });
    return across.join("") + up.join("");
  }

  /**
   * @param {BoardModel} board
   * @param {SamplesModel} samples
   * @param {Side} side
   * @param {Box} grid
   * @param {number} unit The radius of a dot that held the whole sample.
   */
  function squares(board, samples, side, grid, unit) {
    const plane = board.planes[side];
    const width = grid.width / plane.across.length;
    const height = grid.height / plane.up.length;
    const drawn = plane.counts.flatMap((counts, i) =>
      counts.map((count, j) => {
        const box = { x: grid.x + i * width, y: grid.y + grid.height - (j + 1) * height, width, height };
        const share = count / samples.totals[side];
        const fill = plane.shaded[i][j] === "1" ? Theme.shade : Theme.paper;
        const dot = { cx: box.x + width / 2, cy: box.y + height / 2, r: Math.max(1, unit * Math.sqrt(share)) };
        const tip = [
          Samples.tip(samples, side, d3.format(".2~p")(share), count),
          `${board.axes[0]}: from ${plane.across[i]}`,
          `${board.axes[1]}: from ${plane.up[j]}`,
        ];
        return [
          Svg.rect(box, { fill, stroke: Theme.rule, "stroke-width": 0.75 }),
          count ? Svg.element("circle", { ...dot, fill: side === "X" ? Theme.other : Theme.muted }) : "",
          Svg.target(box, { tip, group: `squares${side}` }),
        ].join("");
      })
    );
    return drawn.join("") + Svg.rect(grid, { fill: "none", stroke: Theme.reference });
  }

  /**
   * Both samples, with dots on one scale.
   * @param {BoardModel} board
   * @param {SamplesModel} samples
   * @param {Box[]} boxes
   */
  function planes(board, samples, boxes) {
    const widest = d3.max(
      Samples.SIDES.flatMap((side) => board.planes[side].up),
      (tick) => Label.width(tick, TICKS)
    );
    const margin = Math.min(0.3 * boxes[0].width, (widest ?? 0) + 8);
    const length = Math.min(boxes[0].width - margin - 16, boxes[0].height - ABOVE - BENEATH);
    const unit = d3.min(Samples.SIDES, (side) => {
      const plane = board.planes[side];
      const fullest = (d3.max(plane.counts.flatMap((counts) => counts)) ?? 1) / samples.totals[side];
      return (0.46 * length) / Math.max(plane.across.length, plane.up.length) / Math.sqrt(fullest);
    });
    return Samples.SIDES.map((side, i) => {
      const box = boxes[i];
      const left = box.x + (box.width - margin - 16 - length) / 2;
      const grid = { x: left + margin, y: box.y + ABOVE, width: length, height: length };
      const maxWidth = box.x + box.width - left;
      const title = `${board.planes[side].percent} of ${samples.names[side]} on the shaded squares (${samples.sizes[side]})`;
      /** @type {TextStyle} */
      const axis = { colour: Theme.muted, anchor: "middle", maxWidth: length };
      return [
        Label.line(title, left, box.y + 14, { bold: true, maxWidth, colour: side === "X" ? Theme.other : Theme.ink }),
        Label.line(`↑ ${board.axes[1]}`, left, box.y + 34, { colour: Theme.muted, maxWidth }),
        squares(board, samples, side, grid, unit ?? 0),
        ticks(board.planes[side], grid, margin),
        Label.line(`${board.axes[0]} →`, grid.x + length / 2, grid.y + length + 32, axis),
      ].join("");
    });
  }

  /**
   * @param {BoardModel} board
   * @param {AnyTest} test
   * @param {Size} size
   * @returns {Drawing}
   */
  function draw(board, test, size) {
    const header = Frame.header(board.heading, board.finding, test.notices, size);
    const footer = Frame.footer(SMALL_PRINT, size.width);
    const place = { x: Theme.margin, y: header.height, width: size.width - 2 * Theme.margin };
    const entries = [
      { label: `Shaded: ${board.shading}`, fill: Theme.shade, stroke: Theme.shadeEdge, bold: true },
      { label: "Dot area shows the share of rows", fill: Theme.paper, stroke: Theme.reference },
    ];
    const legend = Frame.legend(entries, place);
    const y = header.height + legend.height + 4;
    const wide = size.width >= WIDE;
    const height = Math.max(LEAST_PLANE, (size.height - y - footer.height) / (wide ? 1 : 2));
    const boxes = [0, 1].map((i) =>
      wide
        ? { x: place.x + (i * place.width) / 2, y, width: place.width / 2, height }
        : { ...place, y: y + i * height, height }
    );
    const bottom = boxes[1].y + height;
    return {
      svg: [header.svg, legend.svg, ...planes(board, test.samples, boxes), Frame.at(footer, bottom)].join(""),
      height: bottom + footer.height,
      description: `${board.heading.title}. ${board.finding}`,
    };
  }

  return { draw };
})();
