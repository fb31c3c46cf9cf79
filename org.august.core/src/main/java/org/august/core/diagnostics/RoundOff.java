package org.august.core.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.august.core.Sample;
import org.august.core.SampleBuilder;
import org.august.core.format.Numbers;
import org.august.core.outcome.Caution;

/**
 * The values of a column that differ only by round-off, such as 0.3 and 0.30000000000000004. A rank test takes them for
 * different, so a tied value that each sample computed in its own way looks like a real difference.
 */
final class RoundOff {

    static final RoundOff NONE = new RoundOff(List.of());
    /** Bounds the search for an example to quote, which is repeated for each pair of groups. */
    private static final int MOST_EXAMPLES_TRIED = 1_000;

    /** Each array holds the variants of one number, the one with the fewest digits first. */
    private final List<double[]> variants;

    private final Map<Double, Double> replacements = new HashMap<>();

    private RoundOff(List<double[]> variants) {
        this.variants = variants;
        for (double[] same : variants) {
            for (int i = 1; i < same.length; i++) {
                replacements.put(same[i], same[0]);
            }
        }
    }

    /** Searches the samples of one column. Round-off barely moves a rank unless it splits a tie, so only that counts. */
    static RoundOff in(List<Sample> samples) {
        if (samples.stream().allMatch(sample -> sample.distinctCount() == sample.size())) {
            return NONE;
        }
        double largest =
                samples.stream().mapToDouble(RoundOff::largestMagnitude).max().orElse(0);
        if (!hasRepeatedValueCloseToAnother(samples, largest)) {
            return NONE;
        }
        RoundOffRule rule = new RoundOffRule(samples, largest);
        List<List<Double>> runs = new ArrayList<>();
        boolean inRun = false;
        boolean splitsTie = false;
        for (Neighbours pair = new Neighbours(samples); pair.next(); ) {
            boolean same = RoundOffRule.areClose(pair.lower(), pair.upper(), largest)
                    && rule.areSame(pair.lower(), pair.upper());
            if (same) {
                if (!inRun) {
                    runs.add(new ArrayList<>(List.of(pair.lower())));
                }
                runs.get(runs.size() - 1).add(pair.upper());
                splitsTie |= pair.isEitherRepeated();
            }
            inRun = same;
        }
        return splitsTie
                ? new RoundOff(runs.stream().map(RoundOff::shortestFirst).toList())
                : NONE;
    }

    private static double largestMagnitude(Sample sample) {
        int last = sample.distinctCount() - 1;
        // At most one distinct value at each end is infinite.
        return IntStream.of(0, 1, last - 1, last)
                .filter(index -> index >= 0 && index <= last)
                .mapToDouble(index -> Math.abs(sample.distinctValue(index)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static boolean hasRepeatedValueCloseToAnother(List<Sample> samples, double largest) {
        for (Neighbours pair = new Neighbours(samples); pair.next(); ) {
            if (pair.isEitherRepeated() && RoundOffRule.areClose(pair.lower(), pair.upper(), largest)) {
                return true;
            }
        }
        return false;
    }

    private static double[] shortestFirst(List<Double> values) {
        return values.stream()
                .sorted(Comparator.comparingInt(RoundOffRule::digits))
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    boolean isEmpty() {
        return variants.isEmpty();
    }

    /** Returns the sample with each variant of a number replaced by the shortest. */
    Sample tie(Sample sample) {
        SampleBuilder builder = new SampleBuilder();
        for (int i = 0; i < sample.distinctCount(); i++) {
            builder.add(tie(sample.distinctValue(i)), sample.distinctFrequency(i));
        }
        builder.addMissing(sample.missing());
        return builder.build();
    }

    /** Returns the shortest variant of a value. */
    double tie(double value) {
        return replacements.getOrDefault(value, value);
    }

    /** Words the caution for a test of some of the column's samples, if they hold two variants of a number. */
    Optional<Caution> caution(List<Sample> compared, boolean tied) {
        return variants.stream()
                .limit(MOST_EXAMPLES_TRIED)
                .map(same -> Arrays.stream(same)
                        .filter(value -> occurs(value, compared))
                        .limit(2)
                        .toArray())
                .filter(present -> present.length == 2)
                .findFirst()
                .map(present -> new Caution(Caution.Kind.ROUNDING, sentence(present[0], present[1], tied)));
    }

    private static boolean occurs(double value, List<Sample> samples) {
        return samples.stream().anyMatch(sample -> sample.countAtMost(value) > sample.countBelow(value));
    }

    private static String sentence(double first, double second, boolean tied) {
        String example = Numbers.number(first) + " and " + Numbers.number(second);
        return tied
                ? "Values that differ only by round-off, such as " + example + ", were counted as equal. If such"
                        + " differences are real, choose to keep round-off."
                : "Some values differ only by round-off, such as " + example + ". The test takes them as different,"
                        + " and so can find a difference that is not real. Round the column first.";
    }
}
