package org.august.core.pvalue;

import java.util.Arrays;
import org.august.core.concurrent.Cache;
import org.august.core.resampling.Split;
import org.august.core.resampling.Statistic;
import org.august.core.resampling.Tolerance;
import org.august.core.statistic.Depths;
import org.august.core.statistic.SplitScorer;

/** The statistics of the paper's test: S at each depth, and the symmetries' contributions in standard units. */
final class DepthStatistics implements SplitStatistics {
    /** Ties can leave a symmetry with no variance to first order. It then gets this share of the mean variance. */
    private static final double LEAST_VARIANCE_SHARE = 0.01;

    private final Margins margins;
    private final Cache cache;

    /** For each symmetry, one over the variance that it has when the samples do not differ. */
    private final double[] precisions;

    private final Tolerance tolerance;

    DepthStatistics(Margins margins, AsymptoticDistribution asymptotic, Cache cache) {
        this.margins = margins;
        this.cache = cache;
        precisions = new double[margins.depths().symmetryCount()];
        double meanVariance = 0;
        for (int j = 0; j < precisions.length; j++) {
            meanVariance += asymptotic.covariance(j, j) / precisions.length;
        }
        for (int j = 0; j < precisions.length; j++) {
            precisions[j] = margins.effectiveSize()
                    / Math.max(asymptotic.covariance(j, j), LEAST_VARIANCE_SHARE * meanVariance);
        }
        double error = SplitScorer.roundingError(margins.depths(), margins.smaller(), margins.larger());
        tolerance = new Tolerance(meanVariance / margins.effectiveSize(), 2 * error * Math.sqrt(precisions.length));
    }

    @Override
    public int count() {
        return margins.depths().count();
    }

    @Override
    public Tolerance tolerance() {
        return tolerance;
    }

    @Override
    public Statistic<Split> newEvaluator() {
        Depths depths = margins.depths();
        SplitScorer scorer = new SplitScorer(depths, margins.smaller(), margins.larger(), cache);
        return (split, values) -> {
            double[] contributions = scorer.contributions(split);
            for (int i = 0; i < depths.count(); i++) {
                values[i] = depths.sumAt(i, contributions);
            }
            double largest = 0;
            for (int j = 0; j < contributions.length; j++) {
                largest = Math.max(largest, contributions[j] * precisions[j]);
            }
            values[depths.count()] = largest;
            return true;
        };
    }

    @Override
    public Observed observe(Split split) {
        Depths depths = margins.depths();
        double[] contributions =
                new SplitScorer(depths, margins.smaller(), margins.larger(), cache).contributions(split);
        double[] statistics = new double[depths.count()];
        Arrays.setAll(statistics, i -> depths.sumAt(i, contributions));
        return observed(statistics, squaredScores(contributions));
    }

    /** Every symmetry's contribution in units of its variance; 0 where it is negative. */
    double[] squaredScores(double[] contributions) {
        double[] scores = new double[precisions.length];
        Arrays.setAll(scores, j -> Math.max(0, contributions[j] * precisions[j]));
        return scores;
    }

    /** A squared score is a contribution on another scale, so the same tolerance serves it on that scale. */
    Observed observed(double[] statistics, double[] squaredScores) {
        double scale = tolerance.typicalSize();
        return new Observed(
                statistics,
                Arrays.stream(squaredScores)
                        .map(score -> tolerance.lowestEqual(score * scale) / scale)
                        .toArray());
    }
}
