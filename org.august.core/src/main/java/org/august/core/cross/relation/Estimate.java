package org.august.core.cross.relation;

import org.august.core.distribution.HeavyTail;

/**
 * A correlation in one sample.
 *
 * @param variance the variance of one row's influence on it
 * @param skewness the skewness of that influence, were the columns independent
 * @param size the number of rows
 * @param freedom the variance's degrees of freedom if the rows are in units; else infinite
 */
record Estimate(double correlation, double variance, double skewness, double size, double freedom) {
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
        return HeavyTail.deviate(
                fromStudent(beyond / error, Math.min(freedom, other.freedom)), HeavyTail.scale(skew, 0));
    }

    /** The normal deviate that is as rare as Student's t, by Wallace's approximation. */
    private static double fromStudent(double t, double degrees) {
        if (degrees == Double.POSITIVE_INFINITY) {
            return t;
        }
        double size = degrees > 0 ? Math.sqrt(degrees * Math.log1p(t * t / degrees)) : 0;
        return Math.copySign(size, t) * (8 * degrees + 1) / (8 * degrees + 3);
    }

    private double squaredError(double pooledVariance) {
        return (Math.max(variance, pooledVariance) + SMALL_SAMPLE_VARIANCE / size) / size;
    }
}
