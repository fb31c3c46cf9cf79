package org.august.benchmarks.gap;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.august.core.outcome.Gap;

/**
 * How the intervals of many trials stand to the true gap.
 *
 * @param tooHigh the share of intervals that lie wholly above it
 * @param tooLow the share that lie wholly below it, which could make a real difference pass for negligible
 */
record Coverage(double meanTruth, double meanObserved, double tooHigh, double tooLow) {
    static final String HEADINGS = "True gap | Mean observed | Covers | Too high | Too low |";

    /** One trial's interval, and the gap of the populations that it was drawn from. */
    record Trial(Gap gap, double truth) {}

    static Coverage of(List<Trial> trials) {
        return new Coverage(
                mean(trials, Trial::truth),
                mean(trials, trial -> trial.gap().value()),
                mean(trials, trial -> trial.gap().lower() > trial.truth() ? 1 : 0),
                mean(trials, trial -> trial.gap().upper() < trial.truth() ? 1 : 0));
    }

    /** The gap of two finite populations in ascending order, by a plain merge that shares no code with the product. */
    static double trueGap(double[] x, double[] y) {
        double highest = 0;
        double lowest = 0;
        int i = 0;
        int j = 0;
        while (i < x.length && j < y.length) {
            double value = Math.min(x[i], y[j]);
            while (i < x.length && x[i] == value) {
                i++;
            }
            while (j < y.length && y[j] == value) {
                j++;
            }
            double difference = (double) i / x.length - (double) j / y.length;
            highest = Math.max(highest, difference);
            lowest = Math.min(lowest, difference);
        }
        return highest - lowest;
    }

    boolean holds() {
        return tooHigh + tooLow <= 0.05;
    }

    /** The cells under {@link #HEADINGS}. */
    String cells() {
        return String.format(
                Locale.ROOT,
                "%.3f | %.3f | %.4f | %.4f | %.4f |",
                meanTruth,
                meanObserved,
                1 - tooHigh - tooLow,
                tooHigh,
                tooLow);
    }

    private static double mean(List<Trial> trials, ToDoubleFunction<Trial> number) {
        return trials.stream().mapToDouble(number).average().orElseThrow();
    }
}
