package org.august.core.distribution;

import org.apache.commons.math3.special.Erf;

/** The upper tail of the standard normal distribution, as a logarithm so that it never underflows. */
public final class Normal {
    /** From here on three terms of the asymptotic series give the tail to a relative error under 1e-7. */
    private static final double FAR_TAIL = 25;

    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    private Normal() {}

    /** The natural logarithm of the probability of being as far from 0 as z. */
    public static double logTwoTails(double z) {
        return Math.min(0, Math.log(2) + logTail(Math.abs(z)));
    }

    /** The natural logarithm of the probability of z or more. */
    public static double logTail(double z) {
        if (z < FAR_TAIL) {
            return Math.log(0.5 * Erf.erfc(z / Math.sqrt(2)));
        }
        double inverseSquare = 1 / (z * z);
        return -0.5 * z * z - Math.log(z) - LOG_ROOT_TWO_PI + Math.log1p(inverseSquare * (3 * inverseSquare - 1));
    }
}
