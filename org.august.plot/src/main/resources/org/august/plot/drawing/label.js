/**
 * @typedef {object} TextStyle
 * @property {number} [size] In pixels; 12 by default.
 * @property {boolean} [bold]
 * @property {string} [colour]
 * @property {"start" | "middle" | "end"} [anchor]
 * @property {number} [maxWidth] A line that is wider ends in an ellipsis.
 */

/** Measures, wraps and writes text. */
const Label = (function () {
  const DEFAULT_SIZE = 12;
  const LINE_HEIGHT = 1.35;

  /** Words with the space after them. "n = 5" is one word; Chinese and Japanese may break after any character. */
  const WORD = /[^ \u3000-\u9fff]*[\u3000-\u9fff] *|[^ \u3000-\u9fff]+(?: = [^ \u3000-\u9fff]+)? */g;

  /** The last letter of a right-to-left name, which would otherwise pull the numbers after it to its own side. */
  const END_OF_RIGHT_TO_LEFT = /([\u0590-\u08ff])(?=[:,.]| [(=\d])/g;

  /**
   * @param {string} text
   * @param {TextStyle} style
   */
  function width(text, style) {
    return host.textWidth(text, style.size ?? DEFAULT_SIZE, style.bold ?? false);
  }

  /**
   * The longest start of a text, of at least one character, that is no wider than a limit.
   * @param {string} text
   * @param {number} limit
   * @param {TextStyle} style
   */
  function head(text, limit, style) {
    const characters = Array.from(text);
    /** @param {number} last */
    const upTo = (last) => characters.slice(0, last + 1).join("");
    const widthUpTo = d3.bisector((/** @type {number} */ last) => width(upTo(last), style));
    return upTo(Math.max(0, widthUpTo.right(d3.range(characters.length), limit) - 1));
  }

  /**
   * The text, or as much of it as fits before an ellipsis.
   * @param {string} text
   * @param {number} limit
   * @param {TextStyle} style
   */
  function clip(text, limit, style) {
    return width(text, style) <= limit ? text : `${head(text, limit - width("…", style), style).trimEnd()}…`;
  }

  /**
   * @param {string} text
   * @param {number} limit
   * @param {TextStyle} style
   * @param {number} mostLines
   * @returns {string[]}
   */
  function wrap(text, limit, style, mostLines) {
    if (mostLines <= 1 || width(text, style) <= limit) {
      return [clip(text, limit, style)];
    }
    const words = text.match(WORD) ?? [];
    /** @param {number} last */
    const upTo = (last) => words.slice(0, last + 1).join("");
    const widthUpTo = d3.bisector((/** @type {number} */ last) => width(upTo(last).trimEnd(), style));
    const first = upTo(widthUpTo.right(d3.range(words.length), limit) - 1) || head(text, limit, style);
    return [first.trimEnd(), ...wrap(text.slice(first.length), limit, style, mostLines - 1)];
  }

  /**
   * One line of text. Java's `SvgText` reads these elements, so keep it in step with their attributes.
   * @param {string} text
   * @param {number} x
   * @param {number} baseline
   * @param {TextStyle} style
   */
  function line(text, x, baseline, style) {
    const fitted = style.maxWidth === undefined ? text : clip(text, style.maxWidth, style);
    const shown = fitted.replace(END_OF_RIGHT_TO_LEFT, "$1\u200e");
    const size = style.size ?? DEFAULT_SIZE;
    const fill = style.colour ?? Theme.ink;
    const font = { "font-size": size, "font-weight": style.bold ? "bold" : undefined };
    return Svg.element("text", { x, y: baseline, ...font, fill, "text-anchor": style.anchor }, [Svg.escape(shown)]);
  }

  /**
   * Text that is wrapped to a width.
   * @param {string} text
   * @param {{x: number, y: number, width: number}} place The anchor, the top and the width.
   * @param {TextStyle} style
   * @param {number} mostLines
   * @returns {Block}
   */
  function paragraph(text, place, style, mostLines) {
    const size = style.size ?? DEFAULT_SIZE;
    const plain = text.replace(/[ \t\r\n]+/g, " ").trim();
    const lines = plain ? wrap(plain, place.width, style, mostLines) : [];
    return {
      svg: lines.map((part, i) => line(part, place.x, place.y + size * (1 + i * LINE_HEIGHT), style)).join(""),
      height: lines.length * size * LINE_HEIGHT,
    };
  }

  return { width, clip, line, paragraph };
})();
