package org.august.core.explanation;

import java.util.List;
import java.util.Objects;
import org.august.core.outcome.ValueScale;
import org.jspecify.annotations.Nullable;

/**
 * The values that a finding quotes and a figure shades, with each sample's count of them. They are the values in a
 * range, bounds included, or else those outside it: "below 16" is outside the range from 16 to infinity.
 *
 * @since 1.1
 */
public final class Highlight {

    /** What the highlighted values allow one to say. A direction is that of the other sample against the reference. */
    public enum Kind {
        /** The other sample lies wholly below the reference. */
        ALL_LOWER,
        /** The other sample lies wholly above the reference. */
        ALL_HIGHER,
        /** The other sample tends to be lower: one bound carries most of the gap. */
        LOWER,
        /** The other sample tends to be higher. */
        HIGHER,
        /** The other sample is in excess in a range around the reference's median. */
        MIDDLE,
        /** The other sample is in excess on both sides of such a range. */
        ENDS,
        /** The shares differ in a narrow range, or in one away from the reference's median. Either sample may be in excess. */
        RANGE,
        /** One value makes the difference, such as a code for "unknown" or a cap. Either sample may be in excess. */
        VALUE,
        /** A few values at one end or both make the difference. Either sample may be in excess. */
        EXTREMES
    }

    private final Kind kind;
    private final Range range;
    private final boolean outside;
    private final long countX;
    private final long countY;
    private final long countBelowRange;

    Highlight(Kind kind, Range range, boolean outside, long countX, long countY, long countBelowRange) {
        this.kind = Objects.requireNonNull(kind, "kind");
        this.range = Objects.requireNonNull(range, "range");
        this.outside = outside;
        this.countX = countX;
        this.countY = countY;
        this.countBelowRange = countBelowRange;
    }

    Highlight as(Kind newKind) {
        return new Highlight(newKind, range, outside, countX, countY, countBelowRange);
    }

    /** Returns what the values allow one to say. */
    public Kind kind() {
        return kind;
    }

    /** Returns the range that the values lie in or outside. */
    public Range range() {
        return range;
    }

    /** Returns whether the values are those outside the range. */
    public boolean isOutside() {
        return outside;
    }

    /** Returns how many of one sample's values are highlighted. */
    public long count(Side side) {
        return Objects.requireNonNull(side, "side") == Side.X ? countX : countY;
    }

    /** Returns how many values of both samples together lie below the range, which places it among them. */
    public long countBelowRange() {
        return countBelowRange;
    }

    /** Returns whether one value alone is highlighted. */
    public boolean isOneValue() {
        return !outside && range.isOneValue();
    }

    /** Returns whether everything below a bound is highlighted. */
    public boolean hasLowEnd() {
        return outside && range.lower() > Double.NEGATIVE_INFINITY;
    }

    /** Returns whether everything above a bound is highlighted. */
    public boolean hasHighEnd() {
        return outside && range.upper() < Double.POSITIVE_INFINITY;
    }

    /** Returns the values in words: "-999", "in the range 3 to 8", "before 2024-03-01" or "below 2 or above 9". */
    public String where(ValueScale scale) {
        return new ScaleWords(Objects.requireNonNull(scale, "scale")).where(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Highlight highlight && parts().equals(highlight.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return kind + " " + where(ValueScale.NUMBERS) + ": " + countX + " of X, " + countY + " of Y";
    }

    private List<Object> parts() {
        return List.of(kind, range, outside, countX, countY, countBelowRange);
    }
}
