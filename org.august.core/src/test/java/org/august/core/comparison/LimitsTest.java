package org.august.core.comparison;

import static org.august.core.Refusals.refusal;
import static org.august.core.comparison.TestTable.cells;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.august.core.AugustTest;
import org.august.core.InsufficientMemoryException;
import org.august.core.Progress;
import org.august.core.analysis.EachColumn;
import org.august.core.analysis.Screening;
import org.august.core.data.InputLimits;
import org.august.core.data.MemoryBudget;
import org.august.core.report.Criterion;
import org.junit.jupiter.api.Test;

class LimitsTest {

    private static final MemoryBudget HUGE = new MemoryBudget(1L << 40, 4_000);
    private static final MemoryBudget SMALL = new MemoryBudget(4 << 20, 4_000);

    private static Comparison start(TestTable table, Layout layout, MemoryBudget heap) {
        return new Comparison(new EachColumn(
                table.plan(layout).reading(),
                AugustTest.withDefaults(),
                Criterion.DEFAULT,
                new Screening(false, column -> false),
                heap));
    }

    private static Comparison feed(Grouping grouping, MemoryBudget heap, int rows, IntFunction<Row> row) {
        Comparison comparison = start(TestTable.groups(), Layout.grouped("g", grouping), heap);
        for (int i = 0; i < rows; i++) {
            comparison.add(0, row.apply(i));
        }
        return comparison;
    }

    @Test
    void refusesTooManyColumnsBeforeAnyRow() {
        String[] names = IntStream.rangeClosed(0, Limits.MAX_COLUMNS + 1)
                .mapToObj(i -> "c" + i)
                .toArray(String[]::new);
        assertTrue(refusal(() -> new TestTable("t", names).plan(Layout.grouped("c0", Grouping.allPairs())))
                .startsWith("There are 100,001 columns to test, and the limit is 100,000."));
    }

    @Test
    void refusesTooManyGroupsOrTestsWhileReading() {
        feed(Grouping.eachAgainstRest(), HUGE, Limits.MAX_GROUPS, i -> cells(i, 0));
        assertTrue(refusal(() -> feed(Grouping.eachAgainstRest(), HUGE, Limits.MAX_GROUPS + 1, i -> cells(i, 0)))
                .contains("more than 10,000 groups"));
        assertTrue(refusal(() -> feed(Grouping.allPairs(), HUGE, 2_000, i -> cells(i, 0)))
                .startsWith("The first 1,415 groups of the column \"g\" already make 1,000,405 tests"));
    }

    @Test
    void groupsThatAreIgnoredOrPooledDoNotCount() {
        IntFunction<Row> lateGroups = i -> cells(i < 30_000 ? "id" + i : i % 2 == 0 ? "a" : "b", i);
        assertEquals(
                20,
                feed(Grouping.pair("a", "b"), HUGE, 30_040, lateGroups)
                        .finish(Progress.NONE)
                        .outcomes()
                        .get(0)
                        .sizes()
                        .nY());
        assertEquals(
                30_020,
                feed(Grouping.againstRest("a"), HUGE, 30_040, lateGroups)
                        .finish(Progress.NONE)
                        .outcomes()
                        .get(0)
                        .sizes()
                        .nY());
    }

    @Test
    void refusesTooManyRows() {
        InputLimits.checkRows(Limits.MAX_ROWS);
        assertTrue(refusal(() -> InputLimits.checkRows(Limits.MAX_ROWS + 1)).contains("GROUP BY"));
    }

    @Test
    void refusesWhileReadingWhatTheHeapCannotHold() {
        assertTrue(refusal(() -> feed(Grouping.allPairs(), SMALL, 500_000, i -> cells(i % 2, i)))
                .startsWith("The samples do not fit in the 4 MB of memory"));
        assertTrue(refusal(() -> feed(Grouping.allPairs(), SMALL, 100, i -> cells(i, i)))
                .contains("tests do not fit in the 4 MB"));
    }

    @Test
    void letsTheFrontEndSayHowToRaiseTheMemoryLimit() {
        InsufficientMemoryException refusal = assertThrows(
                InsufficientMemoryException.class, () -> feed(Grouping.allPairs(), SMALL, 100, i -> cells(i, i)));
        assertTrue(refusal.getMessage().contains("Give Java more memory (-Xmx), or test fewer columns"));
        assertEquals(refusal.getMessage().replace("-Xmx", "see knime.ini"), refusal.messageWith("see knime.ini"));
    }

    @Test
    void countedRowsTakeMemoryByDistinctValuesAlone() {
        Comparison comparison = start(
                new TestTable("t", "g$", "v", "n"),
                Layout.grouped("g", Grouping.allPairs()).withCount("n"),
                SMALL);
        for (int i = 0; i < 500_000; i++) {
            comparison.add(0, cells(i % 2, i % 101, 2_000_000));
        }
        assertEquals(
                500_000_000_000L,
                comparison.finish(Progress.NONE).outcomes().get(0).sizes().nX());
    }

    @Test
    void aRunCannotBeUsedTwice() {
        Comparison comparison = feed(Grouping.allPairs(), HUGE, 10, i -> cells(i % 2, i));
        comparison.finish(Progress.NONE);
        assertThrows(IllegalStateException.class, () -> comparison.add(0, cells(0, 0)));
        assertThrows(IllegalStateException.class, () -> comparison.finish(Progress.NONE));
    }
}
