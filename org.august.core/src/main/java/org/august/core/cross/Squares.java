package org.august.core.cross;

import static org.august.core.cross.relation.Eighths.BINS;

import java.util.List;
import org.august.core.cross.Term.Kind;

/** The squares of a pair's checkerboard that a term counts. High is the upper half of a sample, and an end a quarter. */
final class Squares {
    private Squares() {}

    /**
     * Whether a term counts a square.
     *
     * @param columns the term's two columns
     * @param earlier the square's eighth in whichever of them comes first among the tested columns
     * @param later its eighth in the other
     */
    static boolean counts(Kind kind, List<Integer> columns, int earlier, int later) {
        boolean inOrder = columns.get(0) < columns.get(1);
        int first = inOrder ? earlier : later;
        int second = inOrder ? later : earlier;
        return switch (kind) {
            case TOGETHER -> isHigh(first) == isHigh(second);
            case OPPOSED -> isHigh(first) != isHigh(second);
            case BEND -> isHigh(first) == isAtEnd(second);
            case ENDS_TOGETHER -> isAtEnd(first) == isAtEnd(second);
            default -> throw notOfPair(kind);
        };
    }

    /** The share of a sample's rows on the squares that a term counts. */
    static double share(Kind kind, List<Integer> columns, long[] table) {
        long counted = 0;
        long all = 0;
        for (int cell = 0; cell < table.length; cell++) {
            counted += counts(kind, columns, cell / BINS, cell % BINS) ? table[cell] : 0;
            all += table[cell];
        }
        return (double) counted / (double) all;
    }

    static String description(Kind kind, String first, String second) {
        return switch (kind) {
            case TOGETHER -> "both are high or both low";
            case OPPOSED -> "one is high and the other low";
            case BEND -> first + " is high with " + second + " at either end, or low with it in the middle";
            case ENDS_TOGETHER -> "both are at an end or both in the middle";
            default -> throw notOfPair(kind);
        };
    }

    private static boolean isHigh(int eighth) {
        return eighth >= BINS / 2;
    }

    private static boolean isAtEnd(int eighth) {
        return eighth < BINS / 4 || eighth >= BINS - BINS / 4;
    }

    private static IllegalArgumentException notOfPair(Kind kind) {
        return new IllegalArgumentException("Only the term of a pair has a checkerboard, and this is " + kind.key());
    }
}
