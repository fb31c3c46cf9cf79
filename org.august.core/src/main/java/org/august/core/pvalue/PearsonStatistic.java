package org.august.core.pvalue;

import org.august.core.resampling.Split;
import org.august.core.resampling.Statistic;
import org.august.core.resampling.Tolerance;

/**
 * Pearson's statistic of a split in which each group of equal values is a category. A segment of several categories
 * that belong wholly to one sample contributes just what they would one by one.
 */
record PearsonStatistic(long smaller, long larger) implements SplitStatistics {
    @Override
    public int count() {
        return 1;
    }

    /** The deviations from the expected counts are rounded at the size of those counts. */
    @Override
    public Tolerance tolerance() {
        return new Tolerance(1, 8 * Math.ulp(1.0) * Math.sqrt((double) smaller));
    }

    @Override
    public Observed observe(Split split) {
        return new Observed(new double[] {of(split)}, new double[0]);
    }

    @Override
    public Statistic<Split> newEvaluator() {
        return (split, values) -> {
            values[0] = of(split);
            return true;
        };
    }

    double of(Split split) {
        long[] own = split.smallerBelow();
        long[] other = split.largerBelow();
        double share = (double) smaller / (double) (smaller + larger);
        double sum = 0;
        for (int segment = 0; segment < split.segments(); segment++) {
            long count = own[segment + 1] - own[segment];
            long size = count + other[segment + 1] - other[segment];
            double deviation = (double) count - share * (double) size;
            sum += deviation * deviation / (double) Math.max(1, size);
        }
        return sum / (share * (1 - share));
    }
}
