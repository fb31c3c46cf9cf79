/**
 * @typedef {object} SamplesModel As Java's `SamplesModel` writes it.
 * @property {Record<Side, string>} names
 * @property {Record<Side, number>} totals What each sample's counts add up to.
 * @property {Record<Side, string>} sizes In words, with any effective size.
 * @property {boolean} weighted Whether the counts are scaled weights, which must not be shown.
 */

/** How the figures word and style what a sample has of some values. */
const Samples = (function () {
  /** @type {Side[]} */
  const SIDES = ["X", "Y"];

  /**
   * A line of a tooltip, such as "new: 38% (30)".
   * @param {SamplesModel} samples
   * @param {Side} side
   * @param {string} percent
   * @param {number} count
   */
  const tip = (samples, side, percent, count) =>
    `${samples.names[side]}: ${percent} (${samples.weighted ? "weighted" : Axis.count(count)})`;

  /**
   * The title of an axis of shares.
   * @param {SamplesModel} samples
   */
  const shareTitle = (samples) => (samples.weighted ? "Weighted share" : "Share of the sample");

  /**
   * The style of a share that is written at a bar. The first of two samples stands out.
   * @param {number} place 0 for the first sample, 1 for the second.
   * @returns {TextStyle}
   */
  const shareStyle = (place) => ({ size: 11, colour: place ? Theme.muted : Theme.other, bold: place === 0 });

  return { SIDES, tip, shareTitle, shareStyle };
})();
