/**
 * @typedef {object} GapModel As Java's `GapModel` writes it. The numbers are shares, from 0 to 1.
 * @property {number} value
 * @property {number} lower
 * @property {number} upper
 * @property {string} points The gap in percentage points.
 * @property {string} interval Its interval in percentage points, such as "23 to 36".
 */

/** The size of a difference: a dot for the gap on a bar for its interval. */
const GapGauge = (function () {
  const HEIGHT = 74;

  /**
   * Where a scale ends: at 1, so that a small gap looks small, unless gaps are to be told from a minimum.
   * @param {number} largest The largest share to show.
   * @param {number} minGap
   */
  function scaleEnd(largest, minGap) {
    return (minGap ? [0.01, 0.1, 0.25] : []).find((end) => Math.max(largest, minGap) < end) ?? 1;
  }

  /**
   * @param {GapModel} gap
   * @param {Box} box
   * @param {{end: number, minGap: number, emphasised: boolean}} scale
   */
  function bar(gap, box, scale) {
    /** @param {number} share */
    const at = (share) => box.x + (box.width * share) / scale.end;
    const colour = scale.emphasised ? Theme.other : Theme.muted;
    const interval = { ...box, x: at(gap.lower), width: at(gap.upper) - at(gap.lower) };
    const dashed = { stroke: Theme.ink, "stroke-dasharray": "3 2" };
    return [
      Svg.rect(box, { fill: Theme.ink, "fill-opacity": 0.07 }),
      Svg.rect(interval, { fill: colour, "fill-opacity": 0.35 }),
      scale.minGap ? Svg.line(at(scale.minGap), box.y - 4, at(scale.minGap), box.y + box.height + 4, dashed) : "",
      Svg.element("circle", { cx: at(gap.value), cy: box.y + box.height / 2, r: 3.5, fill: colour }),
    ].join("");
  }

  /**
   * A test's gap with its heading and scale, as high as `HEIGHT`.
   * @param {GapModel} gap
   * @param {AnyTest} scene
   * @param {Box} box
   */
  function draw(gap, scene, box) {
    const track = { x: box.x + 8, y: box.y + 36, width: box.width - 16, height: 10 };
    const end = scaleEnd(gap.upper, scene.minGap);
    const small = { size: 11, colour: Theme.muted, maxWidth: track.width };
    // Chance alone gives a sizeable gap in small samples, so without a significant test the interval is the headline.
    const observed = `${gap.points} ${gap.points === "1" ? "point" : "points"}`;
    const heading = `Gap: ${scene.significant ? observed : `${gap.interval} points`}`;
    const detail = scene.significant
      ? `95% interval ${gap.interval}`
      : `95% interval; ${gap.points} seen, maybe by chance`;
    const minimum = `dashed: minimum ${Axis.number(100 * scene.minGap)}`;
    const baseline = track.y + track.height + 14;
    return [
      Label.line(heading, track.x, box.y + 12, { bold: true, maxWidth: track.width }),
      Label.line(detail, track.x, box.y + 28, small),
      bar(gap, track, { end, minGap: scene.minGap, emphasised: scene.heading.emphasised }),
      Label.line("0", track.x, baseline, small),
      scene.minGap ? Label.line(minimum, track.x + 20, baseline, { ...small, maxWidth: track.width - 80 }) : "",
      Label.line(end > 0.01 ? `${100 * end} points` : "1 point", track.x + track.width, baseline, {
        ...small,
        anchor: "end",
      }),
    ].join("");
  }

  return { HEIGHT, scaleEnd, bar, draw };
})();
