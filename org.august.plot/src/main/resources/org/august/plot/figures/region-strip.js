/**
 * @typedef {object} RegionModel
 * @property {string} label
 * @property {Record<Side, number>} counts
 * @property {Record<Side, string>} percents
 * @property {string} cellProbability Empty if the region stands for no cell.
 */

/**
 * Each sample's share of each region. The regions get equal room, however narrow they are in the histogram, and
 * funnels lead from there to here.
 */
const RegionStrip = (function () {
  const FUNNEL = 18;
  const HEIGHT = 92;
  /** A region that is narrower than this gets no label. */
  const LEAST_LABELLED = 44;

  /**
   * @param {Scene} scene
   * @param {Box} box
   * @param {number} region
   * @returns {Box}
   */
  function cell(scene, box, region) {
    const width = box.width / scene.regions.length;
    return { x: box.x + region * width, y: box.y, width, height: HEIGHT };
  }

  /**
   * The backgrounds of the regions, and the funnels that reach up to the histogram. They belong beneath its labels.
   * @param {Scene} scene
   * @param {Box} box
   * @param {number[][]} spans Where the regions lie across the histogram.
   * @param {number} top The histogram's base.
   */
  function background(scene, box, spans, top) {
    const funnels = spans.map((span, region) => {
      const below = cell(scene, box, region);
      const right = below.x + below.width;
      const bend = box.y - FUNNEL;
      const fill = scene.shaded[region] ? Theme.shade : Theme.panel;
      const corners = d3.zip(
        [span[0], span[1], span[1], right, right, below.x, below.x, span[0]],
        [top, top, bend, box.y, box.y + HEIGHT, box.y + HEIGHT, box.y, bend]
      );
      const edge = { stroke: Theme.paper, "stroke-width": below.width > 16 ? 1.5 : 0.5 };
      return Svg.path(/** @type {[number, number][]} */ (corners), { fill, ...edge });
    });
    return funnels.join("");
  }

  /**
   * @param {Scene} scene
   * @param {RegionModel} region
   */
  function tip(scene, region) {
    const shares = scene.sides.map((side) =>
      Samples.tip(scene.samples, side, region.percents[side], region.counts[side])
    );
    const smoothed = region.cellProbability ? [`Smoothed cell probability: ${region.cellProbability}`] : [];
    return [`Region ${region.label}`, ...shares, ...smoothed];
  }

  /**
   * The number of lines that the regions' labels take, or 0 if any would not fit on two without a broken word.
   * @param {RegionModel[]} regions
   * @param {number} width Of one region.
   */
  function labelLines(regions, width) {
    const room = width - 3;
    /** @type {(texts: string[], limit: number) => boolean} */
    const allFit = (texts, limit) => texts.every((text) => Label.width(text, { size: 10.5 }) <= limit);
    const labels = regions.map((region) => region.label);
    const words = labels.flatMap((label) => label.split(" "));
    if (width < LEAST_LABELLED || !allFit(words, room) || !allFit(labels, 1.9 * room)) {
      return 0;
    }
    return allFit(labels, room) ? 1 : 2;
  }

  /**
   * @param {Scene} scene
   * @param {Box} box
   */
  function drawShares(scene, box) {
    const width = box.width / scene.regions.length;
    const widest = d3.max(
      scene.regions.flatMap((region) => scene.sides.map((side) => Label.width(region.percents[side], { size: 11 })))
    );
    const sideBySide = 2 * (widest ?? 0) + 8 <= width;
    const stacked = !sideBySide && (widest ?? 0) + 2 <= width;
    const lines = labelLines(scene.regions, width);
    const base = box.y + HEIGHT - (lines ? 5 + 14 * lines : 4);
    const largest = d3.max(
      scene.regions.flatMap((region) => scene.sides.map((side) => region.counts[side] / scene.samples.totals[side]))
    );
    const length = Scale.linear([0, largest ?? 1], [0, base - box.y - (stacked ? 30 : sideBySide ? 17 : 5)]);

    const cells = scene.regions.map((region, index) => {
      const area = cell(scene, box, index);
      const middle = area.x + width / 2;
      const barWidth = Math.min(Math.max(24, (widest ?? 0) + 1), width * 0.38);
      const bars = scene.sides.map((side, i) => {
        const height = length(region.counts[side] / scene.samples.totals[side]);
        const bar = { x: i ? middle + 0.5 : middle - barWidth - 0.5, y: base - height, width: barWidth, height };
        /** @type {TextStyle} */
        const style = { ...Samples.shareStyle(i), anchor: "middle" };
        const beside = middle + (i ? 0.5 : -0.5) * Math.max(barWidth + 1, (widest ?? 0) + 3);
        const label = sideBySide
          ? Label.line(region.percents[side], beside, bar.y - 4, style)
          : Label.line(region.percents[side], middle, box.y + (i ? 25 : 13), style);
        return Svg.rect(bar, { fill: i ? Theme.reference : Theme.other }) + (sideBySide || stacked ? label : "");
      });
      const place = { x: middle, y: base + 2, width: width - 3 };
      const bounds = lines ? Label.paragraph(region.label, place, { size: 10.5, anchor: "middle" }, 2).svg : "";
      return bars.join("") + bounds + Svg.target(area, { tip: tip(scene, region), group: "regions" });
    });
    return cells.join("");
  }

  /**
   * The shares, with their title in the figure's left margin.
   * @param {Scene} scene
   * @param {Box} box
   */
  function draw(scene, box) {
    const title = Axis.verticalTitle("Share by region", Theme.margin + 2, box.y + HEIGHT / 2, HEIGHT + 10);
    return drawShares(scene, box) + title;
  }

  return { FUNNEL, HEIGHT, background, drawShares, draw };
})();
