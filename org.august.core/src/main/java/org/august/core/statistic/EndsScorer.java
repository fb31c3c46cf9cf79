package org.august.core.statistic;

import java.util.Arrays;
import org.august.core.distribution.FisherTest;
import org.august.core.distribution.LogSum;
import org.august.core.resampling.Split;
import org.august.core.resampling.TieGroups;

/**
 * Scores the ends of any split of the pooled values: the mean, over the {@link EndSizes sets} of extreme values, of one
 * over Fisher's p-value. Not thread-safe.
 */
public final class EndsScorer {
    /** Each set remembers its p-values for up to this many counts around the expected one. */
    private static final int MOST_REMEMBERED = 2048;

    private final long total;
    private final long smaller;
    private final long[] cuts;
    private final long[] smallerBeforeCut;
    private final CountedSet[] sets;

    /** For a smaller sample of the given size among the pooled values. */
    public EndsScorer(TieGroups ties, long smaller) {
        this.smaller = smaller;
        total = ties.total();
        cuts = EndSizes.cuts(ties);
        smallerBeforeCut = new long[cuts.length];
        sets = EndSizes.series(ties).stream().map(CountedSet::new).toArray(CountedSet[]::new);
    }

    /** The logarithm of the score of a split; negative infinity if the pooled values have no ends to count. */
    public double logScore(Split split) {
        split.countSmallerBefore(cuts, smallerBeforeCut);
        return logScore(smallerBeforeCut);
    }

    /** The logarithm of the score of the data itself. */
    public double logScore(PooledRanks data) {
        return logScore(data.countsOfSmallerBefore(cuts));
    }

    private double logScore(long[] before) {
        double sum = 0;
        for (CountedSet set : sets) {
            sum += set.inversePValue(set.count(before));
        }
        if (sum < Double.POSITIVE_INFINITY) {
            return Math.log(sum / Math.max(1, sets.length));
        }
        LogSum logs = new LogSum();
        for (CountedSet set : sets) {
            logs.add(-set.logPValue(set.count(before)));
        }
        return logs.log() - Math.log(sets.length);
    }

    private final class CountedSet {
        private final long size;
        private final int lowCut;
        private final int highCut;
        private final long firstRemembered;

        /** Zero where the count has not come up yet. */
        private final double[] inversePValues;

        CountedSet(EndSizes sizes) {
            size = sizes.size();
            lowCut = Arrays.binarySearch(cuts, sizes.low());
            highCut = Arrays.binarySearch(cuts, total - sizes.high());
            long expected = (long) ((double) size * (double) smaller / (double) total);
            firstRemembered = Math.max(0, expected - MOST_REMEMBERED / 2);
            inversePValues = new double[(int) Math.min(MOST_REMEMBERED, Math.min(size, smaller) + 1)];
        }

        long count(long[] before) {
            return before[lowCut] + smaller - before[highCut];
        }

        double logPValue(long count) {
            return FisherTest.logPValue(total, smaller, size, count);
        }

        double inversePValue(long count) {
            long index = count - firstRemembered;
            if (index < 0 || index >= inversePValues.length) {
                return Math.exp(-logPValue(count));
            }
            if (inversePValues[(int) index] == 0) {
                inversePValues[(int) index] = Math.exp(-logPValue(count));
            }
            return inversePValues[(int) index];
        }
    }
}
