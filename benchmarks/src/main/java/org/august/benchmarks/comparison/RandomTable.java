package org.august.benchmarks.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.august.core.AugustTest;
import org.august.core.Progress;
import org.august.core.comparison.Comparison;
import org.august.core.comparison.Grouping;
import org.august.core.comparison.InputColumn;
import org.august.core.comparison.InputTable;
import org.august.core.comparison.Layout;
import org.august.core.comparison.Plan;
import org.august.core.comparison.Row;
import org.august.core.report.Criterion;
import org.august.core.report.Report;

/** Two groups that take turns row by row, with columns in which they do not differ. It is its own cursor. */
final class RandomTable implements Row {

    private final int columns;
    private final double[] cells;
    private final Plan plan;
    private int row;

    RandomTable(int rowsASide, int columns, ToDoubleFunction<SplittableRandom> value, SplittableRandom random) {
        this.columns = columns;
        this.cells = new double[2 * rowsASide * columns];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = value.applyAsDouble(random);
        }
        List<InputColumn> spec = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            spec.add(new InputColumn("c" + column, InputColumn.Kind.NUMBER));
        }
        spec.add(new InputColumn("group", InputColumn.Kind.CATEGORY));
        this.plan = Layout.grouped("group", Grouping.allPairs()).plan(List.of(new InputTable("random", spec)));
    }

    /** Feeds the rows to a new run, which shares nothing with any other. */
    Report run(AugustTest test) {
        Comparison comparison = Comparison.ofEachColumn(plan, test, Criterion.DEFAULT);
        int rows = cells.length / columns;
        for (row = 0; row < rows; row++) {
            comparison.add(0, this);
        }
        return comparison.finish(Progress.NONE);
    }

    @Override
    public double number(int column) {
        return cells[row * columns + column];
    }

    @Override
    public Object group(int column) {
        return row % 2 == 0 ? "x" : "y";
    }

    @Override
    public String location() {
        return "row " + row;
    }
}
