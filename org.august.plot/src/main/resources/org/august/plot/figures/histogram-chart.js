/** The reference sample's histogram and the other sample's outline, over the shaded regions. */
const HistogramChart = (function () {
  /** A bar this many times as high as the next is cut short, so that the others can be seen. */
  const SPIKE = 4;

  const OUTLINE = { stroke: Theme.other, "stroke-width": 2, "stroke-linejoin": "round" };
  const percent = d3.format(".3~p");

  /**
   * @param {Scene} scene
   * @param {Side} side
   */
  function shares(scene, side) {
    return scene.histogram.counts[side].map((count) => count / scene.samples.totals[side]);
  }

  /**
   * The share at the top of the chart: just above the highest bar, or well above the second if the highest is a spike.
   * @param {Scene} scene
   */
  function ceiling(scene) {
    const heights = d3
      .zip(shares(scene, "X"), shares(scene, "Y"))
      .map((both) => Math.max(both[0], both[1]))
      .sort(d3.descending);
    const spike = scene.histogram.scale !== "VALUES" && heights[2] > 0 && heights[0] > SPIKE * heights[1];
    return spike ? heights[1] * 1.6 : heights[0] * 1.08;
  }

  /**
   * @param {Scene} scene
   * @param {ReturnType<BinScale["of"]>} scale
   * @param {(share: number) => number} y
   */
  function bars(scene, scale, y) {
    const reference = shares(scene, scene.reference);
    const other = shares(scene, scene.other);
    /** @type {(left: number, right: number, share: number, attributes: Attributes) => string} */
    const bar = (left, right, share, attributes) => {
      const height = Math.max(1.5, y(0) - y(share));
      return share > 0 ? Svg.rect({ x: left, y: y(0) - height, width: right - left, height }, attributes) : "";
    };
    /** @type {(bin: number, half: number) => string} */
    const pair = (bin, half) => {
      const middle = scale.at(bin + 0.5);
      return (
        bar(middle - half + 1, middle - 2, other[bin], { fill: Theme.otherTint, ...OUTLINE }) +
        bar(middle + 1, middle + half, reference[bin], { fill: Theme.reference })
      );
    };
    if (scene.histogram.scale === "VALUES") {
      return scale.closed.map((bin) => pair(bin, Math.min(48, 0.36 * (scale.at(1) - scale.at(0))))).join("");
    }
    const filled = scale.closed.map((bin) =>
      bar(scale.at(bin) + 0.5, scale.at(bin + 1) - 0.5, reference[bin], { fill: Theme.reference })
    );
    /** @type {[number, number][]} */
    const steps = scale.closed.flatMap((bin) =>
      [bin, bin + 1].map((edge) => /** @type {[number, number]} */ ([scale.at(edge), y(other[bin])]))
    );
    const outline = Svg.path([[scale.inner[0], y(0)], ...steps, [scale.inner[1], y(0)]], {
      ...OUTLINE,
      fill: Theme.other,
      "fill-opacity": 0.1,
    });
    return filled.join("") + outline + scale.open.map((bin) => pair(bin, 14)).join("");
  }

  /**
   * The shares above the bars of the outliers, which are mostly too low to be read against the axis.
   * @param {Scene} scene
   * @param {ReturnType<BinScale["of"]>} scale
   * @param {(share: number) => number} y
   */
  function outlierShares(scene, scale, y) {
    const top = ceiling(scene);
    return scale.open.flatMap((bin) => {
      const highest = Math.max(shares(scene, "X")[bin], shares(scene, "Y")[bin]);
      return (highest < top / 2 ? scene.sides : []).map((side, i) => {
        /** @type {TextStyle} */
        const style = { ...Samples.shareStyle(i), anchor: "middle" };
        const share = d3.format(".2~p")(shares(scene, side)[bin]);
        return Label.line(share, scale.at(bin + 0.5), y(highest) - (i ? 6 : 19), style);
      });
    });
  }

  /**
   * A break in each bar that is cut short, and its true height.
   * @param {Scene} scene
   * @param {ReturnType<BinScale["of"]>} scale
   * @param {Box} box
   */
  function spikes(scene, scale, box) {
    const reference = shares(scene, scene.reference);
    const other = shares(scene, scene.other);
    const top = ceiling(scene);
    const cut = d3.range(other.length).filter((bin) => Math.max(reference[bin], other[bin]) > top);
    return cut.map((bin) => {
      const span = scale.span(bin);
      const onRight = span[0] < box.x + box.width / 2;
      const x = onRight ? span[1] + 8 : span[0] - 8;
      /** @type {TextStyle} */
      const style = { size: 11, bold: true, maxWidth: box.width / 2.5, anchor: onRight ? "start" : "end" };
      return (
        Svg.line(span[0] - 3, box.y + 22, span[1] + 3, box.y + 16, { stroke: Theme.paper, "stroke-width": 5 }) +
        Label.line(`${percent(other[bin])} of ${scene.samples.names[scene.other]}`, x, box.y + 14, {
          ...style,
          colour: Theme.other,
        }) +
        Label.line(`${percent(reference[bin])} of ${scene.samples.names[scene.reference]}`, x, box.y + 28, {
          ...style,
          colour: Theme.muted,
        })
      );
    });
  }

  /**
   * The axis, with a break before each open bin.
   * @param {Scene} scene
   * @param {ReturnType<BinScale["of"]>} scale
   * @param {Box} box
   */
  function axis(scene, scale, box) {
    const base = box.y + box.height;
    const ends = scale.open.map((bin) => {
      const end = bin === 0 ? 0 : 1;
      const edge = scale.inner[end];
      /** @type {TextStyle} */
      const style = { size: 11, colour: Theme.muted, anchor: "middle", maxWidth: box.width / 4 };
      const slashes = [-2, 2].map((by) =>
        Svg.line(edge + by - 2, base + 4, edge + by + 2, base - 4, { stroke: Theme.muted })
      );
      return slashes.join("") + Label.line(scene.histogram.labels[end], scale.at(bin + 0.5), base + 16, style);
    });
    const clear = BinScale.ticks(scene.histogram, scale).filter((tick) =>
      scale.open.every(
        (bin) => Math.abs(tick.at - scale.inner[bin === 0 ? 0 : 1]) > Label.width(tick.label, { size: 11 }) / 2 + 2
      )
    );
    return Axis.bottom(box, clear) + ends.join("");
  }

  /**
   * Draws the chart in a box, with its axes outside, and tells where each region lies across it.
   * @param {Scene} scene
   * @param {Box} box
   * @returns {{svg: string, spans: number[][]}}
   */
  function draw(scene, box) {
    const scale = BinScale.of(scene.histogram, box);
    const height = Scale.linear([0, ceiling(scene)], [box.y + box.height, box.y]);
    const cuts = [box.x, ...scene.cuts.map(scale.at), box.x + box.width];
    const spans = d3.pairs(cuts);

    // A region of one value has no width, but must be seen.
    const shading = spans.map((span, region) => {
      const width = Math.max(3, span[1] - span[0]);
      const area = { ...box, x: (span[0] + span[1] - width) / 2, width };
      return scene.shaded[region] ? Svg.rect(area, { fill: Theme.shade, "shape-rendering": "crispEdges" }) : "";
    });
    /** @type {(ofShading: boolean, style: Attributes) => string[]} */
    const borders = (ofShading, style) =>
      cuts
        .slice(1, -1)
        .filter((_, left) => (scene.shaded[left] !== scene.shaded[left + 1]) === ofShading)
        .map((x) => Svg.line(x, box.y, x, box.y + box.height, style));
    const targets = [...scale.open, ...scale.closed].map((bin) => {
      const lines = scene.sides.map((side) => {
        const count = scene.histogram.counts[side][bin];
        return Samples.tip(scene.samples, side, percent(count / scene.samples.totals[side]), count);
      });
      const area = { ...box, x: scale.at(bin), width: scale.at(bin + 1) - scale.at(bin) };
      return Svg.target(area, { tip: [BinScale.label(scene.histogram, bin), ...lines] });
    });
    const marks = Marks.draw(scene, scale.at, box);
    /** @param {number} share */
    const y = (share) => Math.max(box.y, height(share));
    const parts = [
      ...shading,
      marks.areas,
      ...borders(false, { stroke: Theme.ink, "stroke-opacity": 0.13 }),
      Axis.left(box, Axis.ticks(height, 50, percent)),
      Axis.verticalTitle(Samples.shareTitle(scene.samples), Theme.margin + 2, box.y + box.height / 2, box.height + 10),
      bars(scene, scale, y),
      ...outlierShares(scene, scale, y),
      marks.edges,
      ...borders(true, { stroke: Theme.shadeEdge }),
      ...spikes(scene, scale, box),
      axis(scene, scale, box),
      ...targets,
    ];
    return { svg: parts.join(""), spans };
  }

  return { draw };
})();
