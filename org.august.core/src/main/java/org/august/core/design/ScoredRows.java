package org.august.core.design;

import java.util.Arrays;

/**
 * The rows of a {@link UnitTable} with their scores.
 *
 * @param bins the bin of the row at each position
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record ScoredRows(UnitTable table, Scores scores, int[] bins) {
    /** Writes the weighted sum of the scores of a half's rows, and returns their total weight. */
    double sum(int half, double[] sum) {
        Arrays.fill(sum, 0);
        double total = 0;
        for (int position = table.start(half); position < table.start(half + 1); position++) {
            Vectors.addTo(sum, scores.byBin()[bins[position]], table.weightAt(position));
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
