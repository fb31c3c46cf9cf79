package org.august.core;

import java.util.Locale;
import java.util.Optional;

/** The resolution of the test. Depth d cuts each sample into 2^d cells, and needs 2^(d+1) - 1 values a sample. */
public enum Depth {
    /** Depth 3, but 2 where a sample has under 30 values and 1 where it has under 14. */
    AUTOMATIC("auto", 3),
    ONE("1", 1),
    TWO("2", 2),
    THREE("3", 3),
    FOUR("4", 4),
    FIVE("5", 5),
    SIX("6", 6),
    /** The smallest p-value over those of depths 1 to 4 that the samples allow, calibrated to be one valid test. */
    ALL("all", 4),
    /**
     * The broad test, which also sees a few extreme values. It combines depth 1, the finest depth up to 4 that is
     * strong for the sizes, and counts of the lowest and highest values into one valid test.
     *
     * @since 1.1
     */
    BROAD("broad", 4);

    private final String text;
    private final int highest;

    Depth(String text, int highest) {
        this.text = text;
        this.highest = highest;
    }

    /** The fixed depth from 1 to 6. */
    public static Depth of(int depth) {
        return parse(Integer.toString(depth));
    }

    /** Reads "auto", "all", "broad" or a number from 1 to 6. */
    public static Depth parse(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        for (Depth depth : values()) {
            if (depth.text.equals(wanted)) {
                return depth;
            }
        }
        throw new InvalidInputException(
                "There is no depth '" + text + "'. Choose auto, all, broad or a depth from 1 to 6.");
    }

    /** The number of values that each sample needs at the given depth. */
    public static int minimumSize(int depth) {
        return (2 << depth) - 1;
    }

    /** Whether this is one of the depths 1 to 6. */
    public boolean isFixed() {
        return this != AUTOMATIC && this != ALL && this != BROAD;
    }

    /** The highest depth that is used when the smaller sample has the given size; never below 1. */
    public int highestFor(long smallerSize) {
        // A depth is weak near its minimum size, so one that the test chooses must have twice that.
        long margin = this == AUTOMATIC || this == BROAD ? 2 : 1;
        int depth = highest;
        while (depth > 1 && smallerSize < margin * minimumSize(depth)) {
            depth--;
        }
        return depth;
    }

    /** What to tell the user if this depth was chosen but is lowered for a smaller sample of the given size. */
    public Optional<String> warningFor(long smallerSize) {
        int used = highestFor(smallerSize);
        return isFixed() && used < highest
                ? Optional.of("Depth " + highest + " needs " + minimumSize(highest) + " values in each sample, but one"
                        + " has only " + smallerSize + ". Depth " + used + " was used instead.")
                : Optional.empty();
    }

    /** The text that {@link #parse} reads. */
    @Override
    public String toString() {
        return text;
    }
}
