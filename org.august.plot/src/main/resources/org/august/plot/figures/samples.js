/**
 * @typedef {object} SamplesModel As Java's `SamplesModel` writes it.
 * @property {Record<Side, string>} names
 * @property {Record<Side, number>} totals What each sample's counts add up to.
 * @property {Record<Side, string>} sizes In words, with any effective size.
 * @property {boolean} weighted Whether the counts are scaled weights, which must not be shown.
 */

/** Words for what a sample has of some values. */
const Samples = (function () {
  /**
   * A line of a tooltip, such as "new: 38% (30)".
   * @param {SamplesModel} samples
   * @param {Side} side
   * @param {string} percent
   * @param {number} count
   */
  const tip = (samples, side, percent, count) =>
    `${samples.names[side]}: ${percent} (${samples.weighted ? "weighted" : Axis.count(count)})`;

  return { tip };
})();
