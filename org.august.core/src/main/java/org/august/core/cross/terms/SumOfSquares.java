package org.august.core.cross.terms;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.august.core.distribution.WeightedChiSquare;

/** A term of several features: their squared deviates, each weighted by its variance. Its limit is a sum of chi-squares. */
final class SumOfSquares {
    private final int from;
    private final double[] variances;
    private final WeightedChiSquare limit;

    /** The mean, and the degrees of freedom of the one chi-square that has the limit's skewness. */
    private final double mean;

    private final double freedom;
    private final double scale;

    /** For a term in which at least one feature varies. */
    SumOfSquares(Slice slice, NullMoments moments) {
        from = slice.from();
        variances = new double[slice.size()];
        for (int i = 0; i < variances.length; i++) {
            variances[i] = moments.variance(from + i);
        }
        double[] weights = new SingularValueDecomposition(new Array2DRowRealMatrix(moments.covariance(slice), false))
                .getSingularValues();
        limit = new WeightedChiSquare(weights);
        double sum = 0;
        double squares = 0;
        double cubes = 0;
        for (double weight : weights) {
            sum += weight;
            squares += weight * weight;
            cubes += weight * weight * weight;
        }
        mean = sum;
        scale = cubes / squares;
        freedom = squares / (scale * scale);
    }

    /** The natural logarithm of the p-value in the limit. */
    double logPValue(double[] deviates) {
        return limit.logTail(value(deviates));
    }

    /**
     * A normal deviate whose upper tail is about the p-value, by Pearson's three moments and Wilson and Hilferty's cube
     * root. It is far quicker than the limit's own tail, and permutations calibrate whatever error it has.
     */
    double approximateDeviate(double[] deviates) {
        double chiSquare = Math.max(0, freedom + (value(deviates) - mean) / scale);
        double variance = 2 / (9 * freedom);
        return (Math.cbrt(chiSquare / freedom) - 1 + variance) / Math.sqrt(variance);
    }

    private double value(double[] deviates) {
        double sum = 0;
        for (int i = 0; i < variances.length; i++) {
            sum += variances[i] * deviates[from + i] * deviates[from + i];
        }
        return sum;
    }
}
