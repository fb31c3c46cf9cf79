package org.august.core.diagnostics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.august.core.explanation.Names;
import org.august.core.format.Numbers;
import org.august.core.outcome.Caution;

/** Looks for two samples whose values go together row by row, as those of one subject before and after do. */
final class PairedRows {

    private static final int FEWEST_PAIRS = 8;
    /** Two columns of one table are often pairs, so less evidence is asked of them than of two groups or tables. */
    private static final Threshold IN_SAME_ROWS = new Threshold(0.2, 2.9, 1.06);

    private static final Threshold IN_SEPARATE_ROWS = new Threshold(0.3, 3.2, 1.5);
    /** Keeps one or two coincidences among rare values from counting as a correlation. */
    private static final double SMALLEST_ROBUST_Z = 1.75;

    private static final double SMALLEST_CORRELATION_OF_STEPS = 0.2;

    /**
     * What a correlation must reach.
     *
     * @param coefficient its least size
     * @param z its least z-score, by Fisher's transformation
     * @param varianceFactor how much more that transformation varies by chance than for independent normal values
     */
    private record Threshold(double coefficient, double z, double varianceFactor) {

        boolean isReachedBy(double size, int pairs) {
            return size >= coefficient
                    && FastMath.atanh(Math.min(1, size)) * Math.sqrt((pairs - 3) / varianceFactor) >= z;
        }
    }

    private PairedRows() {}

    /**
     * Checks two samples with equally many rows.
     *
     * @param sameRows whether they are two columns of one table, rather than two groups or two tables
     */
    static Optional<Caution> caution(RankSeries x, RankSeries y, boolean sameRows, Names names) {
        int[] rows = completeRows(x.values(), y.values());
        if (rows.length < FEWEST_PAIRS || (x.isSorted() && y.isSorted())) {
            return Optional.empty();
        }
        double[] a = select(x.ranks(), rows);
        double[] b = select(y.ranks(), rows);
        // Separate rows are compared by their steps from row to row, which a shared trend or sort order leaves alone.
        Correlation correlation = sameRows ? Correlation.of(a, b) : Correlation.of(steps(a), steps(b));
        double size = sameRows ? Math.abs(correlation.coefficient()) : correlation.coefficient();
        if (!(sameRows ? IN_SAME_ROWS : IN_SEPARATE_ROWS).isReachedBy(size, rows.length)
                || Math.abs(correlation.robustZ()) < SMALLEST_ROBUST_Z) {
            return Optional.empty();
        }
        // Two time series side by side often correlate by chance, but then their steps do not.
        if (sameRows
                && !x.isSorted()
                && !y.isSorted()
                && Math.signum(correlation.coefficient())
                                * Correlation.of(steps(a), steps(b)).coefficient()
                        < SMALLEST_CORRELATION_OF_STEPS) {
            return Optional.empty();
        }
        long higher = IntStream.of(rows)
                .filter(row -> y.values()[row] > x.values()[row])
                .count();
        long lower = IntStream.of(rows)
                .filter(row -> y.values()[row] < x.values()[row])
                .count();
        if (higher + lower == 0) {
            // One sample is a copy of the other, and no test of pairs would say anything else.
            return Optional.empty();
        }
        return Optional.of(new Caution(
                Caution.Kind.LOOKS_PAIRED,
                "The samples look paired: their values go together row by row, and " + names.y() + " is "
                        + (higher > lower ? "higher" : "lower") + " in " + Numbers.count(Math.max(higher, lower))
                        + " of the " + Numbers.count(rows.length)
                        + " pairs checked. Taken as independent, they can hide a"
                        + " consistent change. "
                        + (sameRows
                                ? "Choose to treat each row as a pair."
                                : "Choose the column that names each pair, such as the subject, as the unit.")));
    }

    private static int[] completeRows(double[] x, double[] y) {
        int[] rows = new int[x.length];
        int length = 0;
        for (int row = 0; row < x.length; row++) {
            if (!Double.isNaN(x[row]) && !Double.isNaN(y[row])) {
                rows[length++] = row;
            }
        }
        return Arrays.copyOf(rows, length);
    }

    private static double[] select(double[] values, int[] rows) {
        double[] selected = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            selected[i] = values[rows[i]];
        }
        return selected;
    }

    private static double[] steps(double[] values) {
        double[] steps = new double[values.length - 1];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = values[i + 1] - values[i];
        }
        return steps;
    }
}
