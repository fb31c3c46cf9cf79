package org.august.core.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The rows of one sample in one column, each with its unit, weight and count. The caller must not change the arrays. */
public final class Observations {

    private final double[] values;
    private final int[] units;
    private final double[] weights;
    private final long[] counts;

    Observations(double[] values, int[] units, double[] weights, long[] counts) {
        this.values = values;
        this.units = units;
        this.weights = weights;
        this.counts = counts;
    }

    static Observations concat(List<Observations> parts) {
        return new Observations(
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.values))
                        .toArray(),
                parts.stream().flatMapToInt(part -> Arrays.stream(part.units)).toArray(),
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.weights))
                        .toArray(),
                parts.stream().flatMapToLong(part -> Arrays.stream(part.counts)).toArray());
    }

    /** Returns the same rows with each value replaced. */
    public Observations map(DoubleUnaryOperator change) {
        return new Observations(Arrays.stream(values).map(change).toArray(), units, weights, counts);
    }

    /** Returns the rows whose value is not missing. */
    public Observations present() {
        if (!hasMissing()) {
            return this;
        }
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]))
                .toArray();
        return new Observations(
                IntStream.of(rows).mapToDouble(row -> values[row]).toArray(),
                IntStream.of(rows).map(row -> units[row]).toArray(),
                IntStream.of(rows).mapToDouble(row -> weights[row]).toArray(),
                IntStream.of(rows).mapToLong(row -> counts[row]).toArray());
    }

    private boolean hasMissing() {
        for (double value : values) {
            if (Double.isNaN(value)) {
                return true;
            }
        }
        return false;
    }

    /** Returns each row's value, or NaN if it is missing. */
    public double[] values() {
        return values;
    }

    /** Returns the number of each row's unit, which is the same in every sample; all 0 if the design has no units. */
    public int[] units() {
        return units;
    }

    /** Returns each row's weight, which is positive; all 1 if the design has no weights. */
    public double[] weights() {
        return weights;
    }

    /** Returns how many observations each row stands for; all 1 if the rows are not counted. */
    public long[] counts() {
        return counts;
    }
}
