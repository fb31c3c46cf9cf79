package org.august.core.design;

import org.august.core.statistic.Vectors;

/**
 * The difference between the samples' mean scores, with two estimates of its variance. Each estimate can be far too
 * small where the other is right, so a statistic is divided by the larger.
 *
 * @param difference by score, the mean in X less the mean in Y
 * @param variance the estimate that the p-value mostly rests on
 * @param leastVariance the other estimate
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record Contrast(double[] difference, double[] variance, double[] leastVariance) {
    /** A variance below this is the rounding error of scores that are all equal. */
    private static final double NO_VARIANCE = 1e-26;

    /** The mean of two independent contrasts, in which the other one has the given weight. */
    Contrast mixedWith(Contrast other, double weight) {
        double rest = 1 - weight;
        return new Contrast(
                Vectors.combination(rest, difference, weight, other.difference),
                Vectors.combination(rest * rest, variance, weight * weight, other.variance),
                Vectors.combination(rest * rest, leastVariance, weight * weight, other.leastVariance));
    }

    /**
     * A part's sum of squared differences over that of their variances; for the ends, the largest single such ratio.
     */
    double statistic(Part part) {
        return part.isJudgedSingly() ? largestSquaredScore(part.from(), part.to()) : ratio(part.from(), part.to());
    }

    /** One score's squared difference in units of its variance. */
    double squaredScore(int index) {
        return ratio(index, index + 1);
    }

    double largestSquaredScore(int from, int to) {
        double largest = 0;
        for (int index = from; index < to; index++) {
            largest = Math.max(largest, squaredScore(index));
        }
        return largest;
    }

    private double ratio(int from, int to) {
        double squares = 0;
        double first = 0;
        double second = 0;
        for (int j = from; j < to; j++) {
            squares += difference[j] * difference[j];
            first += variance[j];
            second += leastVariance[j];
        }
        double larger = Math.max(first, second);
        return larger > NO_VARIANCE ? squares / larger : 0;
    }
}
