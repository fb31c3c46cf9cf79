package org.august.core.cross.terms;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.august.core.Progress;
import org.august.core.statistic.Vectors;

/**
 * The features of the items that are relabelled. A row has its own. A whole unit has the sum of its rows' features less
 * their mean over all such units, so that its mere size is no evidence. Thread-safe.
 */
final class ItemVectors {
    /** The vectors of all items are kept if they hold no more numbers than this: 32 MB. */
    private static final long MOST_KEPT = 1 << 22;

    private static final int ROWS_BETWEEN_CHECKS = 1024;

    private final Features features;
    private final Strata strata;
    private final long[] totals;
    private final Progress progress;
    private final double[] centre;
    private final double[][] kept;

    /** For each whole unit, its number of rows, and the squared length of its sums of normal scores. */
    private final double[] unitSizes;

    private final double[] unitSquares;

    /** For rows that occur so often in both samples together. */
    ItemVectors(Features features, Strata strata, long[] totals, Progress progress) {
        this.features = features;
        this.strata = strata;
        this.totals = totals;
        this.progress = progress;
        unitSizes = new double[strata.wholeUnits()];
        Arrays.setAll(unitSizes, unit -> (double) Arrays.stream(totals, strata.firstRow(unit), strata.endRow(unit))
                .sum());
        double rowsInUnits = Arrays.stream(unitSizes).sum();
        IntFunction<double[]> rows = features.reader();
        centre = new double[features.width()];
        for (int unit = 0; unit < unitSizes.length; unit++) {
            addRows(unit, 1 / rowsInUnits, rows, centre);
        }

        IntFunction<double[]> computed = computing();
        kept = new double[(long) strata.items() * features.width() <= MOST_KEPT ? strata.items() : 0][];
        Arrays.setAll(kept, item -> computed.apply(item).clone());
        IntFunction<double[]> reader = reader();
        unitSquares = new double[unitSizes.length];
        Arrays.setAll(unitSquares, unit -> Arrays.stream(reader.apply(unit), 0, features.columnCount())
                .map(sum -> sum * sum)
                .sum());
    }

    /** Gives one thread the vector of any item. It must not change the array, which its next call may overwrite. */
    IntFunction<double[]> reader() {
        return kept.length > 0 ? item -> kept[item] : computing();
    }

    /** About how many vectors it takes to add up the items of a draw. */
    double vectorsPerDraw() {
        return kept.length > 0 || strata.wholeUnits() == 0
                ? (double) Math.min(strata.minorityCopies(), strata.items())
                : totals.length;
    }

    /**
     * Replaces the sums by those of the features over the drawn sample. The part of the whole units is studentised, which
     * leaves permutations exact and guards their level where one sample has the larger units.
     *
     * @param leastRatio the least {@link #varianceRatio} to divide by
     */
    void sum(long[] labels, double leastRatio, IntFunction<double[]> reader, double[] sums) {
        Arrays.fill(sums, 0);
        double ofUnits =
                strata.wholeUnits() == 0 ? 1 : 1 / Math.sqrt(Math.max(leastRatio, varianceRatio(labels, unitSquares)));
        for (int item = 0; item < labels.length; item++) {
            if (labels[item] > 0) {
                Vectors.addTo(sums, reader.apply(item), item < strata.wholeUnits() ? ofUnits : (double) labels[item]);
            }
        }
    }

    /** The {@link #varianceRatio} that the units' sizes would give if all the rows of a unit were alike. */
    double varianceRatioOfSizes(long[] labels) {
        return varianceRatio(
                labels, Arrays.stream(unitSizes).map(size -> size * size).toArray());
    }

    /** The sandwich variance of a sum over whole units with these squares, over its variance under relabelling. */
    private double varianceRatio(long[] labels, double[] squaresOfUnits) {
        double[] units = new double[2];
        double[] rows = new double[2];
        double[] squares = new double[2];
        for (int unit = 0; unit < unitSizes.length; unit++) {
            int side = (int) labels[unit];
            units[side]++;
            rows[side] += unitSizes[unit];
            squares[side] += squaresOfUnits[unit];
        }
        double sandwich = (rows[0] * rows[0] * squares[1] + rows[1] * rows[1] * squares[0])
                / ((rows[0] + rows[1]) * (rows[0] + rows[1]));
        double relabelled = units[0] * units[1] / unitSizes.length / unitSizes.length * (squares[0] + squares[1]);
        return sandwich > 0 ? sandwich / relabelled : 1;
    }

    private IntFunction<double[]> computing() {
        IntFunction<double[]> rows = features.reader();
        double[] sum = new double[strata.wholeUnits() == 0 ? 0 : features.width()];
        return item -> {
            if (item >= strata.wholeUnits()) {
                return read(rows, strata.firstRow(item));
            }
            Arrays.fill(sum, 0);
            Vectors.addTo(sum, centre, -unitSizes[item]);
            addRows(item, 1, rows, sum);
            return sum;
        };
    }

    private void addRows(int unit, double factor, IntFunction<double[]> rows, double[] sum) {
        for (int row = strata.firstRow(unit); row < strata.endRow(unit); row++) {
            Vectors.addTo(sum, read(rows, row), factor * (double) totals[row]);
        }
    }

    private double[] read(IntFunction<double[]> rows, int row) {
        if (row % ROWS_BETWEEN_CHECKS == 0) {
            progress.checkCancelled();
        }
        return rows.apply(row);
    }
}
