package org.august.core.diagnostics;

/**
 * The sums from which a correlation is computed. Those of several samples can be added up.
 *
 * @param products the sum of the products of the centred values
 * @param squaredProducts the sum of the squares of those products
 * @param scale what {@code products} would be if the correlation were 1
 */
record Correlation(double products, double squaredProducts, double scale) {

    /** The sums of no values. */
    static final Correlation NONE = new Correlation(0, 0, 0);

    /** Correlates two arrays of equal length. */
    static Correlation of(double[] a, double[] b) {
        double meanA = mean(a);
        double meanB = mean(b);
        double products = 0;
        double squaredProducts = 0;
        double squaresA = 0;
        double squaresB = 0;
        for (int i = 0; i < a.length; i++) {
            double product = (a[i] - meanA) * (b[i] - meanB);
            products += product;
            squaredProducts += product * product;
            squaresA += (a[i] - meanA) * (a[i] - meanA);
            squaresB += (b[i] - meanB) * (b[i] - meanB);
        }
        return new Correlation(products, squaredProducts, Math.sqrt(squaresA * squaresB));
    }

    /** Correlates each value of a centred series with the next, in units that do not depend on the series' scale. */
    static Correlation atLagOne(double[] centred) {
        double squares = sumOfSquares(centred);
        if (squares == 0) {
            return NONE;
        }
        double variance = squares / centred.length;
        double products = 0;
        double squaredProducts = 0;
        for (int i = 1; i < centred.length; i++) {
            double product = centred[i - 1] * centred[i];
            products += product;
            squaredProducts += product * product;
        }
        return new Correlation(products / variance, squaredProducts / (variance * variance), centred.length);
    }

    /** Subtracts the mean from each value, in place, and returns the array. */
    static double[] centre(double[] values) {
        double mean = mean(values);
        for (int i = 0; i < values.length; i++) {
            values[i] -= mean;
        }
        return values;
    }

    static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    static double sumOfSquares(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }

    Correlation plus(Correlation other) {
        return new Correlation(products + other.products, squaredProducts + other.squaredProducts, scale + other.scale);
    }

    Correlation minus(Correlation part) {
        return plus(new Correlation(-part.products, -part.squaredProducts, -part.scale));
    }

    /** Returns the correlation, or 0 where nothing varies. */
    double coefficient() {
        return scale > 0 ? products / scale : 0;
    }

    /**
     * Returns the sum of the products over its own standard error. Unlike the usual z-score, it stays small when a few
     * rare values happen to meet, as in a column that is nearly all zeros.
     */
    double robustZ() {
        return squaredProducts > 0 ? products / Math.sqrt(squaredProducts) : 0;
    }
}
