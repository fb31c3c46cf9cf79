package org.august.core.comparison;

import static org.august.core.comparison.TestTable.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.august.core.AugustTest;
import org.august.core.MissingValues;
import org.august.core.PValueMethod;
import org.august.core.Progress;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.report.Criterion;
import org.august.core.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The oracle is the same rows, added one by one. */
class TableReaderTest {

    private static final InputTable SPEC = new TestTable("table", "id$", "a", "g$", "b", "n").spec();
    private static final int SLICE = TableReader.CELLS_PER_SLICE / 2;
    private static final int ROWS = (TableReader.FEWEST_SLICES_TO_COPY + 1) * SLICE + 77;
    private static final Heap HEAP = new Heap(1L << 40, 4_000);
    private static final AugustTest TEST = AugustTest.withDefaults().withPValueMethod(PValueMethod.ASYMPTOTIC);
    private static final Layout COLUMNS = Layout.twoColumns("b", "a");
    private static final Layout PAIR =
            Layout.grouped("g", Grouping.pair("g1", "g0")).withColumns(List.of("a"));

    /** Has gaps in every column but the counts, a group that turns up late, and more identifiers than a cache holds. */
    private static Object[] untidy(long row) {
        SplittableRandom random = new SplittableRandom(row);
        int group = random.nextInt(row < 3 * SLICE ? 3 : 4);
        return new Object[] {
            random.nextInt(1000),
            random.nextInt(50) == 0 ? null : random.nextGaussian() + 0.01 * group,
            random.nextInt(100) == 0 ? null : "g" + group,
            random.nextInt(70) == 0 ? null : random.nextInt(5000) - 2500,
            random.nextInt(3)
        };
    }

    private static LongFunction<Object[]> withGaps(String groupOfGaps, Long... gaps) {
        List<Long> rows = List.of(gaps);
        return row -> rows.contains(row)
                ? new Object[] {0, null, groupOfGaps, 0, 1}
                : new Object[] {0, Math.sin(row), "g" + row % 3, 0, 1};
    }

    static Stream<Layout> layouts() {
        return Stream.of(
                COLUMNS,
                Layout.twoColumns(List.of("a", "n"), List.of("b", "a")),
                PAIR,
                Layout.grouped("g", Grouping.allPairs()).withColumns(List.of("n", "a", "b")),
                Layout.grouped("id", Grouping.againstRest("7")).withColumns(List.of("a")),
                Layout.grouped("id", Grouping.pair("300", "44")).withColumns(List.of("b")));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void slicesGiveTheSameReportOnAnyThreads(Layout layout) {
        Report expected = rowByRow(each(layout, TEST), new FakeTable(ROWS, TableReaderTest::untidy));
        for (int threads : new int[] {1, 3}) {
            FakeTable table = new FakeTable(ROWS, TableReaderTest::untidy);
            assertEquals(expected, read(each(layout, TEST), table, threads));
            assertTrue(table.opened.get() > TableReader.FEWEST_SLICES_TO_COPY);
            assertEquals(ROWS, table.rowsGiven.get());
        }
    }

    @Test
    void slicesGiveTheSameJointReport() {
        Plan plan = Layout.grouped("id", Grouping.pair("1", "2"))
                .withColumns(List.of("b", "a"))
                .plan(List.of(SPEC));
        MultivariateTest test = MultivariateTest.withDefaults().withDraws(99);
        FakeTable table = new FakeTable(ROWS, TableReaderTest::untidy);
        assertEquals(
                rowByRow(new JointColumns(plan, test, Criterion.DEFAULT, HEAP), table),
                read(new JointColumns(plan, test, Criterion.DEFAULT, HEAP), table, 3));
        assertTrue(table.opened.get() > 1);
    }

    @Test
    void readsTwoTablesWithRisingProgress() {
        Plan plan = Layout.twoTables().withColumns(List.of("a", "b")).plan(List.of(SPEC, SPEC));
        List<FakeTable> tables =
                List.of(new FakeTable(1000, TableReaderTest::untidy), new FakeTable(ROWS, row -> untidy(ROWS - row)));
        Comparison expected = Comparison.ofEachColumn(plan, TEST, Criterion.DEFAULT);
        for (int table = 0; table < 2; table++) {
            for (long row = 0; row < tables.get(table).size(); row++) {
                expected.add(table, tables.get(table).row(row));
            }
        }
        Comparison actual = Comparison.ofEachColumn(plan, TEST, Criterion.DEFAULT);
        List<Double> reports = new ArrayList<>();
        actual.read(tables, 2, reports::add);
        assertEquals(expected.finish(Progress.NONE), actual.finish(Progress.NONE));
        assertEquals(reports.stream().sorted().toList(), reports);
        assertEquals(1, reports.get(reports.size() - 1), 1e-12);
        assertThrows(IllegalArgumentException.class, () -> actual.read(tables.subList(0, 1), 1, Progress.NONE));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5})
    void stopsOpeningATableThatMustBeReadFromItsStart(int slicesInMemory) {
        int rows = 30 * SLICE;
        FakeTable table = new FakeTable(rows, TableReaderTest::untidy).onDiskFrom(slicesInMemory * SLICE, 600);
        assertEquals(rowByRow(each(PAIR, TEST), table), read(each(PAIR, TEST), table, 2));
        // Opening at every slice would pass over 300 slices or more.
        assertTrue(table.rowsPassedOver.get() > 0 && table.rowsPassedOver.get() <= 10 * SLICE);
    }

    @Test
    void needsOneCursorForSlowSmallOrCountedTables() {
        FakeTable slow = new FakeTable(ROWS, TableReaderTest::untidy).onDiskFrom(0, 10_000);
        FakeTable small = new FakeTable(2 * SLICE, TableReaderTest::untidy);
        FakeTable counted = new FakeTable(ROWS, TableReaderTest::untidy);
        read(each(PAIR, TEST), slow, 2);
        read(each(PAIR, TEST), small, 2);
        assertEquals(
                rowByRow(each(PAIR.withCount("n"), TEST), counted), read(each(PAIR.withCount("n"), TEST), counted, 2));
        assertEquals(
                List.of(1, 1, 1),
                Stream.of(slow, small, counted).map(table -> table.opened.get()).toList());
    }

    @Test
    void namesTheFirstForbiddenGap() {
        AugustTest strict = TEST.withMissingValues(MissingValues.FAIL);
        long first = 4L * SLICE - 1;
        FakeTable values = new FakeTable(ROWS, withGaps("g0", first, first + 1, ROWS - 1L));
        assertTrue(refusal(() -> read(each(PAIR, strict), values, 4))
                .startsWith("The column \"a\" has a missing value at line " + (first + 1) + ","));
        FakeTable groups = new FakeTable(ROWS, row -> new Object[] {0, row, row == first ? null : "g" + row % 2, 0, 1});
        assertTrue(refusal(() -> read(each(PAIR, strict), groups, 4))
                .startsWith("The column \"g\" has a missing value at line " + (first + 1) + ","));

        FakeTable ignored = new FakeTable(ROWS, withGaps("g2", first, 6L * SLICE));
        assertEquals(rowByRow(each(PAIR, strict), ignored), read(each(PAIR, strict), ignored, 4));
    }

    @Test
    void keepsTheLimits() {
        Layout byId = Layout.grouped("id", Grouping.eachAgainstRest()).withColumns(List.of("a"));
        FakeTable lateIds = new FakeTable(ROWS, row -> new Object[] {Math.max(row, 2L * SLICE), row, "", 0, 1});
        assertTrue(refusal(() -> read(each(byId, TEST), lateIds, 3)).contains("more than 10,000 groups"));

        FakeTable table = new FakeTable(10L * ROWS, TableReaderTest::untidy);
        Analysis cramped =
                new EachColumn(COLUMNS.plan(List.of(SPEC)), TEST, Criterion.DEFAULT, new Heap(8 << 20, 4_000));
        assertTrue(refusal(() -> read(cramped, table, 3)).startsWith("The samples do not fit in the 8 MB"));
        assertTrue(table.rowsGiven.get() < 2 * ROWS);

        FakeTable endless = new FakeTable(Limits.MAX_ROWS + 1, TableReaderTest::untidy);
        assertTrue(refusal(() -> read(each(PAIR, TEST), endless, 3)).contains("more than 2,000,000,000 rows"));
        assertEquals(0, endless.opened.get());
        assertTrue(refusal(() -> read(each(PAIR, TEST), new FakeTable(0, TableReaderTest::untidy), 3))
                .startsWith("The table has no rows."));
    }

    @ParameterizedTest
    @ValueSource(longs = {100, 3 * SLICE})
    void stopsSoonWhenCancelled(long row) {
        FakeTable table = new FakeTable(100L * ROWS, TableReaderTest::untidy);
        Progress impatient = new Progress() {
            private volatile boolean cancelled;

            @Override
            public void report(double fraction) {
                cancelled = fraction * table.size() >= row;
            }

            @Override
            public boolean isCancelled() {
                return cancelled;
            }
        };
        assertThrows(CancellationException.class, () -> feed(each(PAIR, TEST), table, 3, impatient));
        assertTrue(table.rowsGiven.get() < row + 4 * SLICE);
    }

    @Test
    void passesOnAFailureOfTheTable() {
        FakeTable broken = new FakeTable(ROWS, row -> {
            if (row == 5 * SLICE + 3) {
                throw new IllegalStateException("The file is gone.");
            }
            return untidy(row);
        });
        assertEquals(
                "The file is gone.",
                assertThrows(IllegalStateException.class, () -> read(each(PAIR, TEST), broken, 3))
                        .getMessage());
    }

    private static Analysis each(Layout layout, AugustTest test) {
        return new EachColumn(layout.plan(List.of(SPEC)), test, Criterion.DEFAULT, HEAP);
    }

    private static Report rowByRow(Analysis analysis, FakeTable table) {
        for (long row = 0; row < table.size(); row++) {
            analysis.router().add(0, table.row(row));
        }
        return analysis.finish(Progress.NONE);
    }

    private static Report read(Analysis analysis, FakeTable table, int threads) {
        feed(analysis, table, threads, Progress.NONE);
        return analysis.finish(Progress.NONE);
    }

    /** However it ends, no cursor and no thread may be left. */
    private static void feed(Analysis analysis, FakeTable table, int threads, Progress progress) {
        try {
            new TableReader(table, 0, analysis.router(), progress, table::clock).read(threads);
        } finally {
            assertEquals(table.opened.get(), table.closed.get());
            assertFalse(Thread.getAllStackTraces().keySet().stream()
                    .anyMatch(thread -> thread.getName().startsWith("AUGUST")));
        }
    }
}
