/**
 * @typedef {object} ColumnModel
 * @property {string} name
 * @property {number} share Of the columns' changes in the mean squared distance, whatever their direction.
 * @property {boolean} outwards Whether it puts the other sample farther out.
 * @property {string[]} numbers Its part of the mean squared distance, in the other sample and in the reference.
 */

/**
 * @typedef {object} JointModel As Java's `JointModel` writes it.
 * @property {TestModel} distances
 * @property {string[]} columns
 * @property {Density[]} densities Of X and Y, if there are two columns.
 * @property {Record<Side, {radii: number[], columns: ColumnModel[]}>} rings
 */

/** @typedef {TestState & {show?: "rings" | "distances"}} JointState */

/** The figure of a multivariate test: the rings for two columns, and for more the distances and what drives them. */
const JointFigure = (function () {
  const STRIP = RegionStrip.HEIGHT + 38;
  const GAP = 12;

  /**
   * Two panels, one above the other. The lower takes the height that it needs, up to a half.
   * @param {Panel} upper
   * @param {Panel} lower
   * @returns {Panel}
   */
  function stacked(upper, lower) {
    return {
      leastHeight: (scene) => upper.leastHeight(scene) + GAP + lower.leastHeight(scene),
      draw(scene, box) {
        const below = Math.min(lower.leastHeight(scene), box.height / 2);
        const above = Math.min(box.height - below, 1.1 * upper.leastHeight(scene) + GAP);
        return (
          upper.draw(scene, { ...box, height: above - GAP }) +
          lower.draw(scene, { ...box, y: box.y + above, height: Math.min(box.height - above, 1.3 * below) })
        );
      },
    };
  }

  /** @type {Panel} Each sample's share of each ring. */
  const ringShares = {
    leastHeight: () => STRIP,
    draw(scene, box) {
      const strip = { x: box.x + 8, y: box.y + 22, width: box.width - 16, height: RegionStrip.HEIGHT };
      const width = strip.width / scene.regions.length;
      const backgrounds = scene.shaded.map((shaded, ring) =>
        Svg.rect(
          { ...strip, x: strip.x + ring * width, width },
          { fill: shaded ? Theme.shade : Theme.panel, stroke: Theme.paper, "stroke-width": width > 16 ? 1.5 : 0.5 }
        )
      );
      const baseline = strip.y + strip.height + 13;
      const style = { size: 11, colour: Theme.muted };
      return [
        Label.line("Share in each ring, by distance", strip.x, box.y + 12, { bold: true, maxWidth: strip.width }),
        ...backgrounds,
        RegionStrip.drawShares(scene, strip),
        Label.line("innermost", strip.x, baseline, style),
        Label.line("outermost", strip.x + strip.width, baseline, { ...style, anchor: "end" }),
      ].join("");
    },
  };

  /**
   * The columns, ranked by how much they move the other sample's distances.
   * @param {ColumnModel[]} columns
   * @returns {Panel}
   */
  function columnBars(columns) {
    return {
      leastHeight: () => RankedBars.height(Math.min(10, columns.length)),
      draw(scene, box) {
        const bars = columns.map((column) => ({
          label: `${column.outwards ? "↑" : "↓"} ${column.name}`,
          share: column.share,
          behaviour: {
            tip: [
              column.name,
              `Puts ${scene.samples.names[scene.other]} ${column.outwards ? "farther out" : "nearer the centre"}`,
              "Its part of the mean squared distance:",
              `${scene.samples.names[scene.other]}: ${column.numbers[0]}`,
              `${scene.samples.names[scene.reference]}: ${column.numbers[1]}`,
            ],
            group: "columns",
          },
        }));
        return scene.significant
          ? RankedBars.draw("Columns (↑ farther out, ↓ nearer)", bars, box, Theme.other).svg
          : RankedBars.draw("Columns, which may be chance", bars, box, Theme.reference).svg;
      },
    };
  }

  /**
   * @param {JointModel} model
   * @param {JointState} state
   */
  function showsRings(model, state) {
    return model.densities.length > 0 && state.show !== "distances";
  }

  /** @type {Kind<JointModel, JointState>["draw"]} */
  function draw(model, state, size) {
    const scene = TestFigure.sceneOf(model.distances, state);
    const rings = model.rings[scene.reference];
    const legend = TestFigure.legendEntries(scene);
    if (!showsRings(model, state)) {
      const side = stacked(columnBars(rings.columns), PatternPanel);
      return TestFigure.layout(scene, size, { main: TestFigure.distribution, side, legend });
    }
    const densities = { X: model.densities[0], Y: model.densities[1] };
    const planes = { columns: model.columns, densities, radii: rings.radii };
    const key = `Rings fitted to ${scene.samples.names[scene.reference]}; dot area shows the share of rows`;
    return TestFigure.layout(scene, size, {
      main: { leastHeight: () => 240, draw: (_, box) => RingPlanes.draw(scene, planes, box) },
      side: stacked(ringShares, PatternPanel),
      // Each plane names its own sample, so only the shading needs an entry.
      legend: [...legend.slice(2), { label: key, fill: Theme.paper, stroke: Theme.reference }],
    });
  }

  /**
   * @param {JointModel} model
   * @param {JointState} state
   * @returns {Control[]}
   */
  function controls(model, state) {
    const show = showsRings(model, state) ? "distances" : "rings";
    /** @type {Control[]} */
    const toggle = model.densities.length ? [{ type: "button", label: `Show ${show}`, set: { show } }] : [];
    return [...TestFigure.controls(model.distances, state), ...toggle];
  }

  return { draw, controls };
})();

Figures.register("joint", JointFigure);
