package org.august.core.outcome;

import java.util.Objects;
import java.util.OptionalDouble;

/**
 * A test's result in plain words, with the two shares that the words quote.
 *
 * @since 1.1
 */
public final class Finding {
    private final String text;
    private final OptionalDouble shareX;
    private final OptionalDouble shareY;

    private Finding(String text, OptionalDouble shareX, OptionalDouble shareY) {
        this.text = Objects.requireNonNull(text, "text");
        this.shareX = shareX;
        this.shareY = shareY;
    }

    /** Returns a finding that quotes no shares. */
    public static Finding of(String text) {
        return new Finding(text, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** Returns a finding that quotes each sample's share of some values, from 0 to 1. */
    public static Finding quoting(String text, double shareX, double shareY) {
        return new Finding(text, OptionalDouble.of(shareX), OptionalDouble.of(shareY));
    }

    /** Returns this finding with some words ahead of its text. */
    public Finding after(String opening) {
        return new Finding(Objects.requireNonNull(opening, "opening") + text, shareX, shareY);
    }

    /** Returns the finding in a sentence or a few. */
    public String text() {
        return text;
    }

    /** Returns the share of X that the text quotes first, unrounded; empty if it quotes none. */
    public OptionalDouble shareX() {
        return shareX;
    }

    /** Returns the share of Y in the same values. */
    public OptionalDouble shareY() {
        return shareY;
    }

    @Override
    public String toString() {
        return text;
    }
}
