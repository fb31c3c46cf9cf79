/**
 * @typedef {object} PowerModel As Java's `PowerModel` writes it.
 * @property {Heading} heading
 * @property {string} finding
 * @property {string[]} notices
 * @property {string} smallPrint
 * @property {string} axisTitle
 * @property {string} nameX
 * @property {number} alpha
 * @property {number} target
 * @property {PowerPoint[]} points By ascending size.
 * @property {{name: string, pattern: string, share: number, tip: string[]}[]} bars A 1 for each shaded cell.
 */

/** The figure of a power analysis: the finding, the curve, and the population's ranked symmetries. */
const PowerFigure = (function () {
  const LEAST_CHART = 260;
  /** A smaller fall in power may be the noise of the simulation, and is not remarked on. */
  const LEAST_DIP = 0.02;

  /**
   * What the marks mean.
   * @param {PowerModel} model
   */
  function key(model) {
    const points = model.points;
    const dip = d3
      .pairs(points)
      .find((pair) => pair[1].depth > pair[0].depth && pair[1].power < pair[0].power - LEAST_DIP);
    return [
      points.some((point) => point.simulated) ? "Open dots rest on simulation." : "",
      points.some((point) => !point.simulated) ? "Filled dots are from the large-sample limit." : "",
      points.some((point) => point.asked) ? "Squares mark the sizes asked for." : "",
      dip ? `The curve dips at ${Axis.count(dip[1].size)}, where the test moves to depth ${dip[1].depth}.` : "",
      model.bars.length ? `Each pattern is shaded, from low to high, where ${model.nameX} is in excess.` : "",
    ].join(" ");
  }

  /**
   * @param {PowerModel} model
   * @param {Box} box
   */
  function symmetries(model, box) {
    const bars = model.bars.map((bar) => ({
      label: bar.name,
      share: bar.share,
      cells: Array.from(bar.pattern, (cell) => cell === "1"),
      behaviour: { tip: bar.tip, group: "symmetries" },
    }));
    return RankedBars.draw("What makes the difference", bars, box, Theme.ink).svg;
  }

  /** @type {Kind<PowerModel, State>["draw"]} */
  function draw(model, _, size) {
    const header = Frame.header(model.heading, model.finding, model.notices, size);
    const footer = Frame.footer(`${model.smallPrint} ${key(model)}`, size.width);
    const inner = size.width - 2 * Theme.margin;
    const hasBars = model.bars.length > 0;
    const beside = hasBars && size.width >= Frame.WIDE ? Frame.sideWidth(inner) : 0;
    const beneath = hasBars && !beside ? RankedBars.height(Math.min(3, model.bars.length)) + 10 : 0;
    const height = Math.max(LEAST_CHART, size.height - header.height - beneath - footer.height);
    const chart = { x: Theme.margin, y: header.height, width: inner - (beside && beside + 12), height };
    const bottom = chart.y + height + beneath;
    const side = beside
      ? { x: size.width - Theme.margin + 8 - beside, y: chart.y, width: beside, height }
      : { x: Theme.margin - 8, y: chart.y + height + 10, width: inner + 16, height: beneath - 10 };
    return {
      svg: [
        header.svg,
        PowerChart.draw(model, chart),
        hasBars ? symmetries(model, side) : "",
        Frame.at(footer, bottom),
      ].join(""),
      height: bottom + footer.height,
      description: `${model.heading.title}. ${model.finding}`,
    };
  }

  return { draw };
})();

Figures.register("power", PowerFigure);
