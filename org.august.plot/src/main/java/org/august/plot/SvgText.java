package org.august.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.august.core.Progress;

/**
 * Paints the text of a figure's SVG with Java's own text layout. The rasteriser would neither join Arabic letters nor
 * look in other fonts for a character. This reads only what our scripts write, in which users' text holds no brackets.
 */
final class SvgText {
    /** An element as {@code Label.line} writes it in label.js. */
    private static final String TEXT = "<text x=\"(?<x>[^\"]*)\" y=\"(?<y>[^\"]*)\" font-size=\"(?<size>[^\"]*)\""
            + "(?<bold> font-weight=\"bold\")? fill=\"(?<fill>[^\"]*)\"(?: text-anchor=\"(?<anchor>[^\"]*)\")?>"
            + "(?<text>[^<]*)</text>";

    /** The start of a group, which may move and then turn what it holds. */
    private static final String GROUP =
            "<g(?: transform=\"translate\\((?<dx>[^ ]*) (?<dy>[^)]*)\\)(?: rotate\\((?<degrees>[^)]*)\\))?\")?[ >]";

    private static final Pattern PART = Pattern.compile(TEXT + "|(?<group>" + GROUP + ")|</g>");
    private static final Pattern VIEW_WIDTH = Pattern.compile("viewBox=\"0 0 ([^ ]*) ");
    private static final Pattern ESCAPED = Pattern.compile("&#(\\d+);");

    private SvgText() {}

    /** The figure without its text. */
    static String removed(String svg) {
        return PART.matcher(svg).replaceAll(part -> part.group().startsWith("<text") ? "" : "$0");
    }

    /** Paints the figure's text onto an image of the given width. */
    static void paint(String svg, Graphics2D graphics, int width, Progress progress) {
        double viewWidth = Double.parseDouble(
                VIEW_WIDTH.matcher(svg).results().findFirst().orElseThrow().group(1));
        graphics.scale(width / viewWidth, width / viewWidth);
        Deque<AffineTransform> outer = new ArrayDeque<>();
        for (Matcher part = PART.matcher(svg); part.find(); ) {
            if (part.group("text") != null) {
                progress.checkCancelled();
                paintLine(part, graphics);
            } else if (part.group("group") != null) {
                outer.push(graphics.getTransform());
                graphics.translate(number(part, "dx"), number(part, "dy"));
                graphics.rotate(Math.toRadians(number(part, "degrees")));
            } else {
                graphics.setTransform(outer.pop());
            }
        }
    }

    private static void paintLine(Matcher element, Graphics2D graphics) {
        String text = ESCAPED.matcher(element.group("text"))
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1)))));
        double size = number(element, "size");
        boolean bold = element.group("bold") != null;
        String anchor = element.group("anchor");
        double before = "end".equals(anchor) ? 1 : "middle".equals(anchor) ? 0.5 : 0;
        double left = number(element, "x") - before * Typesetter.width(text, size, bold);
        graphics.setColor(Color.decode(element.group("fill")));
        graphics.fill(Typesetter.outline(text, size, bold, left, number(element, "y")));
    }

    /** The number in a named group of the match, or 0 if the attribute is absent. */
    private static double number(Matcher match, String name) {
        String number = match.group(name);
        return number == null ? 0 : Double.parseDouble(number);
    }
}
