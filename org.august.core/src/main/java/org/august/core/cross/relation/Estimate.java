package org.august.core.cross.relation;

import org.august.core.distribution.HeavyTail;

/**
 * A correlation in one sample.
 *
 * @param variance the variance of one row's influence on it
 * @param skewness the skewness of that influence, were the columns independent
 * @param size the number of rows
 */
record Estimate(double correlation, double variance, double skewness, double size) {
    /** This over the size is added to a row's variance, which a few rows can put at 0 by lying on a line. */
    private static final double SMALL_SAMPLE_VARIANCE = 4;

    /**
     * By how much this correlation exceeds another, as a normal deviate. It errs towards 0: a sample whose variance seems
     * less than the pooled one is given that.
     *
     * @param allowance the part of the difference that something other than a changed relation may explain
     */
    double deviateAgainst(Estimate other, double allowance) {
        double pooled = (size * variance + other.size * other.variance) / (size + other.size);
        double error = Math.sqrt(squaredError(pooled) + other.squaredError(pooled));
        double difference = correlation - other.correlation;
        double beyond = Math.copySign(Math.max(0, Math.abs(difference) - allowance), difference);
        double skew = Math.max(Math.abs(skewness) / Math.sqrt(size), Math.abs(other.skewness) / Math.sqrt(other.size));
        return HeavyTail.deviate(beyond / error, HeavyTail.scale(skew, 0));
    }

    private double squaredError(double pooledVariance) {
        return (Math.max(variance, pooledVariance) + SMALL_SAMPLE_VARIANCE / size) / size;
    }
}
