package org.august.core.pvalue;

import java.util.List;
import org.august.core.Depth;
import org.august.core.concurrent.Cache;
import org.august.core.distribution.GammaTail;
import org.august.core.resampling.Split;
import org.august.core.resampling.Statistic;
import org.august.core.resampling.Tolerance;
import org.august.core.statistic.Depths;
import org.august.core.statistic.EndsScorer;
import org.august.core.statistic.PooledRanks;
import org.august.core.statistic.ScoreMoments;
import org.august.core.statistic.SplitScorer;

/**
 * The statistic of the broad test: the logarithm of 2 / p1 + 1 / p2 + 2 / p3, for the shift, the shape and the ends.
 *
 * <p>The parts' p-values are approximations that depend only on the sizes and ties. That makes the statistic one fixed
 * function of a split, whose exact or permutation p-value is valid however rough the approximations are. They only set
 * the balance between the parts.
 */
final class BroadStatistic implements SplitStatistics {
    /** The weights of the shift, the shape and the ends. */
    static final List<Double> WEIGHTS = List.of(2.0, 1.0, 2.0);

    static final int SHIFT = 0;
    static final int SHAPE = 1;
    static final int ENDS = 2;

    /**
     * In small samples S varies less than its large-sample distribution says. Multiplying it by 1 + this r / (m n / N),
     * where r is the size of the subsample, roughly restores its tail.
     */
    private static final double SMALL_SAMPLE_FACTOR = 0.25;

    /**
     * The mean of 1 / p over the counts at the ends is discrete, and exceeds t with a probability of roughly 1 / (1.75
     * t).
     */
    private static final double LOG_ENDS_FACTOR = Math.log(1.75);

    /** Ties can leave a depth with no variance to first order. Its part then counts for nothing. */
    private static final double LEAST_MEAN = 1e-18;

    private final Margins margins;
    private final Cache cache;
    private final GammaTail[] tails;
    private final Tolerance tolerance;

    /** For margins at depth 1 and the finest depth, which may be the same. */
    BroadStatistic(Margins margins, Cache cache) {
        this.margins = margins;
        this.cache = cache;
        Depths depths = margins.depths();
        List<ScoreMoments> moments = ScoreMoments.of(depths, margins.ties(), cache);
        tails = new GammaTail[depths.count()];
        double rate = 0;
        for (int i = 0; i < tails.length; i++) {
            double size = margins.effectiveSize() + SMALL_SAMPLE_FACTOR * Depth.minimumSize(depths.depth(i));
            double mean = moments.get(i).mean();
            tails[i] = GammaTail.of(
                    mean / size, mean < LEAST_MEAN ? 0 : moments.get(i).variance() / (size * size));
            rate = Math.max(rate, tails[i].rate());
        }
        // The logarithm grows like rate times S, so its rounding error is that of S on this scale.
        double error = SplitScorer.roundingError(depths, margins.smaller(), margins.larger());
        tolerance = new Tolerance(1, 4 * error * Math.sqrt(rate * depths.symmetryCount()));
    }

    @Override
    public int count() {
        return 1;
    }

    @Override
    public Tolerance tolerance() {
        return tolerance;
    }

    @Override
    public Statistic<Split> newEvaluator() {
        Depths depths = margins.depths();
        SplitScorer scorer = new SplitScorer(depths, margins.smaller(), margins.larger(), cache);
        EndsScorer ends = new EndsScorer(margins.ties(), margins.smaller());
        double[] statistics = new double[depths.count()];
        double[] parts = new double[WEIGHTS.size()];
        return (split, values) -> {
            double[] contributions = scorer.contributions(split);
            for (int i = 0; i < statistics.length; i++) {
                statistics[i] = depths.sumAt(i, contributions);
            }
            writeParts(statistics, ends.logScore(split), parts);
            values[0] = combine(parts);
            return true;
        };
    }

    @Override
    public Observed observe(Split split) {
        double[] values = new double[1];
        newEvaluator().evaluate(split, values);
        return new Observed(values, new double[0]);
    }

    /** For the data, each part's log(1 / p); negative infinity for a part that these sizes and ties do not have. */
    double[] parts(double[] statisticByDepth, PooledRanks data) {
        double[] parts = new double[WEIGHTS.size()];
        writeParts(statisticByDepth, new EndsScorer(margins.ties(), margins.smaller()).logScore(data), parts);
        return parts;
    }

    /** The statistic, from each part's log(1 / p). */
    static double combine(double[] parts) {
        double largest = Math.max(parts[SHIFT], Math.max(parts[SHAPE], parts[ENDS]));
        double sum = 0;
        for (int part = 0; part < parts.length; part++) {
            sum += WEIGHTS.get(part) * Math.exp(parts[part] - largest);
        }
        return largest + Math.log(sum);
    }

    private void writeParts(double[] statisticByDepth, double ends, double[] parts) {
        parts[SHIFT] = tails[0].logInverse(statisticByDepth[0]);
        parts[SHAPE] = tails.length > 1 ? tails[1].logInverse(statisticByDepth[1]) : Double.NEGATIVE_INFINITY;
        parts[ENDS] = ends + LOG_ENDS_FACTOR;
    }
}
