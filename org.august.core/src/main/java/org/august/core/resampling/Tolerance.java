package org.august.core.resampling;

/**
 * Says which values of a statistic count as equal. A draw that ties with the data must be a hit, although its statistic
 * was rounded along another path. The statistics here are sums of products of two like terms, so an error in the terms
 * enters in proportion to the root of the sum.
 *
 * @param typicalSize the size of the statistic by chance, which sets the tolerance for values near zero
 * @param termError the largest rounding error of the sum, divided by the root of its size
 */
public record Tolerance(double typicalSize, double termError) {
    private static final double RELATIVE = 1e-10;

    /** The least value that counts as equal to the given one. */
    public double lowestEqual(double statistic) {
        return statistic - around(statistic);
    }

    /** The greatest value that counts as equal to the given one. */
    public double highestEqual(double statistic) {
        return statistic + around(statistic);
    }

    private double around(double statistic) {
        double size = Math.abs(statistic) + typicalSize;
        return RELATIVE * size + termError * Math.sqrt(size);
    }
}
