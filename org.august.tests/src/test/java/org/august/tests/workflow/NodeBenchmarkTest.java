package org.august.tests.workflow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.august.tests.AugustNode;
import org.august.tests.harness.GeneratedTable;
import org.august.tests.harness.HelperNode;
import org.august.tests.harness.InKnime;
import org.august.tests.harness.LongWork;
import org.august.tests.harness.Node;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortUtil;

/** Prints the node's figures in docs/nodes.md. It asserts the port's size, and no time. */
@InKnime
@EnabledIfSystemProperty(
        named = "august.benchmark",
        matches = "true",
        disabledReason = "A benchmark: -Daugust.benchmark")
class NodeBenchmarkTest {
    private static final int ROWS = 10_000_000;

    @ParameterizedTest
    @CsvSource({
        "GROUPS, CacheInMemory, 41",
        "COLUMNS, CacheInMemory, 41",
        "GROUPS, CacheOnDisc, 5",
        "COLUMNS, CacheOnDisc, 5"
    })
    void tenMillionRows(String layout, String memoryPolicy, int rounds, Workflow workflow) throws Exception {
        Node table =
                workflow.add(new GeneratedTable(ROWS)).keepTables(memoryPolicy).execute();
        Node test = workflow.add(AugustNode.TEST, table).set("layout", layout).set("columns", List.of("x"));
        Node reader = workflow.add(new HelperNode(1, (input, execution) -> read(input[0], layout, execution)));
        workflow.connect(table, 1, reader, 1);

        double firstReading = seconds(reader);
        double firstTesting = seconds(test);
        double[] reading = new double[rounds];
        double[] testing = new double[rounds];
        double[] ratios = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            reading[round] = seconds(reader);
            testing[round] = seconds(test);
            ratios[round] = testing[round] / reading[round];
        }
        assertEquals(layout.equals("COLUMNS") ? 2 * ROWS : ROWS, test.number("Size X") + test.number("Size Y"));
        long portBytes = portBytes(test);
        assertTrue(portBytes < 100_000);

        long slowestCancel = 0;
        for (double share : new double[] {0.1, 0.4, 0.5, 0.6, 0.7}) {
            workflow.manager().resetAndConfigureNode(test.id());
            slowestCancel = Math.max(slowestCancel, LongWork.cancelOnce(test, () -> LongWork.progress(test) >= share));
            assertEquals(List.of(), LongWork.threadsInAugust());
        }
        System.out.printf(
                Locale.ROOT,
                "%s, %s: reading %.2f s, testing %.2f s, ratio %.2f (quartiles %.2f and %.2f); at first %.2f s and %.2f s;"
                        + " port %d bytes; cancelled within %d ms%n",
                layout,
                memoryPolicy,
                quartile(reading, 2),
                quartile(testing, 2),
                quartile(ratios, 2),
                quartile(ratios, 1),
                quartile(ratios, 3),
                firstReading,
                firstTesting,
                portBytes,
                slowestCancel);
    }

    @ParameterizedTest
    @EnumSource(names = {"TEST", "MULTIVARIATE", "POWER"})
    void cancellingRandomDraws(AugustNode kind, Workflow workflow) throws Exception {
        Node node = LongWork.add(workflow, kind);
        long start = System.nanoTime();
        long millis = LongWork.cancelOnce(node, () -> System.nanoTime() - start > TimeUnit.SECONDS.toNanos(1));
        assertEquals(List.of(), LongWork.threadsInAugust());
        System.out.printf(Locale.ROOT, "%s: cancelled within %d ms%n", kind.title, millis);
    }

    /** The least that a node can do to look at two columns: it checks for no missing cell and keeps nothing. */
    private static BufferedDataTable read(BufferedDataTable table, String layout, ExecutionContext execution) {
        double sum = layout.equals("COLUMNS") ? sumOfTwoColumns(table) : sumOfColumnAndGroup(table);
        execution.setMessage("Sum " + sum);
        BufferedDataContainer empty = execution.createDataContainer(table.getDataTableSpec());
        empty.close();
        return empty.getTable();
    }

    private static double sumOfTwoColumns(BufferedDataTable table) {
        double sum = 0;
        try (RowCursor cursor = table.cursor(TableFilter.materializeCols(0, 1))) {
            while (cursor.canForward()) {
                RowRead row = cursor.forward();
                sum += row.<DoubleValue>getValue(0).getDoubleValue()
                        + row.<DoubleValue>getValue(1).getDoubleValue();
            }
        }
        return sum;
    }

    private static double sumOfColumnAndGroup(BufferedDataTable table) {
        double sum = 0;
        try (RowCursor cursor = table.cursor(TableFilter.materializeCols(0, 2))) {
            while (cursor.canForward()) {
                RowRead row = cursor.forward();
                sum += row.<DoubleValue>getValue(0).getDoubleValue()
                        + row.<StringValue>getValue(2).getStringValue().length();
            }
        }
        return sum;
    }

    private static double seconds(Node node) throws InterruptedException {
        node.workflow().manager().resetAndConfigureNode(node.id());
        long start = System.nanoTime();
        node.execute();
        return (System.nanoTime() - start) / 1e9;
    }

    private static long portBytes(Node test) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PortUtil.writeObjectToStream(test.output(Node.RESULT_PORT), bytes, new ExecutionMonitor());
        return bytes.size();
    }

    private static double quartile(double[] values, int which) {
        return Arrays.stream(values).sorted().toArray()[(values.length - 1) * which / 4];
    }
}
