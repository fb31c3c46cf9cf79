package org.august.tests.harness;

import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleBiFunction;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;

/** Nodes that only read x and either y or the group of a {@link GeneratedTable}, and keep nothing. */
public final class ReadingNodes {
    private static final int X = 0;
    private static final int Y = 1;
    private static final int GROUP = 2;

    private ReadingNodes() {}

    /** The least that a node can do. It cannot be cancelled, shows no progress, and would fail on a missing cell. */
    public static HelperNode bare(boolean grouped) {
        return node((table, execution) -> grouped ? sumOfColumnAndGroup(table) : sumOfTwoColumns(table));
    }

    /** The same with what KNIME's own nodes commonly do for each row: check for cancellation, and report progress. */
    public static HelperNode usual(boolean grouped) {
        return node((table, execution) -> sumWithProgress(table, grouped, execution));
    }

    private static HelperNode node(ToDoubleBiFunction<BufferedDataTable, ExecutionContext> sum) {
        return new HelperNode(1, (input, execution) -> {
            execution.setMessage("Sum " + sum.applyAsDouble(input[0], execution));
            BufferedDataContainer empty = execution.createDataContainer(input[0].getDataTableSpec());
            empty.close();
            return empty.getTable();
        });
    }

    private static double sumOfTwoColumns(BufferedDataTable table) {
        double sum = 0;
        try (RowCursor cursor = table.cursor(TableFilter.materializeCols(X, Y))) {
            while (cursor.canForward()) {
                RowRead row = cursor.forward();
                sum += number(row, X) + number(row, Y);
            }
        }
        return sum;
    }

    private static double sumOfColumnAndGroup(BufferedDataTable table) {
        double sum = 0;
        try (RowCursor cursor = table.cursor(TableFilter.materializeCols(X, GROUP))) {
            while (cursor.canForward()) {
                RowRead row = cursor.forward();
                sum += number(row, X) + lengthOfGroup(row);
            }
        }
        return sum;
    }

    private static double sumWithProgress(BufferedDataTable table, boolean grouped, ExecutionContext execution) {
        double sum = 0;
        double size = table.size();
        try (RowCursor cursor = table.cursor(TableFilter.materializeCols(X, grouped ? GROUP : Y))) {
            for (long done = 0; cursor.canForward(); done++) {
                execution.checkCanceled();
                execution.setProgress(done / size);
                RowRead row = cursor.forward();
                sum += number(row, X) + (grouped ? lengthOfGroup(row) : number(row, Y));
            }
        } catch (CanceledExecutionException e) {
            throw new CancellationException();
        }
        return sum;
    }

    private static double number(RowRead row, int column) {
        return row.<DoubleValue>getValue(column).getDoubleValue();
    }

    private static int lengthOfGroup(RowRead row) {
        return row.<StringValue>getValue(GROUP).getStringValue().length();
    }
}
