package org.august.benchmarks.cautions;

import java.util.Arrays;
import java.util.List;
import org.august.core.PValueMethod;
import org.august.core.Progress;
import org.august.core.comparison.Comparison;
import org.august.core.comparison.Defaults;
import org.august.core.comparison.InputColumn;
import org.august.core.comparison.InputTable;
import org.august.core.comparison.Layout;
import org.august.core.comparison.Row;
import org.august.core.outcome.Caution;
import org.august.core.report.Criterion;

/**
 * The rows of two samples, in the order of their tables.
 *
 * @param x the rows of the first sample, each a value and a count
 * @param y the rows of the second sample
 * @param counted whether the counts are used
 * @param twoTables whether the samples must not be laid out side by side
 */
record Trial(List<double[]> x, List<double[]> y, boolean counted, boolean twoTables) {

    private static final InputTable TABLE = new InputTable(
            "table",
            List.of(
                    new InputColumn("a", InputColumn.Kind.NUMBER),
                    new InputColumn("n", InputColumn.Kind.NUMBER),
                    new InputColumn("b", InputColumn.Kind.NUMBER)));

    private record Cells(double value, double count, double other) implements Row {

        @Override
        public double number(int column) {
            return column == 0 ? value : column == 1 ? count : other;
        }

        @Override
        public Object group(int column) {
            return number(column);
        }

        @Override
        public String location() {
            return toString();
        }
    }

    static Trial of(double[] x, double[] y) {
        return new Trial(rows(x), rows(y), false, false);
    }

    Trial inTwoTables() {
        return new Trial(x, y, counted, true);
    }

    private static List<double[]> rows(double[] values) {
        return Arrays.stream(values).mapToObj(value -> new double[] {value, 1}).toList();
    }

    /**
     * Runs the paper's test, which can get every caution. Its p-value is the asymptotic one, for speed. Samples of
     * equal size are laid out as two columns of one table if asked, and all others as two tables.
     */
    List<Caution> cautions(boolean sideBySide) {
        boolean oneTable = sideBySide && !twoTables && x.size() == y.size();
        Layout layout = oneTable ? Layout.twoColumns("a", "b") : Layout.twoTables("a", "a");
        Comparison comparison = Comparison.ofEachColumn(
                layout.withCount(counted ? "n" : null).plan(oneTable ? List.of(TABLE) : List.of(TABLE, TABLE)),
                Defaults.PAPER.test().withPValueMethod(PValueMethod.ASYMPTOTIC).withThreads(1),
                Criterion.DEFAULT);
        for (int row = 0; row < x.size(); row++) {
            comparison.add(0, new Cells(x.get(row)[0], x.get(row)[1], oneTable ? y.get(row)[0] : 0));
        }
        if (!oneTable) {
            y.forEach(row -> comparison.add(1, new Cells(row[0], row[1], 0)));
        }
        return comparison.finish(Progress.NONE).outcomes().get(0).cautions();
    }
}
