/**
 * @typedef {"X" | "Y"} Side
 * @typedef {{index: number, name: string, pattern: string, share: number, spillover: boolean, numbers: string[]}} SymmetryModel
 * @typedef {{regions: string, sign: number, percents: string[]}} Shading A 1 for each shaded region, else a 0.
 */

/**
 * @typedef {object} View What depends on the reference sample.
 * @property {string} finding
 * @property {string} axisTitle
 * @property {Mark[]} marks The values that the finding quotes.
 * @property {number} symmetry The one whose regions the finding quotes instead, or 0.
 * @property {number} summary Its place among the summaries.
 * @property {RegionModel[]} regions
 * @property {number[]} cuts The positions between the regions, in bins.
 * @property {Shading[]} shadings By symmetry, from 1.
 */

/**
 * @typedef {object} AnyTest What the figure of every kind of test shows.
 * @property {Heading} heading
 * @property {string[]} notices
 * @property {string} smallPrint
 * @property {GapModel} [gap] A result that release 1.0 saved has none.
 * @property {number} minGap 0 for none.
 * @property {boolean} significant
 * @property {SamplesModel} samples
 */

/**
 * @typedef {AnyTest & TestDetails} TestModel As Java's `TestModel` writes it.
 * @typedef {object} TestDetails
 * @property {{histogram: HistogramModel, symmetries: SymmetryModel[]}[]} summaries
 * @property {Record<Side, View>} views
 */

/**
 * @typedef {{reference: Side, symmetry: number}} TestState Symmetry 0 leaves the choice to the finding.
 * @typedef {TestModel & View & TestModel["summaries"][0] & SceneFacts} Scene
 */

/**
 * @typedef {object} SceneFacts
 * @property {Side} reference
 * @property {Side} other
 * @property {Side[]} sides The other sample and then the reference, which is the order in which they are shown.
 * @property {boolean[]} shaded For each region.
 * @property {boolean} hasLocalCause Whether one value or a few extreme ones make the difference.
 */

/**
 * @template [Shown=Scene]
 * @typedef {object} Panel Part of a test's figure.
 * @property {(scene: Shown, box: Box) => string} draw
 * @property {(scene: Shown) => number} leastHeight
 */

/** The figure of one test: the finding, the samples with the quoted values shaded, the gap and the patterns. */
const TestFigure = (function () {
  /**
   * What a model shows in a state.
   * @param {TestModel} model
   * @param {TestState} state
   * @returns {Scene}
   */
  function sceneOf(model, state) {
    const view = model.views[state.reference];
    const symmetry = state.symmetry || view.symmetry;
    const other = state.reference === "X" ? "Y" : "X";
    return {
      ...model,
      ...view,
      ...model.summaries[view.summary],
      symmetry,
      marks: symmetry ? [] : view.marks,
      hasLocalCause: view.marks[0]?.local ?? false,
      reference: state.reference,
      other,
      sides: [other, state.reference],
      shaded: view.regions.map((_, i) => symmetry > 0 && view.shadings[symmetry - 1].regions[i] === "1"),
    };
  }

  /**
   * @param {Scene} scene
   * @returns {LegendEntry[]}
   */
  function legendEntries(scene) {
    const other = scene.samples.names[scene.other];
    const reference = scene.samples.names[scene.reference];
    const samples = [
      { label: `${other} (${scene.samples.sizes[scene.other]})`, fill: Theme.otherTint, stroke: Theme.other },
      { label: `${reference} (reference, ${scene.samples.sizes[scene.reference]})`, fill: Theme.reference },
    ];
    if (!scene.shaded.includes(true)) {
      return [...samples, ...Marks.legendEntries(scene)];
    }
    const percents = scene.shadings[scene.symmetry - 1].percents;
    const caution = scene.significant ? "" : ", which may be chance";
    const label = `Shaded regions hold ${percents[0]} of ${other}, ${percents[1]} of ${reference}${caution}`;
    return [...samples, { label, fill: Theme.shade, stroke: Theme.shadeEdge, bold: true }];
  }

  /** @type {Panel} The histogram above the shares of the regions. */
  const distribution = {
    leastHeight: () => 250,
    draw(scene, box) {
      const inner = { ...box, x: box.x + 48, width: box.width - 48 };
      const strip = { ...inner, y: box.y + box.height - RegionStrip.HEIGHT - 18 };
      const base = strip.y - RegionStrip.FUNNEL - 21;
      const chart = HistogramChart.draw(scene, { ...inner, height: base - box.y });
      /** @type {TextStyle} */
      const style = { colour: Theme.muted, anchor: "middle", maxWidth: inner.width };
      return [
        RegionStrip.background(scene, strip, chart.spans, base),
        chart.svg,
        RegionStrip.draw(scene, strip),
        Label.line(scene.axisTitle, inner.x + inner.width / 2, box.y + box.height - 3, style),
      ].join("");
    },
  };

  /**
   * Puts a heading, a legend and a footer around a main panel and a side panel.
   * @template {AnyTest & {finding: string}} Shown
   * @param {Shown} scene
   * @param {Size} size
   * @param {{main: Panel<Shown>, side: Panel<Shown>, legend: LegendEntry[]}} parts
   * @param {number} [sideShare] The share of the width for a side panel whose labels are long.
   * @returns {Drawing}
   */
  function layout(scene, size, parts, sideShare) {
    const header = Frame.header(scene.heading, scene.finding, scene.notices, size);
    const footer = Frame.footer(scene.smallPrint, size.width);
    const wide = size.width >= Frame.WIDE;
    const inner = size.width - 2 * Theme.margin;
    const beside = sideShare ? sideShare * inner : Frame.sideWidth(inner);
    const sideWidth = wide ? beside : inner + 16;
    const place = { x: Theme.margin, y: header.height, width: wide ? inner - sideWidth - 12 : inner };
    const legend = Frame.legend(parts.legend, place);

    const y = header.height + legend.height + 6;
    const gauge = scene.gap ? GapGauge.HEIGHT : 0;
    const beneath = wide ? 0 : gauge + parts.side.leastHeight(scene) + 10;
    const least = parts.main.leastHeight(scene) + (wide ? 0 : 60);
    const main = { ...place, y, height: Math.max(least, size.height - y - beneath - footer.height) };
    const bottom = y + main.height + beneath;
    const sideTop = wide ? header.height : bottom - beneath + 10;
    const side = {
      x: size.width - Theme.margin + 8 - sideWidth,
      y: sideTop,
      width: sideWidth,
      height: bottom - sideTop,
    };
    return {
      svg: [
        header.svg,
        legend.svg,
        parts.main.draw(scene, main),
        scene.gap ? GapGauge.draw(scene.gap, scene, side) : "",
        parts.side.draw(scene, { ...side, y: side.y + gauge, height: side.height - gauge }),
        Frame.at(footer, bottom),
      ].join(""),
      height: bottom + footer.height,
      description: `${scene.heading.title}. ${scene.finding}`,
    };
  }

  /**
   * @param {TestModel} model
   * @param {TestState} state
   * @returns {Control[]}
   */
  function controls(model, state) {
    const scene = sceneOf(model, state);
    const options = scene.symmetries.map((symmetry) => ({ label: symmetry.name, value: symmetry.index }));
    const view = model.views[state.reference];
    const none = view.symmetry ? [] : [{ label: view.marks.length ? "The finding" : "Nothing", value: 0 }];
    return [
      { type: "button", label: "Swap reference", set: { reference: scene.other } },
      { type: "choice", label: "Shade", key: "symmetry", value: scene.symmetry, options: [...none, ...options] },
    ];
  }

  /** @type {Kind<TestModel, TestState>["draw"]} */
  function draw(model, state, size) {
    const scene = sceneOf(model, state);
    return layout(scene, size, { main: distribution, side: PatternPanel, legend: legendEntries(scene) });
  }

  return { sceneOf, legendEntries, distribution, layout, draw, controls };
})();

Figures.register("test", TestFigure);
