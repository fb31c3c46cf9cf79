package org.august.core.design;

import java.util.Arrays;
import org.august.core.concurrent.Workers;
import org.august.core.statistic.Vectors;

/**
 * The rows of a {@link UnitTable} with their scores.
 *
 * @param bins the bin of the row at each position
 * @param shortScores each bin's scores without their trailing zeros, which for most rows are all those of the ends
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record ScoredRows(UnitTable table, Scores scores, int[] bins, double[][] shortScores) {
    static ScoredRows of(UnitTable table, Scores scores, Workers workers) {
        double[][] shortScores = Arrays.stream(scores.byBin())
                .map(ScoredRows::withoutTrailingZeros)
                .toArray(double[][]::new);
        return new ScoredRows(table, scores, table.bins(scores, workers), shortScores);
    }

    private static double[] withoutTrailingZeros(double[] vector) {
        int length = vector.length;
        while (length > 0 && vector[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(vector, length);
    }

    /** Writes the weighted sum of the scores of a half's rows, and returns their total weight. */
    double sum(int half, double[] sum) {
        Arrays.fill(sum, 0);
        double total = 0;
        for (int position = table.start(half); position < table.start(half + 1); position++) {
            Vectors.addTo(sum, shortScores[bins[position]], table.weightAt(position));
            total += table.weightAt(position);
        }
        return total;
    }

    /** Adds a multiple of the weight of each of a unit's rows to the entry of its bin. */
    void addWeights(int unit, double factor, double[] weightByBin) {
        for (int position = table.start(2 * unit); position < table.start(2 * unit + 2); position++) {
            weightByBin[bins[position]] += factor * table.weightAt(position);
        }
    }

    /** Whether all the rows of a unit score alike, so that it makes no difference which are in which sample. */
    boolean isUniform(int unit) {
        int first = table.start(2 * unit);
        for (int position = first + 1; position < table.start(2 * unit + 2); position++) {
            if (bins[position] != bins[first]) {
                return false;
            }
        }
        return true;
    }
}
