package org.august.core.distribution;

import org.apache.commons.math3.special.Gamma;

/**
 * A quick approximation of a gamma distribution's upper tail, for weighing the parts of a combined statistic in every
 * draw. At y = rate x it is exp(-y) (1 + y / c)^(shape - 1), where c makes it exact far out.
 */
public record GammaTail(double rate, double power, double inverseC) {
    /** At shape 1 the formula for 1 / c is zero over zero, and has this limit. */
    private static final double INVERSE_C_AT_ONE = Math.exp(Gamma.GAMMA);

    /** The tail of the distribution with the given moments. Without variance, every value has a tail of 1. */
    public static GammaTail of(double mean, double variance) {
        if (!(variance > 0)) {
            return new GammaTail(0, 0, 0);
        }
        double power = mean * mean / variance - 1;
        double inverseC = Math.abs(power) < 1e-6 ? INVERSE_C_AT_ONE : Math.exp(-Gamma.logGamma(power + 1) / power);
        return new GammaTail(mean / variance, power, inverseC);
    }

    /** The logarithm of one over the probability of the value or more. */
    public double logInverse(double value) {
        double y = rate * Math.max(0, value);
        return Math.max(0, y - power * Math.log(1 + y * inverseC));
    }
}
