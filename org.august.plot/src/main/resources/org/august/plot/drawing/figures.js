/**
 * @typedef {Record<string, string | number>} State What the reader has chosen.
 * @typedef {{kind: string, model: object, state: State}} Figure As Java's `Figure` writes it.
 * @typedef {{width: number, height: number, scrolls: boolean}} Size The room for a figure. Only a page scrolls.
 * @typedef {Block & {description: string}} Drawing It may be higher than its room, if it cannot do with less.
 */

/**
 * @typedef {{type: "button", label: string, set: State}
 *   | {type: "choice", label: string, key: string, value: number, options: {label: string, value: number}[]}
 *   | {type: "search", label: string, key: string, value: string}} Control Something in the page's toolbar.
 */

/**
 * A kind of figure.
 * @template Model, Choices
 * @typedef {object} Kind
 * @property {(model: Model, state: Choices, size: Size) => Drawing} draw
 * @property {(model: Model, state: Choices) => Control[]} [controls]
 */

/** Knows the kinds of figure, and fits one into a window or an image. */
const Figures = (function () {
  /** Figures are laid out for this size. A larger image is magnified, so that its text is as easy to read. */
  const USUAL = { width: 960, height: 600 };

  /** A landscape window or image below this size gets smaller text, rather than cramped charts. */
  const COMPACT = { width: 760, height: 500 };

  /** The page scrolls rather than shrink by more than this. */
  const LEAST_PAGE_ZOOM = 0.78;
  /** A window below this width is not shrunk at all: its panels go one beneath the other. */
  const NARROW = COMPACT.width * LEAST_PAGE_ZOOM * 0.9;

  /** @type {Record<string, Kind<never, never>>} */
  const kinds = {};

  /**
   * @template Model, Choices
   * @param {string} name
   * @param {Kind<Model, Choices>} kind
   */
  function register(name, kind) {
    kinds[name] = kind;
  }

  /** @param {Figure} figure */
  function kindOf(figure) {
    return /** @type {Kind<object, State>} */ (kinds[figure.kind]);
  }

  /** @param {Figure} figure */
  function controls(figure) {
    return kindOf(figure).controls?.(figure.model, figure.state) ?? [];
  }

  /**
   * @param {Drawing} drawing
   * @param {number} width
   * @param {number} height
   * @param {number} zoom
   */
  function root(drawing, width, height, zoom) {
    const paper = { x: 0, y: 0, width: width / zoom, height: height / zoom };
    const attributes = {
      xmlns: "http://www.w3.org/2000/svg",
      width,
      height,
      viewBox: `0 0 ${paper.width} ${paper.height}`,
      "font-family": Theme.fontFamily,
      // Hinting would make scaled text wider than it was measured.
      "text-rendering": "geometricPrecision",
      role: host.interactive ? "group" : "img",
      "aria-label": drawing.description,
    };
    return Svg.element("svg", attributes, [Svg.rect(paper, { fill: Theme.paper }), drawing.svg]);
  }

  /**
   * A figure as wide as a window, and as high as the window unless it needs more.
   * @param {Figure} figure
   * @param {number} width
   * @param {number} height
   */
  function forWindow(figure, width, height) {
    const fitting = Math.min(1, width / COMPACT.width, height / COMPACT.height);
    const zoom = width < NARROW ? 1 : Math.max(LEAST_PAGE_ZOOM, fitting);
    // The charts do not stretch to fill a very tall window.
    const filled = Math.min(height, Math.max(800, width * 0.7));
    const size = { width: width / zoom, height: filled / zoom, scrolls: true };
    const drawing = kindOf(figure).draw(figure.model, figure.state, size);
    return root(drawing, width, Math.floor(drawing.height * zoom), zoom);
  }

  /**
   * A figure of exactly one size, shrunk as far as it takes to show all of it.
   * @param {Figure} figure
   * @param {number} width
   * @param {number} height
   */
  function forImage(figure, width, height) {
    /**
     * @param {number} zoom
     * @returns {string}
     */
    function shrunk(zoom) {
      const size = { width: width / zoom, height: height / zoom, scrolls: false };
      const drawing = kindOf(figure).draw(figure.model, figure.state, size);
      const fitting = size.height / drawing.height;
      // Smaller text also wraps less, so the zoom falls by at most a tenth before the figure is measured again.
      return fitting > 0.999 ? root(drawing, width, height, zoom) : shrunk(zoom * Math.max(0.9, fitting * 0.99));
    }
    const magnified = Math.max(1, Math.min(width / USUAL.width, height / USUAL.height));
    return shrunk(Math.min(magnified, width / (width > height ? COMPACT.width : COMPACT.width / 2)));
  }

  return { register, controls, forWindow, forImage };
})();
