package org.august.core;

import java.util.Objects;

/**
 * A p-value and how it was obtained.
 *
 * @param value in (0, 1]; {@link Double#MIN_NORMAL} stands for anything smaller
 * @param log10 the logarithm of the p-value, which stays accurate where {@code value} cannot
 * @param method the method that was used, never {@link PValueMethod#AUTOMATIC}
 * @param draws the number of random splits behind a permutation p-value, else 0
 * @param seed the seed of the test
 * @param monteCarloError the standard error that random draws add to {@code value}; 0 if there were none
 */
public record PValue(double value, double log10, PValueMethod method, int draws, long seed, double monteCarloError) {
    private static final double LN_10 = Math.log(10);

    /** Refuses NaN, which would otherwise pass for a p-value that is not significant. */
    public PValue {
        Objects.requireNonNull(method, "method");
        if (Double.isNaN(value) || Double.isNaN(log10)) {
            throw new IllegalArgumentException("A p-value cannot be NaN.");
        }
    }

    /** A p-value computed without random draws, from its natural logarithm. One above 1 is taken as 1. */
    public static PValue ofLog(double log, PValueMethod method, long seed) {
        double bounded = log >= 0 ? 0 : log;
        return new PValue(Math.max(Math.exp(bounded), Double.MIN_NORMAL), bounded / LN_10, method, 0, seed, 0);
    }

    /** The permutation p-value when {@code hits} of {@code draws} random splits are as extreme as the data. */
    public static PValue ofDraws(long hits, int draws, long seed) {
        double p = (hits + 1.0) / (draws + 1.0);
        return new PValue(p, Math.log10(p), PValueMethod.PERMUTATION, draws, seed, Math.sqrt(p * (1 - p) / draws));
    }

    /** Whether no random split was as extreme as the data, so that more draws could give a smaller p-value. */
    public boolean atFloor() {
        return method == PValueMethod.PERMUTATION && value * (draws + 1.0) < 1.5;
    }
}
