package org.august.core.distribution;

/** Keeps rounding error from deciding a verdict. An exact p-value is a fraction, and often equals the level exactly. */
public final class Probabilities {
    /** The relative error that summing the probabilities of millions of splits can leave. */
    private static final double ROUNDING_ERROR = 1e-11;

    /** The range of the significance levels that people use. */
    private static final double SMALLEST_LEVEL = 1e-9;

    private static final double LARGEST_LEVEL = 0.25;

    private Probabilities() {}

    /** Whether a p-value is at most the level, or above it by no more than rounding error. */
    public static boolean isAtMost(double pValue, double level) {
        return pValue <= level * (1 + ROUNDING_ERROR);
    }

    /**
     * The p-value, unless rounding error has left it just above a level of two significant digits, such as 0.05 or
     * 0.025. It is then that level, so that users who compare the two themselves get the right answer.
     */
    public static double withoutRoundingError(double pValue) {
        if (pValue < SMALLEST_LEVEL || !isAtMost(pValue, LARGEST_LEVEL)) {
            return pValue;
        }
        double scale = Math.pow(10, 1 - Math.floor(Math.log10(pValue)));
        double level = Math.rint(pValue * scale) / scale;
        return isAtMost(pValue, level) ? Math.min(pValue, level) : pValue;
    }
}
