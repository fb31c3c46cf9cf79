package org.august.core.outcome;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A reason to distrust a test's result, with what to do about it.
 *
 * @since 1.1
 */
public final class Caution {

    /** What a caution is about. */
    public enum Kind {
        /** The samples differ in their most extreme values, which the chosen test barely sees. */
        EXTREMES,
        /** Values differ only by round-off or single precision. */
        ROUNDING,
        /** The column is an identifier or a row counter. */
        IDENTIFIER,
        /** Each row resembles the one before, so the rows are not independent. */
        SERIAL,
        /** The two columns look like paired measurements. */
        LOOKS_PAIRED,
        /** The counts look like survey weights. */
        LOOKS_WEIGHTED,
        /** The samples are too small for any result to reach the level. */
        TOO_SMALL;

        /** Returns the name for scripts, such as "looks-paired". */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Kind kind;
    private final String sentence;

    /** Makes a caution whose sentence tells the user what was seen and what to do. */
    public Caution(Kind kind, String sentence) {
        this.kind = Objects.requireNonNull(kind, "kind");
        this.sentence = Objects.requireNonNull(sentence, "sentence");
    }

    /** Returns what the caution is about. */
    public Kind kind() {
        return kind;
    }

    /** Returns what was seen and what to do, for the user. */
    public String sentence() {
        return sentence;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Caution caution && kind == caution.kind && sentence.equals(caution.sentence);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, sentence);
    }

    @Override
    public String toString() {
        return kind.key() + ": " + sentence;
    }
}
