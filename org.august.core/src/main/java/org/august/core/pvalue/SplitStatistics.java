package org.august.core.pvalue;

import org.august.core.resampling.Split;
import org.august.core.resampling.Statistic;
import org.august.core.resampling.Tolerance;

/**
 * What a test computes from each split of the pooled values. The test's p-value is that of its one statistic, or the
 * smallest of several, calibrated.
 */
interface SplitStatistics {
    /** The number of statistics. */
    int count();

    /** Which values of a statistic count as equal. */
    Tolerance tolerance();

    /** What the data comes to if it is the given split. */
    Observed observe(Split split);

    /**
     * Makes an evaluator for one thread. It writes the statistics, and then the largest squared score of a symmetry.
     */
    Statistic<Split> newEvaluator();
}
