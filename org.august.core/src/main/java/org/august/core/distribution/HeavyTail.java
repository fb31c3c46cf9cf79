package org.august.core.distribution;

/**
 * Corrects the normal approximation for a standardised sum whose tail is heavier than normal, as that of a few skewed
 * or rare values is. The tail is taken to be sub-gamma: the sum reaches r + c r^2 / 2 as often as a normal variable
 * reaches r. This matches the leading terms of the Cornish-Fisher expansion, and unlike it stays monotone.
 */
public final class HeavyTail {
    /** What a unit of kurtosis adds to c in that expansion at r = 3.5, where a test among many is decided. */
    private static final double PER_KURTOSIS = 0.22;

    /** A gamma distribution has this times its squared skewness as excess kurtosis, which c already covers. */
    private static final double KURTOSIS_OF_GAMMA = 1.5;

    private HeavyTail() {}

    /** The c of the upper tail; 0 where that is no heavier than normal. Negate the skewness for the lower tail. */
    public static double scale(double skewness, double excessKurtosis) {
        double beyondGamma = Math.max(0, excessKurtosis - KURTOSIS_OF_GAMMA * skewness * skewness);
        return Math.max(0, skewness / 3 + PER_KURTOSIS * beyondGamma);
    }

    /** The normal deviate r that is as rare as a standardised sum, and has its sign. */
    public static double deviate(double standardised, double scale) {
        return 2 * standardised / (1 + Math.sqrt(1 + 2 * scale * Math.abs(standardised)));
    }
}
