package org.august.core.pvalue;

import org.august.core.Depth;
import org.august.core.Progress;
import org.august.core.Sample;
import org.august.core.concurrent.Cache;
import org.august.core.distribution.Probabilities;
import org.august.core.resampling.SplitEnumerator;
import org.august.core.resampling.TieGroups;
import org.august.core.statistic.Depths;

/** The smallest p-value that a test could give for samples of given sizes and ties, however much they differed. */
public final class SmallestPValue {
    private SmallestPValue() {}

    /**
     * The smallest exact p-value over all ways to split the pooled values of two samples, each of at least 3 values.
     * It is 0 where there are over 20,000 splits: the most extreme of so many is too unlikely to stand in a test's way.
     */
    public static double of(Depth depth, Sample x, Sample y) {
        if (UnivariateTest.areEqualConstants(x, y)) {
            return 1;
        }
        if (Math.max(x.distinctCount(), y.distinctCount()) > SplitEnumerator.MOST_GROUPS) {
            return 0;
        }
        long smaller = Math.min(x.size(), y.size());
        Margins margins = new Margins(smaller, Depths.of(depth, smaller), TieGroups.of(x.sorted(), y.sorted(), 2));
        long splits =
                SplitEnumerator.count(margins.ties(), smaller, NullDistribution.MOST_AUTOMATIC_SPLITS, Progress.NONE);
        if (splits > NullDistribution.MOST_AUTOMATIC_SPLITS) {
            return 0;
        }
        Cache none = new Cache(0);
        SplitStatistics statistics = depth == Depth.BROAD
                ? new BroadStatistic(margins, none)
                : new DepthStatistics(margins, AsymptoticDistribution.of(margins, none), none);
        return Probabilities.withoutRoundingError(
                SplitDistribution.enumerate(margins, (int) splits, statistics).smallestPValue());
    }
}
