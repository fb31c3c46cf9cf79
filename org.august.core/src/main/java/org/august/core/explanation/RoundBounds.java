package org.august.core.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.august.core.outcome.ValueScale;

/** Moves a highlight's bounds to the roundest numbers or times at which it still says much the same. */
final class RoundBounds {
    /** A double has 16 digits, so the search gives up after as many powers of ten. */
    private static final int MOST_POWERS = 16;

    /** Each power of ten is tried in steps of ten of it, and then of five. */
    private static final int[] MULTIPLES = {10, 5};

    private RoundBounds() {}

    /**
     * Tries ever finer steps, and returns the best highlight at the first step that has a good enough one.
     *
     * @param exact a highlight of more than one value
     * @param merit how well a highlight tells the difference
     * @param leastMerit what is good enough; at most the merit of the exact highlight
     */
    static Highlight of(TwoSamples samples, Highlight exact, ToDoubleFunction<Highlight> merit, double leastMerit) {
        Range range = exact.range();
        // The search starts from the highlighted values next to each bound, so that the bound stays close to them.
        double low = exact.hasLowEnd() ? samples.previous(range.lower()) : range.lower();
        double high = exact.hasHighEnd() ? samples.next(range.upper()) : range.upper();
        double magnitude = Math.max(
                Math.max(finiteSize(low), finiteSize(high)),
                Math.max(finiteSize(range.lower()), finiteSize(range.upper())));
        for (DoubleFunction<double[]> step : steps(samples.scale(), magnitude)) {
            Highlight best = exact;
            double bestMerit = Double.NEGATIVE_INFINITY;
            for (double lower : near(low, range.lower(), step, samples.scale())) {
                for (double upper : near(high, range.upper(), step, samples.scale())) {
                    Highlight candidate = samples.count(exact.kind(), lower, upper, exact.isOutside());
                    double candidateMerit = lower <= upper ? merit.applyAsDouble(candidate) : bestMerit;
                    if (candidateMerit > bestMerit) {
                        best = candidate;
                        bestMerit = candidateMerit;
                    }
                }
            }
            if (bestMerit >= leastMerit) {
                return best;
            }
        }
        return exact;
    }

    /**
     * From coarse to fine, functions that give the round points at and around a value. Levels have
     * none, since no level is rounder than another.
     */
    private static List<DoubleFunction<double[]>> steps(ValueScale scale, double magnitude) {
        List<DoubleFunction<double[]>> steps = new ArrayList<>();
        for (TimeStep step : TimeStep.of(scale, magnitude)) {
            steps.add(value -> new double[] {step.point(value, 0), step.point(value, 1), step.point(value, -1)});
        }
        int coarsest = magnitude > 0 ? Decimals.exponent(magnitude) : 0;
        for (int power = 0; power < MOST_POWERS && scale.type() == ValueScale.Type.NUMBER; power++) {
            int exponent = coarsest - power;
            for (int multiple : MULTIPLES) {
                steps.add(value -> multiplesAround(value, multiple, exponent));
            }
        }
        return steps;
    }

    /** An infinite bound stays as it is. So does one next to a limit, as "below 0" would misname values under 0.5. */
    private static double[] near(double value, double bound, DoubleFunction<double[]> step, ValueScale scale) {
        double start = Double.isFinite(value) ? value : bound;
        return Double.isFinite(start) && !scale.isBeyondLimit(value) ? step.apply(start) : new double[] {bound};
    }

    private static double finiteSize(double value) {
        return Double.isFinite(value) ? Math.abs(value) : 0;
    }

    private static double[] multiplesAround(double value, int multiple, int exponent) {
        double steps = Decimals.units(value, exponent) / multiple;
        if (!(Math.abs(steps) < Decimals.MOST_UNITS)) {
            return new double[] {value};
        }
        double nearest = Math.rint(steps);
        double side = steps >= nearest ? 1 : -1;
        return new double[] {
            Decimals.of(nearest * multiple, exponent),
            Decimals.of((nearest + side) * multiple, exponent),
            Decimals.of((nearest - side) * multiple, exponent)
        };
    }
}
