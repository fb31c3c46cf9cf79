package org.august.core.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.august.core.AugustTest;
import org.august.core.Progress;
import org.august.core.comparison.InputColumn.Kind;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.report.Criterion;
import org.august.core.report.Report;

/** A table in memory. A column whose name ends in $ holds text, one that ends in ? something unusable. */
public final class TestTable {

    private final InputTable spec;
    private final List<Object[]> rows = new ArrayList<>();

    public TestTable(String name, String... columns) {
        spec = new InputTable(name, Stream.of(columns).map(TestTable::column).toList());
    }

    public TestTable(String name, InputColumn... columns) {
        spec = new InputTable(name, List.of(columns));
    }

    private static InputColumn column(String marked) {
        Kind kind = marked.endsWith("$") ? Kind.CATEGORY : marked.endsWith("?") ? Kind.OTHER : Kind.NUMBER;
        return new InputColumn(kind == Kind.NUMBER ? marked : marked.substring(0, marked.length() - 1), kind);
    }

    /** A table with the group column g and the value column v. */
    public static TestTable groups() {
        return new TestTable("table", "g$", "v");
    }

    public static double[] normal(long seed, int size, double shift) {
        Random random = new Random(seed);
        double[] values = new double[size];
        Arrays.setAll(values, i -> random.nextGaussian() + shift);
        return values;
    }

    public TestTable row(Object... cells) {
        rows.add(cells);
        return this;
    }

    /** Adds the rows of a group, with an array for each further column. */
    public TestTable group(Object group, double[]... columns) {
        for (int i = 0; i < columns[0].length; i++) {
            Object[] cells = new Object[columns.length + 1];
            cells[0] = group;
            for (int column = 0; column < columns.length; column++) {
                cells[column + 1] = columns[column][i];
            }
            rows.add(cells);
        }
        return this;
    }

    public TestTable shuffled(long seed) {
        Collections.shuffle(rows, new Random(seed));
        return this;
    }

    public InputTable spec() {
        return spec;
    }

    public Plan plan(Layout layout) {
        return layout.plan(List.of(spec));
    }

    /** Feeds the rows, and fails if a column is read that the plan did not announce. */
    public void feed(Plan plan, int table, RowConsumer consumer) {
        int[] numbers = plan.numberColumns(table);
        int[] needed = plan.neededColumns(table);
        for (int i = 0; i < rows.size(); i++) {
            consumer.add(table, new Cells(rows.get(i), i + 1, numbers, needed));
        }
    }

    public Report run(Layout layout) {
        return run(layout, AugustTest.withDefaults(), Criterion.DEFAULT, this);
    }

    public Report runJointly(Layout layout, MultivariateTest test) {
        Plan plan = plan(layout);
        Comparison comparison = Comparison.ofJointColumns(plan, test, Criterion.DEFAULT);
        feed(plan, 0, comparison);
        return comparison.finish(Progress.NONE);
    }

    public static Report run(Layout layout, AugustTest test, Criterion criterion, TestTable... tables) {
        Plan plan = layout.plan(Stream.of(tables).map(TestTable::spec).toList());
        Comparison comparison = Comparison.ofEachColumn(plan, test, criterion);
        for (int table = 0; table < tables.length; table++) {
            tables[table].feed(plan, table, comparison);
        }
        return comparison.finish(Progress.NONE);
    }

    /** A row that allows any column. */
    public static Row cells(Object... cells) {
        return cellsAt(1, cells);
    }

    static Row cellsAt(int line, Object... cells) {
        return new Cells(cells, line, null, null);
    }

    private record Cells(Object[] cells, int line, int[] numbers, int[] needed) implements Row {

        @Override
        public double number(int column) {
            Object cell = read(column, numbers);
            return cell == null ? Double.NaN : ((Number) cell).doubleValue();
        }

        @Override
        public Object group(int column) {
            return read(column, needed);
        }

        @Override
        public String location() {
            return "line " + line;
        }

        private Object read(int column, int[] allowed) {
            if (allowed != null && Arrays.binarySearch(allowed, column) < 0) {
                throw new AssertionError("Read the unannounced column " + column);
            }
            return cells[column];
        }
    }
}
