package org.august.core.diagnostics;

import static org.august.core.comparison.TestTable.normal;
import static org.august.core.diagnostics.Runs.cautions;
import static org.august.core.diagnostics.Runs.draws;
import static org.august.core.diagnostics.Runs.sorted;
import static org.august.core.diagnostics.Runs.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.august.core.comparison.Grouping;
import org.august.core.comparison.Layout;
import org.august.core.comparison.Safeguards;
import org.august.core.comparison.TestTable;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.report.Outcome;
import org.junit.jupiter.api.Test;

/** The cautions for rows that are not independent observations: series, pairs and survey weights. */
class DependentRowsTest {

    private static double[] series(long seed, int size) {
        double[] values = normal(seed, size, 0);
        for (int i = 1; i < size; i++) {
            values[i] += 0.7 * values[i - 1];
        }
        return values;
    }

    private static double[] plus(double[] a, double[] b) {
        return values(a.length, i -> a[i] + b[i]);
    }

    private static Outcome columns(double[] x, double[] y) {
        TestTable table = new TestTable("table", "g$", "before", "after").group("", x, y);
        return Runs.run(table, Layout.twoColumns("before", "after"), Safeguards.NONE)
                .outcomes()
                .get(0);
    }

    private static List<String> counted(String name, double[] x, double[] countsX, double[] y, double[] countsY) {
        TestTable table =
                new TestTable("table", "g$", "v", name).group("a", x, countsX).group("b", y, countsY);
        return Runs.keys(Runs.run(table, Runs.GROUPS.withCount(name), Safeguards.NONE)
                .outcomes()
                .get(0));
    }

    @Test
    void findsASeriesInEitherSampleAndSeveralRowsForEachUser() {
        assertEquals(List.of("serial"), cautions(series(1, 200), series(2, 210)));
        assertEquals(List.of("serial"), cautions(normal(1, 200, 0), series(2, 210)));
        double[] users = normal(3, 60, 0);
        assertEquals(
                List.of("serial"),
                cautions(
                        plus(values(300, i -> users[i / 10]), normal(4, 300, 0)),
                        plus(values(290, i -> users[30 + i / 10]), normal(5, 290, 0))));
    }

    @Test
    void findsASeriesAmongTheRest() {
        TestTable table = TestTable.groups()
                .group("a", normal(1, 100, 0))
                .group("b", series(2, 200))
                .group("c", series(3, 200));
        Layout layout = Layout.grouped("g", Grouping.eachAgainstRest());
        assertTrue(Runs.keys(Runs.run(table, layout, Safeguards.NONE).outcomes().get(0))
                .contains("serial"));
    }

    @Test
    void aSortedTableIsNoEvidence() {
        assertEquals(List.of(), cautions(sorted(normal(1, 300, 0)), sorted(normal(2, 300, 0))));
        assertEquals(List.of(), cautions(sorted(draws(1, 300, 5, k -> k)), sorted(draws(2, 300, 5, k -> k))));
        double[] descending = sorted(normal(3, 300, 0));
        assertEquals(List.of(), cautions(values(300, i -> -descending[i]), normal(4, 300, 0)));
        double[] withinBlocks = normal(5, 300, 0);
        for (int from = 0; from < 300; from += 30) {
            Arrays.sort(withinBlocks, from, from + 30);
        }
        assertEquals(List.of(), cautions(withinBlocks, normal(6, 300, 0)));
        assertEquals(List.of(), Runs.keys(columns(sorted(normal(1, 50, 0)), sorted(normal(2, 50, 0)))));
    }

    @Test
    void neitherIsATableSortedByAnotherColumn() {
        assertEquals(
                List.of(),
                cautions(
                        plus(sorted(normal(1, 300, 0)), normal(2, 300, 0)),
                        plus(sorted(normal(3, 300, 0)), normal(4, 300, 0))));
        double[] species = values(300, i -> i >= 130 && i < 230 ? 3 : 0);
        assertEquals(List.of(), cautions(plus(species, normal(1, 300, 0)), plus(species, normal(2, 300, 0))));
    }

    @Test
    void findsPairsInColumnsAndInGroups() {
        double[] before = normal(1, 30, 0);
        double[] noise = normal(2, 30, 0);
        double[] after = values(30, i -> i == 7 ? Double.NaN : before[i] - 0.01 - Math.abs(noise[i]) / 5);
        Outcome outcome = columns(before, after);
        assertEquals(List.of("looks-paired"), Runs.keys(outcome));
        assertTrue(outcome.message().contains("after is lower in 29 of the 29 pairs"), outcome.message());
        assertEquals(List.of("looks-paired"), cautions(before, after));
        double[] ascending = sorted(before);
        assertEquals(
                List.of("looks-paired"), Runs.keys(columns(ascending, values(30, i -> ascending[i] + noise[i] / 2))));
        assertEquals(List.of(), Runs.keys(columns(before, noise)));
        assertEquals(List.of(), cautions(before, before));
    }

    @Test
    void tellsSurveyWeightsFromCounts() {
        double[] x = draws(1, 40, 5, k -> k);
        double[] y = draws(2, 40, 5, k -> k);
        assertTrue(counted("n", x, draws(3, 40, 900, k -> 100 + k), y, draws(4, 40, 900, k -> 100 + k))
                .contains("looks-weighted"));
        assertTrue(
                counted("n", x, values(40, i -> 250), y, values(40, i -> 250)).contains("looks-weighted"));
        double[] small = draws(3, 40, 4, k -> 1 + k);
        assertEquals(List.of("looks-weighted"), counted("final_wt", x, small, y, small));
        assertEquals(List.of(), counted("n", x, small, y, small));

        double[] prices = values(40, i -> i);
        double[] sold = draws(3, 40, 900, k -> 100 + k);
        assertEquals(List.of(), counted("n", prices, sold, prices, sold));
        double[] byRating = values(40, i -> 100 + 200 * x[i] + i);
        assertEquals(List.of(), counted("n", x, byRating, x, byRating));
    }

    @Test
    void takesCountsOfCombinationsForCounts() {
        double[] day = values(150, i -> i % 30);
        double[] items = values(150, i -> i / 30);
        double[] counts = values(150, i -> 900 - 200 * items[i]);
        TestTable table = new TestTable("table", "g$", "day", "items", "n")
                .group("a", day, items, counts)
                .group("b", day, items, counts);
        assertEquals(
                List.of(),
                Runs.keys(Runs.run(table, Runs.GROUPS.withCount("n"), Safeguards.NONE)
                        .outcomes()
                        .get(0)));
        // By itself, each day has several rows whose counts have nothing to do with it.
        assertEquals(List.of("looks-weighted"), counted("n", day, counts, day, counts));
    }

    @Test
    void aJointTestNamesTheColumn() {
        TestTable table = new TestTable("table", "g$", "u", "v", "id")
                .group("a", normal(1, 200, 0), series(2, 200), values(200, i -> i))
                .group("b", normal(3, 200, 0), series(4, 200), values(200, i -> 200 + i));
        Outcome outcome = table.runJointly(
                        Runs.GROUPS, MultivariateTest.withDefaults().withDraws(99))
                .outcomes()
                .get(0);
        assertEquals(List.of("identifier", "serial"), Runs.keys(outcome));
        assertTrue(outcome.cautions().get(1).sentence().startsWith("\"v\": Each row"), outcome.message());
    }
}
