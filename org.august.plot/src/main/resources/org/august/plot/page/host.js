/**
 * @typedef {object} Host What the drawing code needs from where it runs. Java's `ScriptRenderer` gives the same.
 * @property {boolean} interactive
 * @property {(text: string, size: number, bold: boolean) => number} textWidth
 */

/** @type {Host} */
const host = (function () {
  const context = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
  context.textRendering = "geometricPrecision";
  let current = "";
  return {
    interactive: true,
    textWidth(text, size, bold) {
      const font = `${bold ? "bold " : ""}${size}px ${Theme.fontFamily}`;
      if (font !== current) {
        context.font = current = font;
      }
      return context.measureText(text).width;
    },
  };
})();
