package org.august.core.diagnostics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.august.core.Sample;

/** The first values of a group in the order of the table, as ranks, so that no outlier can sway a correlation. */
final class RankSeries {

    /** In a table that was sorted by another column first, the order still restarts at up to this share of the steps. */
    private static final double MOST_RESTARTS = 0.15;
    /** A column with a few values restarts more often, but then changes at most this often, after long runs. */
    private static final int MOST_CHANGES = 12;

    private static final int SHORTEST_MEAN_RUN = 10;

    private final double[] values;
    private final double[] ranks;
    private final boolean sorted;

    RankSeries(double[] values, Sample sample) {
        this.values = values;
        this.ranks = new double[values.length];
        DoubleUnaryOperator rankOf = ranking(sample, values.length);
        int rises = 0;
        int falls = 0;
        double previous = Double.NaN;
        for (int row = 0; row < values.length; row++) {
            double value = values[row];
            if (Double.isNaN(value)) {
                ranks[row] = Double.NaN;
                continue;
            }
            ranks[row] = rankOf.applyAsDouble(value);
            rises += value > previous ? 1 : 0;
            falls += value < previous ? 1 : 0;
            previous = value;
        }
        int changes = rises + falls;
        this.sorted = Math.min(rises, falls) <= MOST_RESTARTS * changes
                || changes <= Math.min(MOST_CHANGES, values.length / SHORTEST_MEAN_RUN);
    }

    /** Gives twice the midrank of a value of the sample. A table repays its making if many values are looked up. */
    private static DoubleUnaryOperator ranking(Sample sample, int lookUps) {
        if (sample.distinctCount() > lookUps) {
            return value -> (double) (sample.countBelow(value) + sample.countAtMost(value));
        }
        double[] distinct = new double[sample.distinctCount()];
        double[] ranks = new double[distinct.length];
        long below = 0;
        for (int i = 0; i < distinct.length; i++) {
            long frequency = sample.distinctFrequency(i);
            distinct[i] = sample.distinctValue(i);
            ranks[i] = (double) (2 * below + frequency);
            below += frequency;
        }
        return value -> ranks[indexOf(value, distinct)];
    }

    /** A binary search whose steps need no branch, which makes it several times faster on values in random order. */
    private static int indexOf(double value, double[] ascending) {
        int index = 0;
        for (int length = ascending.length; length > 1; length -= length / 2) {
            int middle = index + length / 2;
            index = ascending[middle] <= value ? middle : index;
        }
        return index;
    }

    /** Returns the values, with NaN for a missing one. The caller must not change them. */
    double[] values() {
        return values;
    }

    /** Returns twice the midranks, with NaN for a missing value. The caller must not change them. */
    double[] ranks() {
        return ranks;
    }

    /** Returns a copy of the ranks of the values that are present. */
    double[] presentRanks() {
        double[] present = new double[ranks.length];
        int length = 0;
        for (double rank : ranks) {
            if (!Double.isNaN(rank)) {
                present[length++] = rank;
            }
        }
        return length == present.length ? present : Arrays.copyOf(present, length);
    }

    /** Whether the rows are sorted by this column, throughout or within blocks. Their order then shows nothing. */
    boolean isSorted() {
        return sorted;
    }
}
