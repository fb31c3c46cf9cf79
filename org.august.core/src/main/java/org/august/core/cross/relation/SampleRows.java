package org.august.core.cross.relation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.august.core.cross.terms.PooledRows;

/** One sample among the pooled rows, with the units that they may belong to. */
final class SampleRows {
    private final PooledRows rows;
    private final long[] copies;
    private final double size;
    private final double freedom;

    /** For the sample that has so many copies of each pooled row. */
    SampleRows(PooledRows rows, long[] copies) {
        this.rows = rows;
        this.copies = copies;
        size = (double) Arrays.stream(copies).sum();
        int[] starts = rows.unitStarts();
        double squares = 0;
        for (int unit = 0; unit + 1 < starts.length; unit++) {
            squares += Math.pow(
                    (double) Arrays.stream(copies, starts[unit], starts[unit + 1])
                            .sum(),
                    2);
        }
        freedom = rows.hasUnits() ? size * size / squares - 1 : Double.POSITIVE_INFINITY;
    }

    /** How often each pooled row occurs in the sample, in an array that must not be changed. */
    long[] copies() {
        return copies;
    }

    double size() {
        return size;
    }

    /**
     * A correlation with its variance. For rows in units that is the jackknife's over the units, if it is the larger.
     *
     * @param variance that of one independent row's influence
     * @param influence each pooled row's influence on the correlation, with mean 0 in the sample
     */
    Estimate estimate(double correlation, double variance, double skewness, IntToDoubleFunction influence) {
        double ofUnits = rows.hasUnits() && freedom > 0 ? size * jackknifeVariance(influence) : 0;
        return new Estimate(correlation, Math.max(variance, ofUnits), skewness, size, freedom);
    }

    private double jackknifeVariance(IntToDoubleFunction influence) {
        int[] starts = rows.unitStarts();
        double variance = 0;
        for (int unit = 0; unit + 1 < starts.length; unit++) {
            double sum = 0;
            double others = size;
            for (int row = starts[unit]; row < starts[unit + 1]; row++) {
                sum += (double) copies[row] * influence.applyAsDouble(row);
                others -= (double) copies[row];
            }
            variance += sum * sum / (others * others);
        }
        return variance;
    }
}
