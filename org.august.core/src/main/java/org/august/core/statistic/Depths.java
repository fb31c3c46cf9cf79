package org.august.core.statistic;

import java.util.stream.IntStream;
import org.august.core.Depth;

/**
 * The depths that one test looks at, in ascending order. A vector of symmetries holds those of each depth in turn.
 *
 * @param bits has bit d set for each depth d
 */
public record Depths(int bits) {
    /** The given depths, which may repeat. */
    public static Depths of(int... depths) {
        return new Depths(IntStream.of(depths).map(depth -> 1 << depth).reduce(0, (a, b) -> a | b));
    }

    /** The depths that a setting comes to when the smaller sample has the given size. */
    public static Depths of(Depth setting, long smallerSize) {
        int highest = setting.highestFor(smallerSize);
        return switch (setting) {
            case ALL -> of(IntStream.rangeClosed(1, highest).toArray());
            case BROAD -> of(1, highest);
            default -> of(highest);
        };
    }

    public int count() {
        return Integer.bitCount(bits);
    }

    public int highest() {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(bits);
    }

    /** The depth at the given index, from 0. */
    public int depth(int index) {
        return Integer.numberOfTrailingZeros(from(index));
    }

    /** Where the symmetries of the depth at the given index start in a vector of symmetries. */
    public int offset(int index) {
        // Depth d has 2^d - 1 symmetries, and 2^d is the value of its bit.
        return bits - from(index) - index;
    }

    /** The length of a vector of symmetries. */
    public int symmetryCount() {
        return bits - count();
    }

    /** The sum of the entries of a vector of symmetries that belong to the depth at the given index. */
    public double sumAt(int index, double[] symmetries) {
        double sum = 0;
        for (int j = offset(index), end = offset(index + 1); j < end; j++) {
            sum += symmetries[j];
        }
        return sum;
    }

    /** The bits of the depths from the given index on. */
    private int from(int index) {
        int rest = bits;
        for (int i = 0; i < index; i++) {
            rest &= rest - 1;
        }
        return rest;
    }
}
