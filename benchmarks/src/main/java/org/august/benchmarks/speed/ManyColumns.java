package org.august.benchmarks.speed;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.august.core.AugustTest;
import org.august.core.Progress;
import org.august.core.comparison.Comparison;
import org.august.core.comparison.InputColumn;
import org.august.core.comparison.InputTable;
import org.august.core.comparison.Layout;
import org.august.core.comparison.Row;
import org.august.core.report.Criterion;
import org.august.core.report.Report;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/** Whole runs over two tables of 128 untied rows, from the rows to the report, with nothing cached between runs. */
public class ManyColumns extends Timed {
    private static final int ROWS = 128;
    private static final int COLUMNS = 1000;

    private final double[][] same = rows(0);
    private final double[][] oneShifted = rows(2);

    @Benchmark
    public Report one() {
        return run(AugustTest.withDefaults(), 1, same);
    }

    @Benchmark
    public Report thousand() {
        return run(AugustTest.withDefaults(), COLUMNS, same);
    }

    /** A discovery needs more draws, for its p-value to survive the adjustment. */
    @Benchmark
    public Report thousandWithADiscovery() {
        return run(AugustTest.withDefaults(), COLUMNS, oneShifted);
    }

    /** The rows of the first table, and then of the second. */
    private static double[][] rows(double shiftOfOneColumn) {
        double[][] rows = new double[2 * ROWS][];
        Arrays.setAll(rows, row -> Values.NORMAL.draw(COLUMNS, row));
        for (int row = 0; row < ROWS; row++) {
            rows[row][COLUMNS / 2] += shiftOfOneColumn;
        }
        return rows;
    }

    /** Tests the first so many columns, in the first half of the rows against the second. */
    static Report run(AugustTest test, int width, double[][] rows) {
        List<InputColumn> used = IntStream.range(0, width)
                .mapToObj(i -> new InputColumn("column " + i, InputColumn.Kind.NUMBER))
                .toList();
        Comparison comparison = Comparison.ofEachColumn(
                Layout.twoTables().plan(List.of(new InputTable("before", used), new InputTable("after", used))),
                test,
                Criterion.DEFAULT);
        for (int row = 0; row < rows.length; row++) {
            comparison.add(2 * row / rows.length, new ArrayRow(rows[row]));
        }
        return comparison.finish(Progress.NONE);
    }

    private static final class ArrayRow implements Row {
        private final double[] values;

        ArrayRow(double[] values) {
            this.values = values;
        }

        @Override
        public double number(int column) {
            return values[column];
        }

        @Override
        public @Nullable Object group(int column) {
            return null;
        }

        @Override
        public String location() {
            return "a generated row";
        }
    }
}
