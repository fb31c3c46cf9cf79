package org.august.core.design;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one sample that have a value. The arrays are of one length, and are not changed.
 *
 * @param values for categories, their indexes
 * @param units numbers from 0 that both samples share; null if every row is a unit by itself
 * @param weights survey weights above 0; null if there are none
 * @param counts how many equal rows each stands for; null if one. Not together with weights.
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier between the core's packages that is never compared.
public record Rows(double[] values, int @Nullable [] units, double @Nullable [] weights, long @Nullable [] counts) {
    /** The number of observations. */
    long size() {
        return counts == null ? values.length : Arrays.stream(counts).sum();
    }

    /** The number of equally weighted observations that would be as precise: Kish's effective size. */
    double kishSize() {
        if (weights == null) {
            return (double) size();
        }
        double largest = Arrays.stream(weights).max().orElseThrow();
        double sum = 0;
        double squares = 0;
        for (double weight : weights) {
            sum += weight / largest;
            squares += (weight / largest) * (weight / largest);
        }
        return sum * sum / squares;
    }

    /** Each row's count, or its weight on the scale on which the weights' mean is 1. */
    IntToDoubleFunction rowWeights() {
        double[] raw = weights;
        long[] copies = counts;
        if (raw == null) {
            return copies == null ? row -> 1 : row -> (double) copies[row];
        }
        double largest = Arrays.stream(raw).max().orElseThrow();
        double mean =
                Arrays.stream(raw).map(weight -> weight / largest).average().orElseThrow();
        return row -> raw[row] / largest / mean;
    }
}
