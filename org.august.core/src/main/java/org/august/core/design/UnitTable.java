package org.august.core.design;

import java.util.Arrays;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.august.core.concurrent.Workers;

/**
 * The rows of both samples, listed unit by unit and within a unit X before Y. The rows of one unit in one sample are a
 * half: half 2 u holds unit u's rows of X, and half 2 u + 1 its rows of Y. Either may be empty.
 */
final class UnitTable {
    private static final int ROWS_PER_TASK = 1 << 16;

    /** The position of each half's first row, and then the number of rows. */
    private final int[] starts;

    private final double[] values;
    private final double[] weights;
    private final boolean weighted;

    UnitTable(Rows x, Rows y) {
        weighted = x.weights() != null || y.weights() != null;
        int[] unitsOfX = units(x, 0);
        int[] unitsOfY = units(y, x.values().length);
        int units = 1 + Math.max(largest(unitsOfX), largest(unitsOfY));
        // This is a counting sort. Each half's entry first counts its rows, and then runs from its start to its end.
        int[] next = new int[2 * units + 2];
        for (int unit : unitsOfX) {
            next[2 * unit + 2]++;
        }
        for (int unit : unitsOfY) {
            next[2 * unit + 3]++;
        }
        for (int half = 1; half < next.length; half++) {
            next[half] += next[half - 1];
        }
        values = new double[unitsOfX.length + unitsOfY.length];
        weights = new double[values.length];
        place(x, unitsOfX, 1, next);
        place(y, unitsOfY, 2, next);
        starts = Arrays.copyOf(next, next.length - 1);
    }

    private static int[] units(Rows rows, int firstFree) {
        int[] units = rows.units();
        return units != null
                ? units
                : IntStream.range(firstFree, firstFree + rows.values().length).toArray();
    }

    private static int largest(int[] numbers) {
        int largest = 0;
        for (int number : numbers) {
            largest = Math.max(largest, number);
        }
        return largest;
    }

    private void place(Rows rows, int[] units, int offset, int[] next) {
        IntToDoubleFunction weight = rows.rowWeights();
        double[] unsorted = rows.values();
        for (int row = 0; row < units.length; row++) {
            int position = next[2 * units[row] + offset]++;
            values[position] = unsorted[row];
            weights[position] = weight.applyAsDouble(row);
        }
    }

    /** Whether the rows have survey weights. If not, a row's weight is its count. */
    boolean isWeighted() {
        return weighted;
    }

    /** The numbers of the units that have rows in one sample only. */
    int[] wholeUnits() {
        return units(unit -> has(2 * unit) != has(2 * unit + 1));
    }

    /** The numbers of the units that have rows in both. */
    int[] splitUnits() {
        return units(unit -> has(2 * unit) && has(2 * unit + 1));
    }

    private int[] units(IntPredicate wanted) {
        return IntStream.range(0, halves() / 2).filter(wanted).toArray();
    }

    int halves() {
        return starts.length - 1;
    }

    boolean has(int half) {
        return starts[half + 1] > starts[half];
    }

    /** The position of a half's first row. Its rows end where those of the next half start. */
    int start(int half) {
        return starts[half];
    }

    double weightAt(int position) {
        return weights[position];
    }

    /** The bin of the row at each position. */
    int[] bins(Scores scores, Workers workers) {
        int[] bins = new int[values.length];
        DoubleToIntFunction binOf = scores.binOf();
        workers.forEach((bins.length - 1) / ROWS_PER_TASK + 1, task -> {
            int end = (int) Math.min(bins.length, (task + 1L) * ROWS_PER_TASK);
            for (int position = task * ROWS_PER_TASK; position < end; position++) {
                bins[position] = binOf.applyAsInt(values[position]);
            }
        });
        return bins;
    }
}
