package org.august.plot;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds a font for each character, as a browser does. */
final class Fonts {
    /** Text is laid out at this size and then scaled, so that hinting cannot distort it. */
    static final float SIZE = 100;

    private static final Optional<Fonts> INSTALLED = find();

    private final Font preferred;
    private final Font preferredBold;
    private final Font standard = new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    private final Map<Integer, Font> fallbacks = new ConcurrentHashMap<>();

    private Fonts() {
        // The families that the figures name. They have the same widths, so an SVG fits wherever it is opened.
        preferred = Stream.of("Arial", "Liberation Sans", "Helvetica")
                .map(family -> new Font(family, Font.PLAIN, 1))
                .filter(font -> font.getFamily().equals(font.getName()))
                .findFirst()
                .orElse(standard)
                .deriveFont(SIZE);
        preferredBold = preferred.deriveFont(Font.BOLD);
    }

    /** The machine's fonts; empty if it has none, or Java lacks the libraries to read them. */
    static Optional<Fonts> installed() {
        return INSTALLED;
    }

    private static Optional<Fonts> find() {
        try {
            return Optional.of(new Fonts());
        } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
            return Optional.empty();
        }
    }

    /** The font of most text, at {@link #SIZE}. */
    Font preferred(boolean bold) {
        return bold ? preferredBold : preferred;
    }

    /** A font that has a character, if any has. */
    Font showing(int character) {
        return preferred.canDisplay(character) ? preferred : fallbacks.computeIfAbsent(character, this::fallback);
    }

    private Font fallback(int character) {
        if (standard.canDisplay(character)) {
            return standard;
        }
        return Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                .filter(font -> font.canDisplay(character))
                .findFirst()
                .orElse(standard);
    }
}
