/**
 * @typedef {{x: number, y: number, width: number, height: number}} Box
 * @typedef {Record<string, string | number | undefined>} Attributes
 * @typedef {{svg: string, height: number}} Block Markup, and the height that it takes.
 */

/**
 * @typedef {object} Behaviour What part of a figure does in the page. Images leave it out.
 * @property {string[]} tip The lines of its tooltip, of which the first is the heading.
 * @property {string} [group] Makes it reachable by keyboard: Tab leads to the group, the arrow keys move within it.
 * @property {State} [set] Makes it a button that changes these properties of the state.
 * @property {boolean} [chosen] Whether it is the chosen one of a group of buttons.
 */

/** Writes SVG markup. Every attribute and text passes through `escape`, so that users' text stays text. */
const Svg = (function () {
  /** Characters that XML cannot hold: most controls, and halves of surrogate pairs. */
  const UNFIT = /[\ud800-\udbff][\udc00-\udfff]|[^\t\n -\ud7ff\ue000-\ufffd]/g;

  /** Most attributes are colours, keywords and coordinates, which one quick test lets through. */
  const HARMLESS = /^[\w #(),.:%-]*$/;

  /** @param {string} text */
  function escape(text) {
    return HARMLESS.test(text)
      ? text
      : text
          .replace(UNFIT, (found) => (found.length === 2 ? found : "\ufffd"))
          .replace(/[&<>"\n]/g, (special) => `&#${special.charCodeAt(0)};`);
  }

  /** @param {number} value */
  function round(value) {
    return Math.round(value * 100) / 100;
  }

  /**
   * @param {string} name
   * @param {Attributes} attributes Those that are undefined are left out.
   * @param {string[]} [children] Markup.
   */
  function element(name, attributes, children) {
    const written = Object.keys(attributes).map((key) => {
      const value = attributes[key];
      return value === undefined ? "" : ` ${key}="${typeof value === "number" ? round(value) : escape(value)}"`;
    });
    return `<${name}${written.join("")}${children ? `>${children.join("")}</${name}>` : "/>"}`;
  }

  /**
   * @param {Box} box
   * @param {Attributes} attributes
   */
  function rect(box, attributes) {
    const size = { width: Math.max(0, box.width), height: Math.max(0, box.height) };
    return element("rect", { x: box.x, y: box.y, ...size, ...attributes });
  }

  /**
   * A line through some points, or with a `fill` the area within them.
   * @param {[number, number][]} points
   * @param {Attributes} attributes
   */
  function path(points, attributes) {
    const d = points.map((point, i) => `${i ? "L" : "M"}${round(point[0])},${round(point[1])}`).join("");
    return element("path", { d, fill: "none", ...attributes });
  }

  /**
   * @param {number} x1
   * @param {number} y1
   * @param {number} x2
   * @param {number} y2
   * @param {Attributes} attributes
   */
  function line(x1, y1, x2, y2, attributes) {
    return element("line", { x1, y1, x2, y2, ...attributes });
  }

  /**
   * An invisible box over part of a figure, which answers to the mouse and the keyboard.
   * @param {Box} box
   * @param {Behaviour} behaviour
   */
  function target(box, behaviour) {
    if (!host.interactive) {
      return "";
    }
    return rect(box, {
      class: "target",
      rx: 3,
      role: behaviour.set ? "button" : behaviour.group && "img",
      "aria-label": behaviour.group && behaviour.tip.join(". "),
      "aria-pressed": behaviour.chosen === undefined ? undefined : String(behaviour.chosen),
      "data-tip": behaviour.tip.join("\n"),
      "data-group": behaviour.group,
      "data-set": behaviour.set && JSON.stringify(behaviour.set),
    });
  }

  return { escape, element, rect, path, line, target };
})();
