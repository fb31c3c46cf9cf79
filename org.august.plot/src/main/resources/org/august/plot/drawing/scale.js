/** @typedef {((value: number) => number) & {domain: number[], range: number[]}} LinearScale */

/** Maps values to pixels. D3's own scales come only with the whole of D3, which Rhino takes most of a second to load. */
const Scale = (function () {
  /**
   * A scale that is linear between each pair of neighbouring points, and goes on beyond the first and the last.
   * @param {number[]} domain Ascending values, or any two.
   * @param {number[]} range Where each of them lies.
   * @returns {LinearScale}
   */
  function linear(domain, range) {
    /** @param {number} value */
    function at(value) {
      const to = d3.bisect(domain, value, 1, domain.length - 1);
      const length = domain[to] - domain[to - 1];
      const part = length ? (value - domain[to - 1]) / length : 0.5;
      return range[to - 1] + part * (range[to] - range[to - 1]);
    }
    return Object.assign(at, { domain, range });
  }

  /**
   * The scale from pixels back to values.
   * @param {LinearScale} scale With two points.
   */
  const inverse = (scale) => linear(scale.range, scale.domain);

  return { linear, inverse };
})();
