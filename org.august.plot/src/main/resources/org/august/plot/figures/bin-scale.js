/**
 * @typedef {object} HistogramModel As Java's `HistogramModel` writes it.
 * @property {"VALUES" | "LINEAR" | "LOGARITHMIC"} scale
 * @property {number[]} edges The edges between the bins; none if there is a bin for each value.
 * @property {number} grid The step to which the values are rounded, or 0.
 * @property {string[]} labels One for each value; or else for the open bin at each end.
 * @property {string[]} edgeLabels What each edge stands for, such as a date; none for plain numbers.
 * @property {boolean} floorApart Whether the first bin holds just the smallest value, which is the first edge.
 * @property {Record<Side, number[]>} counts
 */

/** Where a histogram's bins lie across a box. Positions count bins: 2.5 is the middle of the third. */
const BinScale = (function () {
  const GAP = 10;
  const LEAST_LABEL = 48;

  /**
   * @param {HistogramModel} histogram
   * @param {Box} box
   */
  function of(histogram, box) {
    const bins = histogram.counts.X.length;
    const open = histogram.scale === "VALUES" ? [] : [0, bins - 1];
    /** @param {number} bin */
    const filled = (bin) => histogram.counts.X[bin] + histogram.counts.Y[bin] > 0;
    const slots = open.map((bin, end) =>
      filled(bin) ? Math.min(box.width / 4, Math.max(44, Label.width(histogram.labels[end], { size: 11 }) + GAP)) : 0
    );
    const right = box.x + box.width;
    const inner = open.length ? [box.x + slots[0], right - slots[1]] : [box.x, right];
    const at = open.length
      ? Scale.linear([0, 1, bins - 1, bins], [box.x, inner[0], inner[1], right])
      : Scale.linear([0, bins], inner);

    /**
     * The left and right of a bin's bar. An open bin stands apart, as its width means nothing.
     * @param {number} bin
     */
    function span(bin) {
      const middle = at(bin + 0.5);
      return open.includes(bin) ? [middle - 14, middle + 14] : [at(bin), at(bin + 1)];
    }

    return { at, span, inner, open: open.filter(filled), closed: open.length ? d3.range(1, bins - 1) : d3.range(bins) };
  }

  /**
   * @param {HistogramModel} histogram
   * @param {ReturnType<of>} scale
   * @returns {Tick[]}
   */
  function ticks(histogram, scale) {
    if (histogram.scale === "VALUES") {
      // Long labels are cut short, as long as that leaves enough of each to read. Else only some are shown.
      const room = Math.max(LEAST_LABEL, scale.at(1) - scale.at(0) - 9);
      return histogram.labels.map((value, bin) => ({
        at: scale.at(bin + 0.5),
        label: /\d/.test(value[0]) ? value : Label.clip(value, room, { size: 11 }),
      }));
    }
    if (histogram.edgeLabels.length) {
      return histogram.edgeLabels.map((text, edge) => ({ at: scale.at(edge + 1), label: text }));
    }
    const domain = [histogram.edges[0], histogram.edges[histogram.edges.length - 1]];
    if (histogram.scale === "LOGARITHMIC") {
      const exponents = Scale.linear(domain.map(Math.log10), scale.inner);
      return d3
        .ticks(exponents.domain[0], exponents.domain[1], 8)
        .filter(Number.isInteger)
        .map((exponent) => ({ at: exponents(exponent), label: Axis.number(Number(`1e${exponent}`)) }));
    }
    const spacing = Math.max(70, (histogram.grid * (scale.inner[1] - scale.inner[0])) / (domain[1] - domain[0]));
    return Axis.ticks(Scale.linear(domain, scale.inner), spacing, Axis.number);
  }

  /**
   * What a bin holds, in words.
   * @param {HistogramModel} histogram
   * @param {number} bin
   */
  function label(histogram, bin) {
    if (histogram.scale === "VALUES" || (bin === 0 && histogram.floorApart)) {
      return histogram.labels[bin];
    }
    const named = histogram.edgeLabels;
    if (named.length) {
      const start = bin === 0 ? histogram.labels[0] : `from ${named[bin - 1]}`;
      return bin === named.length ? `${start} ${histogram.labels[1]}` : `${start} to before ${named[bin]}`;
    }
    const half = histogram.grid / 2;
    /** @param {number} value */
    const tidy = (value) => Axis.number(half ? Math.round(value / histogram.grid) * histogram.grid : value);
    if (bin === 0) {
      return `below ${tidy(histogram.edges[0] + half)}, ${histogram.labels[0]}`;
    }
    const from = (bin === 1 && histogram.floorApart ? "over " : "") + tidy(histogram.edges[bin - 1] + half);
    if (bin === histogram.edges.length) {
      return `from ${from} ${histogram.labels[1]}`;
    }
    const to = tidy(histogram.edges[bin] - half);
    return from === to ? from : `${from} to ${half ? "" : "under "}${to}`;
  }

  return { of, ticks, label };
})();
