/** @typedef {{at: number, label: string}} Tick A position in pixels, and what to write there. */

/** Ticks, axes and the numbers on them. */
const Axis = (function () {
  const STYLE = { size: 11, colour: Theme.muted };
  const count = d3.format(",");

  /**
   * A value on an axis, without the noise of floating-point sums.
   * @param {number} value
   */
  function number(value) {
    const clean = Number(value.toPrecision(15));
    const magnitude = Math.abs(clean);
    if (magnitude >= 1e15 || (magnitude > 0 && magnitude < 1e-5)) {
      return clean.toExponential().replace("+", "");
    }
    return magnitude < 1e4 ? String(clean) : d3.format(",.15~r")(clean);
  }

  /**
   * Every tick, or every second, third and so on: as many as have room for their labels.
   * @template {Tick} Mark
   * @param {Mark[]} marks From left to right.
   */
  function spaced(marks) {
    const halves = marks.map((tick) => Label.width(tick.label, STYLE) / 2 + 4);
    const step = d3
      .range(1, marks.length + 1)
      .find((by) =>
        d3.range(by, marks.length, by).every((i) => marks[i].at - marks[i - by].at >= halves[i] + halves[i - by])
      );
    return marks.filter((_, i) => i % (step ?? 1) === 0);
  }

  /**
   * Round values along a scale of two points whose range is in pixels.
   * @param {LinearScale} scale
   * @param {number} spacing The distance to aim for, in pixels.
   * @param {(value: number) => string} format
   * @returns {Tick[]}
   */
  function ticks(scale, spacing, format) {
    const length = Math.abs(scale.range[1] - scale.range[0]);
    return d3
      .ticks(scale.domain[0], scale.domain[1], Math.max(2, length / spacing))
      .map((value) => ({ at: scale(value), label: format(value) }));
  }

  /**
   * An axis along the bottom of a box. Its labels take 20 pixels.
   * @param {Box} box
   * @param {Tick[]} candidates Some are left out if their labels would collide.
   */
  function bottom(box, candidates) {
    const y = box.y + box.height;
    // A label at either end is moved inwards, so that it stays on the figure.
    const placed = candidates.map((tick) => {
      const half = Label.width(tick.label, STYLE) / 2;
      const at = Math.max(half + 2, Math.min(tick.at, box.x + box.width + Theme.margin - 2 - half));
      return { label: tick.label, at, line: tick.at };
    });
    const marks = spaced(placed).map(
      (tick) =>
        Svg.line(tick.line, y, tick.line, y + 4, { stroke: Theme.muted }) +
        Label.line(tick.label, tick.at, y + 16, { ...STYLE, anchor: "middle" })
    );
    return Svg.line(box.x, y, box.x + box.width, y, { stroke: Theme.muted }) + marks.join("");
  }

  /**
   * Labels to the left of a box, with grid lines across it.
   * @param {Box} box
   * @param {Tick[]} marks
   */
  function left(box, marks) {
    const grid = { stroke: Theme.ink, "stroke-opacity": 0.09 };
    return marks
      .map(
        (tick) =>
          Svg.line(box.x, tick.at, box.x + box.width, tick.at, grid) +
          Label.line(tick.label, box.x - 6, tick.at + 4, { ...STYLE, anchor: "end" })
      )
      .join("");
  }

  /**
   * The title of a vertical axis, centred on a point.
   * @param {string} text
   * @param {number} x
   * @param {number} y
   * @param {number} maxWidth
   */
  function verticalTitle(text, x, y, maxWidth) {
    return Svg.element("g", { transform: `translate(${x} ${y}) rotate(-90)` }, [
      Label.line(text, 0, 4, { ...STYLE, anchor: "middle", maxWidth }),
    ]);
  }

  return { count, number, ticks, bottom, left, verticalTitle };
})();
