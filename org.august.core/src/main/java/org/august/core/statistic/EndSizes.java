package org.august.core.statistic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.august.core.resampling.TieGroups;

/**
 * One set of extreme values that the test of the ends counts: the lowest of the pooled values, the highest, or both.
 *
 * @param low how many of the lowest values are in the set
 * @param high how many of the highest values are in it
 */
public record EndSizes(long low, long high) {
    /** Six values that all belong to one of two equal samples are the fewest that reach level 0.05. */
    private static final int FIRST_SIZE = 6;

    /** Ties can shrink a set. One with fewer values than this tells too little to be worth counting. */
    private static final int SMALLEST_SIZE = 3;

    /** The ends reach to an eighth of the pooled values, from where AUGUST's own cells see a difference well. */
    private static final int REACH = 8;

    /**
     * The sets for pooled data of the given size. For k = 6, 8, 12, 16, 24, ... they hold the k lowest values, the k
     * highest, and k / 2 of each. A set is shrunk where it would part equal values, so it depends on the ties alone.
     *
     * @param lowest gives the most low values, up to a number, that can be cut off without parting equal ones
     * @param highest likewise for the high values
     */
    static List<EndSizes> series(long total, LongUnaryOperator lowest, LongUnaryOperator highest) {
        Set<EndSizes> sets = new LinkedHashSet<>();
        for (long k = FIRST_SIZE; k <= total / REACH; k += k / (Long.bitCount(k) + 1)) {
            sets.add(new EndSizes(lowest.applyAsLong(k), 0));
            sets.add(new EndSizes(0, highest.applyAsLong(k)));
            sets.add(new EndSizes(lowest.applyAsLong(k / 2), highest.applyAsLong(k / 2)));
        }
        sets.removeIf(set -> set.size() < SMALLEST_SIZE);
        return List.copyOf(sets);
    }

    /** The sets for pooled data with the given ties. */
    static List<EndSizes> series(TieGroups ties) {
        long total = ties.total();
        return series(total, ties::cutAtOrBefore, size -> total - ties.cutAtOrAfter(total - size));
    }

    /** The pooled ranks, in ascending order, at which the sets for the given ties begin or end. */
    public static long[] cuts(TieGroups ties) {
        return series(ties).stream()
                .flatMapToLong(set -> LongStream.of(set.low(), ties.total() - set.high()))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The number of values in the set. */
    public long size() {
        return low + high;
    }
}
