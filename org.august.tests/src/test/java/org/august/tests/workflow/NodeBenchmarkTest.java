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
import org.august.tests.harness.InKnime;
import org.august.tests.harness.LongWork;
import org.august.tests.harness.Node;
import org.august.tests.harness.ReadingNodes;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortUtil;

/** Prints the node's figures in docs/performance.md. It asserts the port's size, and no time. */
@InKnime
@EnabledIfSystemProperty(
        named = "august.benchmark",
        matches = "true",
        disabledReason = "A benchmark: -Daugust.benchmark")
class NodeBenchmarkTest {
    private static final int ROWS = 10_000_000;

    /** Both layouts share a table: the remains of a second could make KNIME move it to disk. */
    @ParameterizedTest
    @CsvSource({"CacheInMemory, 41", "CacheOnDisc, 3"})
    void tenMillionRows(String memoryPolicy, int rounds, Workflow workflow) throws Exception {
        Node table =
                workflow.add(new GeneratedTable(ROWS)).keepTables(memoryPolicy).execute();
        measure(table, "GROUPS", memoryPolicy, rounds);
        measure(table, "COLUMNS", memoryPolicy, rounds);
    }

    private static void measure(Node table, String layout, String memoryPolicy, int rounds) throws Exception {
        Workflow workflow = table.workflow();
        Node test = workflow.add(AugustNode.TEST, table)
                .set("columns", List.of("x"))
                .set("layout", layout);
        if (layout.equals("COLUMNS")) {
            test.set("columnX", "x").set("columnY", "y");
        }
        Node bare = workflow.add(ReadingNodes.bare(layout.equals("GROUPS")));
        Node usual = workflow.add(ReadingNodes.usual(layout.equals("GROUPS")));
        workflow.connect(table, 1, bare, 1);
        workflow.connect(table, 1, usual, 1);

        String first = String.format(Locale.ROOT, "bare %.2f s, test %.2f s", seconds(bare), seconds(test));
        double[] bareTimes = new double[rounds];
        double[] usualTimes = new double[rounds];
        double[] testTimes = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            bareTimes[round] = seconds(bare);
            testTimes[round] = seconds(test);
            usualTimes[round] = seconds(usual);
        }
        assertEquals(layout.equals("COLUMNS") ? 2 * ROWS : ROWS, test.number("Size X") + test.number("Size Y"));
        long portBytes = portBytes(test);
        assertTrue(portBytes < 100_000);

        long slowestCancel = 0;
        for (double share : new double[] {0.1, 0.4, 0.5, 0.6, 0.7}) {
            test.reset();
            slowestCancel = Math.max(slowestCancel, LongWork.cancelOnce(test, () -> LongWork.progress(test) >= share));
            assertEquals(List.of(), LongWork.threadsInAugust());
        }
        System.out.printf(
                Locale.ROOT,
                "%s, %s: test %.2f s; bare %s; usual %s; first run %s; port %d bytes; cancelled within %d ms%n",
                layout,
                memoryPolicy,
                quartile(testTimes, 2),
                beside(testTimes, bareTimes),
                beside(testTimes, usualTimes),
                first,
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

    /** A reader's median time, and the test's time as a multiple of it in the same round. */
    private static String beside(double[] testTimes, double[] readerTimes) {
        double[] ratios = new double[testTimes.length];
        Arrays.setAll(ratios, round -> testTimes[round] / readerTimes[round]);
        return String.format(
                Locale.ROOT,
                "%.2f s, ratio %.2f (quartiles %.2f and %.2f)",
                quartile(readerTimes, 2),
                quartile(ratios, 2),
                quartile(ratios, 1),
                quartile(ratios, 3));
    }

    private static double seconds(Node node) throws InterruptedException {
        node.reset();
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
