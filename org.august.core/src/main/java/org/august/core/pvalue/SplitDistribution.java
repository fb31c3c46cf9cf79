package org.august.core.pvalue;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.august.core.Progress;
import org.august.core.distribution.Probabilities;
import org.august.core.resampling.Batch;
import org.august.core.resampling.Split;
import org.august.core.resampling.SplitEnumerator;
import org.august.core.resampling.Statistic;
import org.august.core.resampling.Tolerance;

/** A null distribution that is given split by split, with the p-value that the test would give to each split. */
final class SplitDistribution {
    private static final double EQUAL_PROBABILITY = 1e-9;

    private final double[][] statistics;
    private final double[] weights;
    private final Tolerance tolerance;

    /**
     * Takes over the arrays.
     *
     * @param statistics by statistic and split
     * @param weights for each split, a number proportional to its probability
     */
    SplitDistribution(double[][] statistics, double[] weights, Tolerance tolerance) {
        this.statistics = statistics;
        this.weights = weights;
        this.tolerance = tolerance;
    }

    /** The exact distribution, for margins with the given number of splits. */
    static SplitDistribution enumerate(Margins margins, int splits, SplitStatistics statistics) {
        Statistic<Split> evaluator = statistics.newEvaluator();
        double[] values = new double[statistics.count() + 1];
        double[][] columns = new double[statistics.count()][splits];
        double[] weights = new double[splits];
        int[] next = {0};
        SplitEnumerator.forEach(margins.ties(), margins.smaller(), splits, Progress.NONE, (split, logWeight) -> {
            evaluator.evaluate(split, values);
            for (int i = 0; i < columns.length; i++) {
                columns[i][next[0]] = values[i];
            }
            weights[next[0]++] = Math.exp(logWeight);
        });
        return new SplitDistribution(columns, weights, statistics.tolerance());
    }

    /** The p-value of the most extreme split. */
    double smallestPValue() {
        return Arrays.stream(pValues()).min().orElseThrow();
    }

    /** The statistics for which the test is significant at the given level. */
    RejectionRegion rejectionRegion(double alpha) {
        double[] pValues = pValues();
        double[] bounds = new double[statistics.length];
        for (int i = 0; i < bounds.length; i++) {
            double largestAccepted = -Double.MAX_VALUE;
            for (int split = 0; split < weights.length; split++) {
                if (!Probabilities.isAtMost(pValues[split], alpha)) {
                    largestAccepted = Math.max(largestAccepted, statistics[i][split]);
                }
            }
            bounds[i] = tolerance.highestEqual(largestAccepted);
        }
        return new RejectionRegion(bounds);
    }

    /** With several statistics, a split is the more extreme the smaller its smallest p-value is. */
    private double[] pValues() {
        double[] pValues = tails(statistics[0], tolerance::lowestEqual);
        if (statistics.length == 1) {
            return pValues;
        }
        double[] extremeness = Arrays.stream(pValues).map(p -> -p).toArray();
        for (int i = 1; i < statistics.length; i++) {
            double[] own = tails(statistics[i], tolerance::lowestEqual);
            Arrays.setAll(extremeness, split -> Math.max(extremeness[split], -own[split]));
        }
        return tails(extremeness, minusP -> minusP * (1 + EQUAL_PROBABILITY));
    }

    /** For each value, the share of the weight that lies at values as large. */
    private double[] tails(double[] values, DoubleUnaryOperator lowestEqual) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int[] ranks = Arrays.stream(values)
                .mapToInt(value -> Batch.countBelow(sorted, lowestEqual.applyAsDouble(value)))
                .toArray();
        double[] fromRank = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            fromRank[ranks[i]] += weights[i];
        }
        for (int rank = fromRank.length - 2; rank >= 0; rank--) {
            fromRank[rank] += fromRank[rank + 1];
        }
        double[] tails = new double[values.length];
        Arrays.setAll(tails, i -> fromRank[ranks[i]] / fromRank[0]);
        return tails;
    }
}
