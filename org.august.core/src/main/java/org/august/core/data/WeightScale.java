package org.august.core.data;

import java.util.Arrays;
import java.util.List;
import org.august.core.Sample;
import org.august.core.SampleBuilder;

/** Turns survey weights into large whole numbers in the same proportions, which a {@link Sample} can hold as counts. */
final class WeightScale {

    /** What all the weights add up to: so much that rounding moves no share visibly, and well within a sample's limit. */
    private static final double TOTAL = 1e13;

    private final double largest;
    private final double countOfLargest;

    /** Makes one scale for several groups, so that their samples can be pooled. */
    WeightScale(List<Observations> groups) {
        double max = groups.stream()
                .flatMapToDouble(group -> Arrays.stream(group.weights()))
                .max()
                .orElse(1);
        this.largest = max;
        this.countOfLargest = TOTAL
                / groups.stream()
                        .flatMapToDouble(group -> Arrays.stream(group.weights()))
                        .map(weight -> weight / max)
                        .sum();
    }

    private long count(double weight) {
        return Math.max(1, Math.round(weight / largest * countOfLargest));
    }

    /** Returns the weighted values. Missing ones count once each, as results report how many rows were dropped. */
    Sample sample(Observations rows) {
        SampleBuilder builder = new SampleBuilder();
        for (int row = 0; row < rows.values().length; row++) {
            double value = rows.values()[row];
            builder.add(value, Double.isNaN(value) ? 1 : count(rows.weights()[row]));
        }
        return builder.build();
    }

    /** Returns the weight of the rows whose value is missing, or of the others. */
    long total(Observations rows, boolean missing) {
        long total = 0;
        for (int row = 0; row < rows.values().length; row++) {
            total += Double.isNaN(rows.values()[row]) == missing ? count(rows.weights()[row]) : 0;
        }
        return total;
    }
}
