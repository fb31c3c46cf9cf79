package org.august.benchmarks;

import java.util.List;
import java.util.function.Predicate;

/** Rates in simulated trials, and how far chance moves them. */
public final class Rates {
    /** A simulated rate lies this many standard errors above the true one in 1 study of 200. */
    public static final double STANDARD_ERRORS = 2.58;

    private Rates() {}

    /** The share of the trials in which something happened. */
    public static <T> double of(List<T> trials, Predicate<T> happened) {
        return (double) trials.stream().filter(happened).count() / trials.size();
    }

    /** The standard error of a rate that is estimated from so many trials. */
    public static double standardError(double rate, int trials) {
        return Math.sqrt(rate * (1 - rate) / trials);
    }

    /** The highest rejection rate that a valid test shows in so many trials, but for 1 study in 200. */
    public static double allowed(double level, int trials) {
        return level + STANDARD_ERRORS * standardError(level, trials);
    }
}
