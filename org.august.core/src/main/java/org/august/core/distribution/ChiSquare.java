package org.august.core.distribution;

import org.apache.commons.math3.special.Gamma;

/** The upper tail of the chi-square distribution, as a logarithm so that it never underflows. */
public final class ChiSquare {
    /** Commons Math is used down to about here. Its result would lose digits, and then become 0, further out. */
    private static final double SMALLEST_DIRECT = 1e-280;

    private static final double NEGLIGIBLE = 1e-15;

    private ChiSquare() {}

    /** The natural logarithm of the probability of the value or more. */
    public static double logTail(double value, int degrees) {
        double shape = degrees / 2.0;
        double half = Math.max(0, value / 2);
        double logLeadingTerm = (shape - 1) * Math.log(half) - half - Gamma.logGamma(shape);
        if (half <= shape || logLeadingTerm > Math.log(SMALLEST_DIRECT)) {
            return Math.log(Gamma.regularizedGammaQ(shape, half));
        }
        // This far out, the terms of the asymptotic series fall quickly.
        double sum = 1;
        double term = 1;
        for (int k = 1; Math.abs(term) > NEGLIGIBLE; k++) {
            term *= (shape - k) / half;
            sum += term;
        }
        return logLeadingTerm + Math.log(sum);
    }
}
