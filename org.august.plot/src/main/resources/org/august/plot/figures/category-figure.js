/**
 * @typedef {object} CategoryRow
 * @property {string} label
 * @property {Record<Side, number>} counts
 * @property {Record<Side, string>} percents
 * @property {boolean} marked Whether the finding names it.
 * @property {boolean} pooled Whether it stands for several rare categories.
 */

/** @typedef {AnyTest & {finding: string, rows: CategoryRow[]}} CategoryModel As Java's `CategoryModel` writes it. */

/** The figure of a test of categories or of missing values: a pair of bars for each category. */
const CategoryFigure = (function () {
  const LEAST_ROW = 32;
  const MOST_ROW = 80;
  const AXIS = 40;

  const FILLS = {
    X: { fill: Theme.otherTint, stroke: Theme.other, "stroke-width": 1.5 },
    Y: { fill: Theme.reference },
  };

  /**
   * @param {CategoryModel} model
   * @param {CategoryRow} row
   * @param {Box} area The whole row, with its label.
   * @param {LinearScale} x
   */
  function pair(model, row, area, x) {
    const middle = area.y + area.height / 2;
    const thickness = Math.min(26, area.height / 2 - 4);
    const bars = Samples.SIDES.map((side, i) => {
      const end = x(row.counts[side] / model.samples.totals[side]);
      const bar = { x: x(0), y: i ? middle + 1 : middle - 1 - thickness, width: end - x(0), height: thickness };
      const text = Label.line(row.percents[side], end + 5, bar.y + thickness / 2 + 4, Samples.shareStyle(i));
      return (row.counts[side] ? Svg.rect({ ...bar, width: Math.max(1.5, bar.width) }, FILLS[side]) : "") + text;
    });
    /** @type {TextStyle} */
    const style = { size: 11.5, anchor: "end", bold: row.marked, colour: row.pooled ? Theme.muted : Theme.ink };
    const place = { x: x(0) - 8, y: 0, width: x(0) - 12 - area.x };
    const y = middle - Label.paragraph(row.label, place, style, 2).height / 2;
    const tip = Samples.SIDES.map((side) => Samples.tip(model.samples, side, row.percents[side], row.counts[side]));
    return [
      row.marked ? Svg.rect({ ...area, y: area.y + 1, height: area.height - 2 }, { fill: Theme.shade }) : "",
      Label.paragraph(row.label, { ...place, y }, style, 2).svg,
      ...bars,
      Svg.target(area, { tip: [row.label, ...tip], group: "categories" }),
    ].join("");
  }

  /** @type {Panel<CategoryModel>} */
  const bars = {
    leastHeight: (model) => model.rows.length * LEAST_ROW + AXIS,
    draw(model, box) {
      const widest = d3.max(model.rows, (row) => Label.width(row.label, { size: 11.5, bold: true })) ?? 0;
      const left = box.x + Math.min(0.36 * box.width, widest + 14);
      const largest = d3.max(
        model.rows.flatMap((row) => Samples.SIDES.map((side) => row.counts[side] / model.samples.totals[side]))
      );
      const x = Scale.linear([0, largest ?? 1], [left, box.x + box.width - 56]);
      const step = Math.min(MOST_ROW, (box.height - AXIS) / model.rows.length);
      const chart = { x: left, y: box.y, width: box.x + box.width - left, height: step * model.rows.length + 2 };
      /** @type {TextStyle} */
      const title = { colour: Theme.muted, anchor: "middle", maxWidth: chart.width };
      return [
        ...model.rows.map((row, i) => pair(model, row, { ...box, y: box.y + i * step, height: step }, x)),
        Svg.line(left, box.y, left, box.y + chart.height, { stroke: Theme.muted }),
        Axis.bottom(chart, Axis.ticks(x, 80, d3.format(".3~p"))),
        Label.line(Samples.shareTitle(model.samples), left + chart.width / 2, box.y + chart.height + 34, title),
      ].join("");
    },
  };

  /** @type {Kind<CategoryModel, State>["draw"]} */
  function draw(model, _, size) {
    const legend = Samples.SIDES.map((side) => ({
      label: `${model.samples.names[side]} (${model.samples.sizes[side]})`,
      ...FILLS[side],
    }));
    const named = { label: "Named in the finding", fill: Theme.shade, stroke: Theme.shadeEdge };
    return TestFigure.layout(model, size, {
      main: bars,
      side: { leastHeight: () => 0, draw: () => "" },
      legend: model.rows.some((row) => row.marked) ? [...legend, named] : legend,
    });
  }

  return { draw };
})();

Figures.register("categories", CategoryFigure);
