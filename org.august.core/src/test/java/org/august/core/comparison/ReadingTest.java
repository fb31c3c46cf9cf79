package org.august.core.comparison;

import static org.august.core.Refusals.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.august.core.AugustTest;
import org.august.core.MissingValues;
import org.august.core.PValueMethod;
import org.august.core.Progress;
import org.august.core.analysis.EachColumn;
import org.august.core.analysis.Screening;
import org.august.core.data.MemoryBudget;
import org.august.core.report.Criterion;
import org.august.core.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reading whole tables. The oracle is the same rows, added one by one. */
class ReadingTest {

    private static final InputTable SPEC = new TestTable("table", "id$", "a", "g$", "b", "n").spec();
    private static final int ROWS = 5_077;
    private static final AugustTest TEST = AugustTest.withDefaults().withPValueMethod(PValueMethod.ASYMPTOTIC);
    private static final AugustTest STRICT = TEST.withMissingValues(MissingValues.FAIL);
    private static final Layout COLUMNS = Layout.twoColumns("b", "a");
    private static final Layout PAIR =
            Layout.grouped("g", Grouping.pair("g1", "g0")).withColumns(List.of("a"));

    /** Has missing cells in every column but the counts, and a group that turns up late. */
    private static Object[] untidy(long row) {
        SplittableRandom random = new SplittableRandom(row);
        int group = random.nextInt(row < 3_000 ? 3 : 4);
        return new Object[] {
            random.nextInt(100),
            random.nextInt(50) == 0 ? null : random.nextGaussian() + 0.01 * group,
            random.nextInt(100) == 0 ? null : "g" + group,
            random.nextInt(70) == 0 ? null : random.nextInt(5000) - 2500,
            random.nextInt(3)
        };
    }

    static Stream<Layout> layouts() {
        return Stream.of(
                COLUMNS,
                PAIR.withCount("n"),
                Layout.grouped("g", Grouping.allPairs()).withColumns(List.of("n", "a", "b")),
                Layout.grouped("id", Grouping.againstRest("7")).withColumns(List.of("a")));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void readsEachRowOnceThroughOneCursor(Layout layout) {
        FakeTable table = new FakeTable(ROWS, ReadingTest::untidy);
        Comparison expected = start(layout, TEST);
        for (long row = 0; row < ROWS; row++) {
            expected.add(0, table.row(row));
        }
        assertEquals(expected.finish(Progress.NONE), read(start(layout, TEST), table));
        assertEquals(List.of(0L), table.openedAt);
        assertEquals(ROWS, table.rowsGiven);
    }

    @Test
    void readsTwoTablesWithRisingProgress() {
        Plan plan = Layout.twoTables().withColumns(List.of("a", "b")).plan(List.of(SPEC, SPEC));
        List<FakeTable> tables =
                List.of(new FakeTable(1000, ReadingTest::untidy), new FakeTable(ROWS, row -> untidy(ROWS - row)));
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

    @Test
    void aCursorCanSkipAColumn() {
        Comparison comparison = start(PAIR.withColumns(List.of("a", "b")), STRICT);
        FakeTable table = new FakeTable(100, row -> {
            if (row == 40) {
                comparison.skipColumn(0, 1, "It holds a word.");
            }
            return new Object[] {0, row < 40 ? row : null, "g" + row % 2, Math.sin(row), 1};
        });
        Report report = read(comparison, table);
        assertEquals("It holds a word.", report.outcomes().get(0).message());
        assertEquals(50, report.tested().get(0).sizes().nX());
    }

    @Test
    void namesTheFirstForbiddenMissingValue() {
        FakeTable values = new FakeTable(ROWS, row -> new Object[] {0, row >= 2000 ? null : row, "g" + row % 2, 0, 1});
        assertTrue(refusal(() -> read(start(PAIR, STRICT), values))
                .startsWith("The column \"a\" has a missing value at line 2001,"));
    }

    @Test
    void keepsTheLimits() {
        FakeTable table = new FakeTable(100_000_000, ReadingTest::untidy);
        Comparison cramped = new Comparison(new EachColumn(
                COLUMNS.plan(List.of(SPEC)).reading(),
                TEST,
                Criterion.DEFAULT,
                new Screening(false, column -> false),
                new MemoryBudget(8 << 20, 4_000)));
        assertTrue(refusal(() -> read(cramped, table)).startsWith("The samples do not fit in the 8 MB"));
        assertTrue(table.rowsGiven < 500_000);

        FakeTable endless = new FakeTable(Limits.MAX_ROWS + 1, ReadingTest::untidy);
        assertTrue(refusal(() -> read(start(PAIR, TEST), endless)).contains("more than 2,000,000,000 rows"));
        assertEquals(List.of(), endless.openedAt);
        assertTrue(refusal(() -> read(start(PAIR, TEST), new FakeTable(0, ReadingTest::untidy)))
                .startsWith("The table has no rows."));
    }

    @Test
    void stopsSoonWhenCancelled() {
        FakeTable table = new FakeTable(100_000_000, ReadingTest::untidy);
        Progress impatient = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return table.rowsGiven > 3_000;
            }
        };
        assertThrows(CancellationException.class, () -> start(PAIR, TEST).read(List.of(table), 1, impatient));
        assertTrue(table.rowsGiven < 5_000);
        assertEquals(1, table.closed);
    }

    @Test
    void passesOnAFailureOfTheTable() {
        FakeTable broken = new FakeTable(ROWS, row -> {
            throw new IllegalStateException("The file is gone.");
        });
        assertEquals(
                "The file is gone.",
                assertThrows(IllegalStateException.class, () -> read(start(PAIR, TEST), broken))
                        .getMessage());
    }

    private static Comparison start(Layout layout, AugustTest test) {
        return Comparison.ofEachColumn(layout.plan(List.of(SPEC)), test, Criterion.DEFAULT);
    }

    /** However it ends, no cursor may be left open. */
    private static Report read(Comparison comparison, FakeTable table) {
        try {
            comparison.read(List.of(table), 2, Progress.NONE);
        } finally {
            assertEquals(table.openedAt.size(), table.closed);
        }
        return comparison.finish(Progress.NONE);
    }
}
