package org.august.plot;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.text.AttributedString;
import org.august.core.InvalidInputException;

/** Measures a line of text and turns it into shapes, in any script for which the machine has a font. */
final class Typesetter {
    private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

    private Typesetter() {}

    /** The width in pixels. On a machine without fonts it is a generous estimate. */
    static double width(String text, double size, boolean bold) {
        if (text.isEmpty()) {
            return 0;
        }
        return Fonts.installed()
                .map(fonts -> advance(fonts, text, bold) * size / Fonts.SIZE)
                .orElseGet(() -> size
                        * text.codePoints()
                                .mapToDouble(Typesetter::estimatedWidth)
                                .sum());
    }

    /** The outline of the text, from a point on its baseline. */
    static Shape outline(String text, double size, boolean bold, double left, double baseline) {
        Fonts fonts = Fonts.installed()
                .orElseThrow(
                        () -> new InvalidInputException(
                                "A PNG cannot be drawn, as Java finds no fonts on this machine. Install some"
                                        + " (on Debian: fontconfig, libharfbuzz0b and fonts-liberation), or use the page or the SVG."));
        Shape shape = isPlain(text)
                ? fonts.preferred(bold).createGlyphVector(SMOOTH, text).getOutline()
                : layout(fonts, text, bold).getOutline(null);
        double scale = size / Fonts.SIZE;
        return new AffineTransform(scale, 0, 0, scale, left, baseline).createTransformedShape(shape);
    }

    private static double advance(Fonts fonts, String text, boolean bold) {
        return isPlain(text)
                ? fonts.preferred(bold).getStringBounds(text, SMOOTH).getWidth()
                : layout(fonts, text, bold).getAdvance();
    }

    /** Printable ASCII is in every font and needs no shaping, so it can skip the much slower full layout. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static double estimatedWidth(int character) {
        return Character.isIdeographic(character) ? 1 : 0.6;
    }

    private static TextLayout layout(Fonts fonts, String text, boolean bold) {
        AttributedString styled = new AttributedString(text);
        styled.addAttribute(TextAttribute.RUN_DIRECTION, TextAttribute.RUN_DIRECTION_LTR);
        int start = 0;
        while (start < text.length()) {
            Font font = fonts.showing(text.codePointAt(start));
            int end = text.offsetByCodePoints(start, 1);
            while (end < text.length() && fonts.showing(text.codePointAt(end)).equals(font)) {
                end = text.offsetByCodePoints(end, 1);
            }
            styled.addAttribute(
                    TextAttribute.FONT, font.deriveFont(bold ? Font.BOLD : Font.PLAIN, Fonts.SIZE), start, end);
            start = end;
        }
        return new TextLayout(styled.getIterator(), SMOOTH);
    }
}
