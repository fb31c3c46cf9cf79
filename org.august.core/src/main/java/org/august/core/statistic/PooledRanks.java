package org.august.core.statistic;

import java.util.Arrays;
import org.august.core.Sample;

/** Looks up ranks in two samples taken together, by bisection and without merging them. Ranks count from 0. */
public record PooledRanks(Sample x, Sample y) {
    public long total() {
        return x.size() + y.size();
    }

    /** How many of the values before a rank belong to X. Within a run of ties, those of Y count as coming first. */
    public long countOfXBefore(long rank) {
        long fewest = Math.max(0, rank - y.size());
        long most = Math.min(rank, x.size());
        while (fewest < most) {
            long middle = (fewest + most) >>> 1;
            if (x.valueAt(middle) < y.valueAt(rank - middle - 1)) {
                fewest = middle + 1;
            } else {
                most = middle;
            }
        }
        return fewest;
    }

    /**
     * For ranks that part no ties, how many values of the smaller sample come before each; of X if the sizes are equal.
     */
    public long[] countsOfSmallerBefore(long[] ranks) {
        return Arrays.stream(ranks)
                .map(rank -> x.size() <= y.size() ? countOfXBefore(rank) : rank - countOfXBefore(rank))
                .toArray();
    }

    public double valueAt(long rank) {
        long fromX = countOfXBefore(rank);
        return Math.min(valueOrInfinity(x, fromX), valueOrInfinity(y, rank - fromX));
    }

    public long countBelow(double value) {
        return x.countBelow(value) + y.countBelow(value);
    }

    public long countAbove(double value) {
        return total() - x.countAtMost(value) - y.countAtMost(value);
    }

    private static double valueOrInfinity(Sample sample, long rank) {
        return rank < sample.size() ? sample.valueAt(rank) : Double.POSITIVE_INFINITY;
    }
}
