package org.august.core.explanation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.august.core.explanation.Highlight.Kind;

/**
 * The clearest difference between the samples' extreme values, at one end or at both.
 *
 * @param values the values, with round bounds
 * @param significant whether at some end one sample's share is significantly over twice the other's
 * @param detached whether the values are outliers, far from the rest
 * @param mirrored whether the other sample is in like excess at the opposite end, as after a plain shift
 */
record Extremes(Highlight values, boolean significant, boolean detached, boolean mirrored) {
    /** The opposite end is quoted too if it gives this part of the evidence of the first. */
    private static final double WORTH_QUOTING = 0.4;

    /** A tail is named by one value if that value makes up this part of it. */
    private static final double MOSTLY = 0.8;

    /** A bound within the data may give up this part of the evidence to be rounder. */
    private static final double PART_LOST = 0.1;

    /** Returns nothing if neither sample's share is over twice the other's at either end. */
    static Optional<Extremes> find(TwoSamples samples) {
        List<Tail> tails = new ArrayList<>();
        boolean significant = false;
        for (Side side : Side.values()) {
            for (boolean high : new boolean[] {true, false}) {
                Optional<Tail> found = Tail.find(samples, side, high);
                if (found.isPresent()) {
                    boolean differs = found.get().isSignificant(samples);
                    significant |= differs;
                    Optional<Tail> outliers = differs ? Tail.findOutliers(samples, side, high) : Optional.empty();
                    tails.add(outliers.filter(tail -> tail.isSignificant(samples))
                            .orElseGet(() -> found.get().trimmed(samples)));
                }
            }
        }
        if (tails.isEmpty()) {
            return Optional.empty();
        }
        // Significant outliers come first, since the gap and the histogram's bulk already tell of any other tail.
        tails.sort(Comparator.comparing((Tail tail) -> tail.detached() && tail.isSignificant(samples))
                .thenComparingDouble(tail -> samples.evidence(tail.values()))
                .reversed());
        Tail first = tails.get(0);
        List<Tail> opposite = tails.stream()
                .filter(tail -> tail.values().hasHighEnd() != first.values().hasHighEnd()
                        && samples.evidence(tail.values()) >= WORTH_QUOTING * samples.evidence(first.values()))
                .toList();
        Highlight values = opposite.stream()
                .filter(tail -> tail.fuller() == first.fuller())
                .findFirst()
                .map(second -> bothEnds(samples, rounded(samples, first), rounded(samples, second)))
                .orElseGet(() -> oneValue(samples, first).orElseGet(() -> rounded(samples, first)));
        boolean mirrored = !first.detached() && opposite.stream().anyMatch(tail -> tail.fuller() != first.fuller());
        return Optional.of(new Extremes(values, significant, first.detached(), mirrored));
    }

    private static Optional<Highlight> oneValue(TwoSamples samples, Tail tail) {
        long count = tail.values().count(tail.fuller());
        double middle = Tail.valueFromEnd(
                samples.of(tail.fuller()), count / 2, tail.values().hasHighEnd());
        return Optional.of(samples.at(Kind.EXTREMES, middle))
                .filter(value -> count > 1
                        && value.count(tail.fuller()) >= MOSTLY * count
                        && samples.fuller(value) == tail.fuller());
    }

    /** Outliers keep their exact count, which the reader may want to look up. */
    private static Highlight rounded(TwoSamples samples, Tail tail) {
        ToDoubleFunction<Highlight> evidence =
                values -> samples.fuller(values) == tail.fuller() ? samples.evidence(values) : 0;
        double kept = tail.detached() ? 1 : 1 - PART_LOST;
        return RoundBounds.of(samples, tail.values(), evidence, kept * evidence.applyAsDouble(tail.values()));
    }

    private static Highlight bothEnds(TwoSamples samples, Highlight one, Highlight other) {
        double lower = Math.max(one.range().lower(), other.range().lower());
        double upper = Math.min(one.range().upper(), other.range().upper());
        return lower <= upper ? samples.count(Kind.EXTREMES, lower, upper, true) : one;
    }
}
