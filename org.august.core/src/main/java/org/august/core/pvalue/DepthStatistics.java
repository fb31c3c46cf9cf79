package org.august.core.pvalue;

import java.util.List;
import org.august.core.concurrent.Cache;
import org.august.core.resampling.Split;
import org.august.core.resampling.Statistic;
import org.august.core.resampling.Tolerance;
import org.august.core.statistic.Cells;
import org.august.core.statistic.Depths;
import org.august.core.statistic.SplitScorer;

/** The statistics of the paper's test: S at each depth, and the symmetries' contributions in standard units. */
final class DepthStatistics implements SplitStatistics {
    /** Ties can leave a symmetry with no variance to first order. It then gets this share of the mean variance. */
    private static final double LEAST_VARIANCE_SHARE = 0.01;

    private final Design design;
    private final Cache cache;

    /** For each symmetry, one over the variance that it has when the samples do not differ. */
    private final double[] precisions;

    private final Tolerance tolerance;

    DepthStatistics(Design design, AsymptoticDistribution asymptotic, Cache cache) {
        this.design = design;
        this.cache = cache;
        precisions = new double[design.depths().symmetryCount()];
        double meanVariance = 0;
        for (int j = 0; j < precisions.length; j++) {
            meanVariance += asymptotic.covariance(j, j) / precisions.length;
        }
        for (int j = 0; j < precisions.length; j++) {
            precisions[j] =
                    design.effectiveSize() / Math.max(asymptotic.covariance(j, j), LEAST_VARIANCE_SHARE * meanVariance);
        }
        double error = SplitScorer.roundingError(design.depths(), design.smaller(), design.larger());
        tolerance = new Tolerance(meanVariance / design.effectiveSize(), 2 * error * Math.sqrt(precisions.length));
    }

    @Override
    public int count() {
        return design.depths().count();
    }

    @Override
    public Tolerance tolerance() {
        return tolerance;
    }

    @Override
    public Statistic<Split> newEvaluator() {
        Depths depths = design.depths();
        SplitScorer scorer = new SplitScorer(depths, design.smaller(), design.larger(), cache);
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

    /** For the cells at each depth, every symmetry's contribution in units of its variance; 0 where it is negative. */
    double[] squaredScores(List<Cells> cells) {
        double[] scores = new double[precisions.length];
        int symmetry = 0;
        for (Cells atDepth : cells) {
            for (double contribution : atDepth.contributions()) {
                scores[symmetry] = Math.max(0, contribution * precisions[symmetry]);
                symmetry++;
            }
        }
        return scores;
    }

    /** The least value that counts as being as large as the given squared score. */
    double lowestEqualScore(double squaredScore) {
        return tolerance.lowestEqual(squaredScore * tolerance.typicalSize()) / tolerance.typicalSize();
    }
}
