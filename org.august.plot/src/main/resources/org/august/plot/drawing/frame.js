/**
 * @typedef {object} Heading
 * @property {string} title
 * @property {string} verdict A few words for a badge; none if empty.
 * @property {boolean} emphasised Whether the badge stands out.
 * @property {string} detail What stands beside the badge, such as the p-value.
 */

/** @typedef {{label: string, fill: string, stroke?: string, bold?: boolean}} LegendEntry */

/** What surrounds the charts: heading, legend and footer. */
const Frame = (function () {
  /** More warnings than this would crowd out the charts, so the rest are only counted. A page can scroll. */
  const MOST_NOTICES = { image: 5, page: 12 };
  /** Below this width a side panel goes beneath the main chart. */
  const WIDE = 660;

  /**
   * Warnings in a tinted box, one beneath the other.
   * @param {string[]} notices
   * @param {{x: number, y: number, width: number}} place
   * @param {number} most
   * @returns {Block}
   */
  function noticeBox(notices, place, most) {
    if (notices.length === 0) {
      return { svg: "", height: 0 };
    }
    const rest = `And ${Axis.count(notices.length - most + 1)} more: see the run's warnings and the results' messages.`;
    const shown = notices.length > most ? [...notices.slice(0, most - 1), rest] : notices;
    const style = { colour: Theme.warning };
    let height = 5;
    const drawn = shown.map((notice) => {
      const y = place.y + height;
      const text = Label.paragraph(notice, { x: place.x + 22, y, width: place.width - 30 }, style, 8);
      height += text.height + 3;
      return Label.line("!", place.x + 10, y + 12, { ...style, bold: true }) + text.svg;
    });
    const box = Svg.rect(
      { ...place, height: height + 2 },
      { rx: 3, fill: Theme.warningTint, stroke: Theme.warningEdge }
    );
    return { svg: box + drawn.join(""), height: height + 12 };
  }

  /**
   * The title, the verdict, the finding and any warnings, from the top of the figure.
   * @param {Heading} heading
   * @param {string} finding
   * @param {string[]} notices
   * @param {Size} size
   * @returns {Block}
   */
  function header(heading, finding, notices, size) {
    const x = Theme.margin;
    const width = size.width - 2 * x;
    const titleStyle = { size: 18, bold: true };
    const badgeStyle = { bold: true, colour: heading.emphasised ? Theme.paper : Theme.ink };
    const badgeWidth = heading.verdict ? Label.width(heading.verdict, badgeStyle) + 20 : 0;
    const verdictWidth = heading.verdict ? badgeWidth + 10 + Label.width(heading.detail, {}) : 0;

    const title = Label.paragraph(heading.title, { x, y: 14, width }, titleStyle, 3);
    const beside = !heading.verdict || Label.width(heading.title, titleStyle) + 24 + verdictWidth <= width;
    const badge = { x: beside ? x + width - verdictWidth : x, y: beside ? 15 : 18 + title.height, height: 22 };
    const detailBelow = verdictWidth > width;
    const verdict = [
      Svg.rect({ ...badge, width: badgeWidth }, { rx: 11, fill: heading.emphasised ? Theme.other : Theme.rule }),
      Label.line(heading.verdict, badge.x + 10, badge.y + 15, badgeStyle),
      Label.line(heading.detail, detailBelow ? x : badge.x + badgeWidth + 10, badge.y + (detailBelow ? 38 : 15), {
        maxWidth: width + 1,
      }),
    ];

    const y = (beside ? 14 + title.height : badge.y + (detailBelow ? 42 : 22)) + 6;
    const sentence = Label.paragraph(finding, { x, y, width }, { size: 15 }, 12);
    const most = size.scrolls ? MOST_NOTICES.page : MOST_NOTICES.image;
    const warnings = noticeBox(notices, { x, y: y + sentence.height + 8, width }, most);
    return {
      svg: title.svg + (heading.verdict ? verdict.join("") : "") + sentence.svg + warnings.svg,
      height: y + sentence.height + Math.max(12, 8 + warnings.height),
    };
  }

  /**
   * Swatches and their labels, in as many rows as they need.
   * @param {LegendEntry[]} entries
   * @param {{x: number, y: number, width: number}} place
   * @returns {Block}
   */
  function legend(entries, place) {
    let x = 0;
    let y = 0;
    let rowHeight = 0;
    const drawn = entries.map((entry) => {
      const style = { bold: entry.bold };
      const width = 19 + Label.width(entry.label, style);
      if (x > 0 && x + width > place.width) {
        x = 0;
        y += rowHeight;
      }
      const left = place.x + x;
      const label = Label.paragraph(entry.label, { x: left + 19, y: place.y + y, width: place.width - 19 }, style, 3);
      const swatch = { x: left + 1, y: place.y + y + 2, width: 12, height: 12 };
      x += width + 16;
      rowHeight = label.height + 3;
      return Svg.rect(swatch, { fill: entry.fill, stroke: entry.stroke, "stroke-width": 1.5 }) + label.svg;
    });
    return { svg: drawn.join(""), height: y + rowHeight };
  }

  /**
   * The small print. It is drawn from the top of the figure, to be moved with `at`.
   * @param {string} smallPrint
   * @param {number} figureWidth
   * @returns {Block}
   */
  function footer(smallPrint, figureWidth) {
    const place = { x: Theme.margin, y: 8, width: figureWidth - 2 * Theme.margin };
    const text = Label.paragraph(smallPrint, place, { size: 11, colour: Theme.muted }, 6);
    return { svg: text.svg, height: 8 + text.height + 10 };
  }

  /**
   * A block moved down.
   * @param {Block} block
   * @param {number} y
   */
  function at(block, y) {
    return Svg.element("g", { transform: `translate(0 ${Math.round(y)})` }, [block.svg]);
  }

  /**
   * The width of a panel beside the main chart: about a quarter, within what its labels need.
   * @param {number} inner The width between the figure's margins.
   */
  function sideWidth(inner) {
    return Math.min(280, Math.max(200, 0.24 * inner));
  }

  return { WIDE, header, legend, footer, at, sideWidth };
})();
