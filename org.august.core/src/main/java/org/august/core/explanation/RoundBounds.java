package org.august.core.explanation;

import java.util.function.ToDoubleFunction;

/** Moves a highlight's bounds to the roundest numbers at which it still says much the same. */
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
        int coarsest = magnitude > 0 ? Decimals.exponent(magnitude) : 0;
        for (int exponent = coarsest; exponent > coarsest - MOST_POWERS; exponent--) {
            for (int multiple : MULTIPLES) {
                Highlight best = null;
                for (double lower : roundNeighbours(low, range.lower(), multiple, exponent)) {
                    for (double upper : roundNeighbours(high, range.upper(), multiple, exponent)) {
                        if (lower <= upper) {
                            Highlight candidate = samples.count(exact.kind(), lower, upper, exact.isOutside());
                            best = best == null || merit.applyAsDouble(candidate) > merit.applyAsDouble(best)
                                    ? candidate
                                    : best;
                        }
                    }
                }
                if (best != null && merit.applyAsDouble(best) >= leastMerit) {
                    return best;
                }
            }
        }
        return exact;
    }

    private static double finiteSize(double value) {
        return Double.isFinite(value) ? Math.abs(value) : 0;
    }

    /** The multiples of a step at and around a value, the nearest first. An infinite bound stays as it is. */
    private static double[] roundNeighbours(double value, double bound, int multiple, int exponent) {
        double near = Double.isFinite(value) ? value : bound;
        double steps = Decimals.units(near, exponent) / multiple;
        if (!(Math.abs(steps) < Decimals.MOST_UNITS)) {
            return new double[] {bound};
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
