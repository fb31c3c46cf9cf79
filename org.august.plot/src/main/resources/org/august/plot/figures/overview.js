/**
 * @typedef {object} OverviewRow
 * @property {string} title
 * @property {string} finding Empty if it was skipped.
 * @property {string} warning Its cautions and notes, or why it was skipped.
 * @property {number} figure The place of its figure in the page; 0 if it was skipped.
 * @property {boolean} different
 * @property {GapModel} [gap]
 * @property {string} pValue
 * @property {string[]} outlines The other and the reference sample's shares, a digit for each bin or category.
 */

/**
 * @typedef {object} OverviewModel As Java's `OverviewModel` writes it.
 * @property {string} title
 * @property {string} summary
 * @property {string[]} notices
 * @property {string} smallPrint
 * @property {number} minGap 0 for none.
 * @property {string} pValueHeading
 * @property {number} total The number of tests, which may be more than there are rows.
 * @property {OverviewRow[]} rows The strongest evidence first.
 */

/** All the tests of a run, ranked. In the page each row leads to its test's figure. */
const Overview = (function () {
  const HEADINGS = 24;
  const LEAST_ROW = 45;
  const P_VALUE_WIDTH = 92;

  /** An image is shrunk to show up to so many tests. Of more, it shows those that fit. */
  const FEW_ROWS = 16;

  /**
   * Where the columns begin. A narrow figure has no outlines and no bars.
   * @param {number} width
   */
  function columnsOf(width) {
    const wide = width >= 600;
    const right = width - Theme.margin;
    const gap = right - P_VALUE_WIDTH - (wide ? 130 : 40);
    const outline = wide ? gap - 112 : gap;
    return { wide, text: Theme.margin + 34, outline, gap, right };
  }

  /**
   * A histogram in miniature.
   * @param {string} digits The height of each bin, from 0 to 9.
   * @param {Box} box
   * @param {Attributes} attributes
   */
  function silhouette(digits, box, attributes) {
    const step = box.width / digits.length;
    const steps = Array.from(digits, (digit) => box.y + box.height * (1 - Number(digit) / 9)).flatMap((y, i) =>
      [i, i + 1].map((edge) => /** @type {[number, number]} */ ([box.x + edge * step, y]))
    );
    const base = box.y + box.height;
    return Svg.path([[box.x, base], ...steps, [box.x + box.width, base]], attributes);
  }

  /**
   * The right of a row: the distributions, the gap and the p-value.
   * @param {OverviewRow} row
   * @param {number} y
   * @param {ReturnType<columnsOf>} columns
   * @param {{end: number, minGap: number}} scale Of the gaps.
   */
  function numbers(row, y, columns, scale) {
    const colour = row.different ? Theme.ink : Theme.muted;
    const baseline = y + (columns.wide ? 25 : 17);
    const box = { x: columns.outline, y: y + 7, width: 96, height: 28 };
    const track = { x: columns.gap, y: y + 16, width: 96, height: 10 };
    const pictures = [
      row.outlines.length ? silhouette(row.outlines[1], box, { fill: Theme.reference }) : "",
      row.outlines.length ? silhouette(row.outlines[0], box, { stroke: Theme.other, "stroke-width": 1.25 }) : "",
      row.gap ? GapGauge.bar(row.gap, track, { ...scale, emphasised: row.different }) : "",
    ];
    const right = columns.right - P_VALUE_WIDTH;
    const interval = { size: 10, colour: Theme.muted };
    return [
      columns.wide ? pictures.join("") : "",
      Label.line(row.gap?.points ?? "–", right, baseline, { colour, anchor: "end" }),
      columns.wide && row.gap ? Label.line(row.gap.interval, track.x, y + 39, interval) : "",
      Label.line(row.pValue, columns.right - 4, baseline, { colour, anchor: "end", bold: row.different }),
    ].join("");
  }

  /**
   * @param {OverviewRow & {rank: number}} row
   * @param {number} y
   * @param {ReturnType<columnsOf>} columns
   * @param {{end: number, minGap: number}} scale Of the gaps.
   * @returns {Block}
   */
  function drawRow(row, y, columns, scale) {
    const colour = row.different ? Theme.ink : Theme.muted;

    const width = columns.outline - columns.text - 12;
    const place = {
      x: columns.text,
      y: y + 22,
      width: columns.wide && row.figure ? width : columns.right - columns.text,
    };
    const lines = columns.wide ? 4 : 7;
    const finding = Label.paragraph(row.finding, place, { size: 11.5, colour: Theme.muted }, lines);
    const beneath = { ...place, y: place.y + finding.height };
    const warning = Label.paragraph(row.warning, beneath, { size: 11.5, colour: Theme.warning }, lines);
    const height = Math.max(LEAST_ROW, 26 + finding.height + warning.height);
    const area = { x: Theme.margin - 4, y, width: columns.right - Theme.margin + 8, height };
    const set = row.figure ? { figure: row.figure } : undefined;
    const parts = [
      Svg.line(area.x, y, area.x + area.width, y, { stroke: Theme.rule }),
      row.different ? Svg.rect({ x: area.x, y: y + 3, width: 3, height: area.height - 6 }, { fill: Theme.other }) : "",
      Label.line(row.figure ? String(row.rank) : "–", columns.text - 8, y + 17, {
        size: 11,
        colour: Theme.muted,
        anchor: "end",
      }),
      Label.line(row.title, columns.text, y + 17, { size: 13, bold: row.different, colour, maxWidth: width }),
      finding.svg,
      warning.svg,
      row.figure ? numbers(row, y, columns, scale) : "",
      Svg.target(area, { tip: [row.title, row.finding, row.warning].filter(Boolean), group: "tests", set }),
    ];
    return { svg: parts.join(""), height };
  }

  /**
   * @param {OverviewModel} model
   * @param {number} baseline
   * @param {ReturnType<columnsOf>} columns
   * @param {number} end Of the gaps' scale.
   */
  function headings(model, baseline, columns, end) {
    const style = { size: 11, bold: true, colour: Theme.muted };
    return [
      Label.line(columns.wide ? "Strongest evidence first" : "Test", columns.text, baseline, style),
      columns.wide ? Label.line("Distributions", columns.outline, baseline, style) : "",
      Label.line(columns.wide ? `Gap in points, 0 to ${100 * end}` : "Gap", columns.right - P_VALUE_WIDTH, baseline, {
        ...style,
        anchor: "end",
      }),
      Label.line(model.pValueHeading, columns.right - 4, baseline, { ...style, anchor: "end" }),
    ].join("");
  }

  /** @type {Kind<OverviewModel, {search: string}>["draw"]} */
  function draw(model, state, size) {
    const heading = { title: model.title, verdict: "", emphasised: false, detail: "" };
    const header = Frame.header(heading, model.summary, model.notices, size);
    const columns = columnsOf(size.width);
    const anyRan = model.rows.some((row) => row.figure > 0);
    const top = header.height + (anyRan ? HEADINGS : 0);
    const wanted = state.search.trim().toLowerCase();
    const matching = model.rows
      .map((row, i) => ({ ...row, rank: i + 1 }))
      .filter((row) => row.title.toLowerCase().includes(wanted));

    const showsAll = size.scrolls || matching.length <= FEW_ROWS;
    // The footer will count the rows that fit above it, so its height is taken for the longest count.
    const limit = showsAll
      ? Infinity
      : size.height - Frame.footer(`Showing 10,000 of 10,000 tests. ${model.smallPrint}`, size.width).height;
    const largest = d3.max(model.rows, (row) => row.gap?.upper ?? 0) ?? 0;
    const scale = { end: GapGauge.scaleEnd(largest, model.minGap), minGap: model.minGap };
    /** @type {string[]} */
    const rows = [];
    let bottom = top;
    matching.every((row) => {
      const drawn = drawRow(row, bottom, columns, scale);
      const fits = rows.length === 0 || bottom + drawn.height <= limit;
      if (fits) {
        rows.push(drawn.svg);
        bottom += drawn.height;
      }
      return fits;
    });
    const showing = `Showing ${Axis.count(rows.length)} of ${Axis.count(model.total)} tests.`;
    const footer = Frame.footer(`${model.smallPrint} ${rows.length < model.total ? showing : ""}`, size.width);

    return {
      svg:
        header.svg +
        (anyRan ? headings(model, top - 8, columns, scale.end) : "") +
        rows.join("") +
        Frame.at(footer, bottom),
      height: bottom + footer.height,
      description: `${model.title}. ${model.summary}`,
    };
  }

  /** @type {Kind<OverviewModel, {search: string}>["controls"]} */
  const controls = (_, state) => [{ type: "search", label: "Find a test", key: "search", value: state.search }];

  return { draw, controls };
})();

Figures.register("overview", Overview);
