package org.august.core.distribution;

import org.apache.commons.math3.special.Gamma;

/** Ratios of factorials in log space. Subtracting log-gammas would lose most digits for counts such as 1e12. */
public final class LogFactorials {
    private static final int TABLED = 256;
    private static final double[] TABLE = new double[TABLED];

    static {
        for (int k = 2; k < TABLED; k++) {
            TABLE[k] = Gamma.logGamma(k + 1.0);
        }
    }

    private LogFactorials() {}

    /** log(C(n, k) / C(n, base)). */
    public static double binomialRatio(long n, long k, long base) {
        return ratio(base, k) + ratio(n - base, n - k);
    }

    /** log(a! / b!). */
    private static double ratio(long a, long b) {
        if (a < TABLED && b < TABLED) {
            return TABLE[(int) a] - TABLE[(int) b];
        }
        if (a < b) {
            return -ratio(b, a);
        }
        if (b < TABLED - 1) {
            return ratio(a, TABLED - 1) + ratio(TABLED - 1, b);
        }
        double high = (double) a;
        double low = (double) b;
        double difference = (double) (a - b);
        return difference * (Math.log(high) - 1)
                + (low + 0.5) * Math.log1p(difference / low)
                + stirlingRemainder(high)
                - stirlingRemainder(low);
    }

    private static double stirlingRemainder(double k) {
        double inverse = 1 / k;
        return inverse * (1.0 / 12 - inverse * inverse / 360);
    }
}
