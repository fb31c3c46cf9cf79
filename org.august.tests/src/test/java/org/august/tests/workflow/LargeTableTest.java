package org.august.tests.workflow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.august.core.AugustResult;
import org.august.core.comparison.Defaults;
import org.august.tests.AugustNode;
import org.august.tests.harness.GeneratedTable;
import org.august.tests.harness.HelperNode;
import org.august.tests.harness.InKnime;
import org.august.tests.harness.LongWork;
import org.august.tests.harness.Node;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;

/** Large tables of each kind that KNIME has, in memory and on disk. The oracle goes through them with a plain cursor. */
@InKnime
class LargeTableTest {
    private static final int ROWS = 300_001;

    /** The ways in which KNIME's nodes make a table that only refers to others. */
    enum View {
        WRAPPED,
        REARRANGED,
        CONCATENATED,
        CONCATENATED_WITH_EQUAL_KEYS;

        BufferedDataTable of(BufferedDataTable[] input, ExecutionContext execution) {
            ColumnRearranger order = new ColumnRearranger(input[0].getDataTableSpec());
            order.permute(new int[] {2, 0, 1});
            try {
                return switch (this) {
                    case WRAPPED -> execution.createWrappedTable(input[0]);
                    case REARRANGED -> execution.createColumnRearrangeTable(input[0], order, execution);
                    case CONCATENATED -> execution.createConcatenateTable(execution, input);
                    case CONCATENATED_WITH_EQUAL_KEYS ->
                        execution.createConcatenateTable(execution, Optional.of("_again"), false, input[0], input[0]);
                };
            } catch (CanceledExecutionException e) {
                throw new AssertionError(e);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "WRAPPED, CacheInMemory",
        "WRAPPED, CacheOnDisc",
        "REARRANGED, CacheInMemory",
        "CONCATENATED, CacheInMemory",
        "CONCATENATED_WITH_EQUAL_KEYS, CacheInMemory"
    })
    void everyRowCountsOnce(View view, String memoryPolicy, Workflow workflow) throws Exception {
        Node source = workflow.add(new HelperNode(2, view::of));
        workflow.connect(workflow.add(new GeneratedTable(0, ROWS)).keepTables(memoryPolicy), 1, source, 1);
        workflow.connect(workflow.add(new GeneratedTable(ROWS, 150_000)).keepTables("CacheOnDisc"), 1, source, 2);
        BufferedDataTable table = (BufferedDataTable) source.execute().output(1);
        int group = table.getDataTableSpec().findColumnIndex("group");

        assertTests(
                values(table, "x", row -> true),
                values(table, "y", row -> true),
                workflow.add(AugustNode.TEST, source)
                        .set("layout", "COLUMNS")
                        .set("columnX", "x")
                        .set("columnY", "y"));
        assertTests(
                values(table, "x", row -> row.<StringValue>getValue(group)
                        .getStringValue()
                        .equals("a")),
                values(table, "x", row -> row.<StringValue>getValue(group)
                        .getStringValue()
                        .equals("b")),
                workflow.add(AugustNode.TEST, source).set("layout", "GROUPS").set("columns", List.of("x")));
        assertEquals(List.of(), LongWork.threadsInAugust());
    }

    private static void assertTests(double[] x, double[] y, Node test) throws InterruptedException {
        AugustResult expected = Defaults.RECOMMENDED.test().test(x, y);
        test.execute();
        assertEquals(x.length, test.number("Size X"));
        assertEquals(y.length, test.number("Size Y"));
        assertEquals(expected.statistic(), test.number("Statistic"));
        assertEquals(expected.pValue(), test.number("p-value"));
    }

    private static double[] values(BufferedDataTable table, String name, Predicate<RowRead> wanted) {
        int column = table.getDataTableSpec().findColumnIndex(name);
        DoubleStream.Builder values = DoubleStream.builder();
        try (RowCursor rows = table.cursor()) {
            while (rows.canForward()) {
                RowRead row = rows.forward();
                if (wanted.test(row)) {
                    values.add(row.<DoubleValue>getValue(column).getDoubleValue());
                }
            }
        }
        return values.build().toArray();
    }
}
