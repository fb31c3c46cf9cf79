/** What makes the difference: the patterns' shares of the statistic, or the few values that the patterns only echo. */
const PatternPanel = (function () {
  /** A share above 0 is drawn at least this long, which is about a pixel and a half. */
  const LEAST_VISIBLE = 0.007;

  /**
   * The patterns to list. Unless the reader has chosen one of them, those that a large difference spills into are
   * counted with the first.
   * @param {Scene} scene
   * @returns {SymmetryModel[]}
   */
  function listed(scene) {
    const spilt = scene.symmetries.filter((symmetry) => symmetry.spillover);
    if (!scene.significant || spilt.some((symmetry) => symmetry.index === scene.symmetry)) {
      return scene.symmetries;
    }
    const share = d3.sum(spilt, (symmetry) => symmetry.share);
    return scene.symmetries
      .filter((symmetry) => !symmetry.spillover)
      .map((symmetry, rank) => (rank === 0 ? { ...symmetry, share: Math.min(1, symmetry.share + share) } : symmetry));
  }

  /**
   * A note beneath some bars, if it fits.
   * @param {string} text
   * @param {Block} bars
   * @param {Box} box
   */
  function withNote(text, bars, box) {
    const place = { x: box.x + 8, y: box.y + bars.height + 4, width: box.width - 16 };
    const note = Label.paragraph(text, place, { size: 11, colour: Theme.muted }, 9);
    return bars.svg + (bars.height + 4 + note.height <= box.height ? note.svg : "");
  }

  /**
   * @param {Scene} scene
   * @param {Box} box
   */
  function patterns(scene, box) {
    const symmetries = listed(scene);
    const bars = symmetries.map((symmetry) => {
      const sign = scene.shadings[symmetry.index - 1].sign;
      const numbers = symmetry.numbers;
      return {
        label: symmetry.name,
        share: symmetry.share,
        cells: Array.from(symmetry.pattern, (cell) => (cell === "+" ? sign : -sign) > 0),
        behaviour: {
          tip: [
            `${symmetry.name} (symmetry ${symmetry.index})`,
            `Contribution to S: ${numbers[0]}`,
            `Standardised score: ${numbers[1]}`,
            `p, adjusted across patterns: ${numbers[2]}`,
          ],
          group: "symmetries",
          set: { symmetry: symmetry.index },
          chosen: symmetry.index === scene.symmetry,
        },
      };
    });
    const aside = scene.significant ? "Patterns in the difference" : "Patterns, which may be chance";
    const ranked =
      scene.heading.emphasised && !scene.hasLocalCause
        ? RankedBars.draw("What makes the difference", bars, box, Theme.ink)
        : RankedBars.draw(aside, bars, box, Theme.reference);
    const spilt = symmetries.length < scene.symmetries.length ? ", with the finer ones that the first spills into" : "";
    const more = `The stripes show where, from low to high, there is more of ${scene.samples.names[scene.other]}.`;
    return withNote(`A bar is a pattern's share of the difference${spilt}. ${more}`, ranked, box);
  }

  /**
   * Each sample's share of the marked values.
   * @param {Scene} scene
   * @param {Mark} mark
   * @param {Box} box
   */
  function markedValues(scene, mark, box) {
    const shares = scene.sides.map((side) => mark.counts[side] / scene.samples.totals[side]);
    const bars = scene.sides.map((side, i) => {
      const counts = `${Axis.count(mark.counts[side])} of ${Axis.count(scene.samples.totals[side])}`;
      return {
        label: scene.samples.names[side],
        share: shares[i] && Math.max(LEAST_VISIBLE, shares[i]),
        amount: scene.samples.weighted ? mark.percents[side] : counts,
        colour: i ? Theme.reference : Theme.other,
        behaviour: { tip: [Samples.tip(scene.samples, side, mark.percents[side], mark.counts[side])], group: "marked" },
      };
    });
    const ranked = RankedBars.draw(mark.label, bars, box, Theme.ink);
    return withNote("The patterns add little to this, and are not listed.", ranked, box);
  }

  /** @type {Panel["leastHeight"]} */
  const leastHeight = (scene) => RankedBars.height(Math.min(7, scene.symmetries.length));

  /** @type {Panel["draw"]} */
  function draw(scene, box) {
    // With two values there is only one way to differ, and every pattern repeats it.
    const twoValues = scene.histogram.scale === "VALUES" && scene.histogram.labels.length <= 2;
    if (scene.marks.length && (scene.marks[0].local || twoValues)) {
      return markedValues(scene, scene.marks[0], box);
    }
    return twoValues && !scene.symmetry ? "" : patterns(scene, box);
  }

  return { leastHeight, draw };
})();
