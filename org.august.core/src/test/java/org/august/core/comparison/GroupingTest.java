package org.august.core.comparison;

import static org.august.core.Refusals.refusal;
import static org.august.core.comparison.TestTable.normal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.august.core.AugustTest;
import org.august.core.MissingValues;
import org.august.core.Progress;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.august.core.report.Sizes;
import org.junit.jupiter.api.Test;

/** Expected results come from testing the same values directly, as arrays. */
class GroupingTest {

    private static final AugustTest TEST = AugustTest.withDefaults().withDraws(199);
    private static final double[] A = normal(1, 40, 0);
    private static final double[] B = normal(2, 50, 1);
    private static final double[] C = {1, 1, 2, 2, 2, 3, Double.NaN, A[0], B[0], 7};

    private static TestTable three() {
        return TestTable.groups().group("c", C).group("a", A).group("b", B);
    }

    private static Report run(TestTable table, Grouping grouping) {
        return TestTable.run(Layout.grouped("g", grouping), TEST, Criterion.DEFAULT, table);
    }

    private static List<String> titles(Report report) {
        return report.outcomes().stream().map(test -> test.subject().title()).toList();
    }

    private static double[] both(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    @Test
    void comparesAPairInTheOrderNamed() {
        Report report = run(three(), Grouping.of("b", "a"));
        assertEquals(List.of("v: b vs a"), titles(report));
        assertEquals(TEST.test(B, A), report.tested().get(0).result());
    }

    @Test
    void comparesOneGroupWithTheRest() {
        Report report = run(three(), Grouping.of("b", null));
        assertEquals(List.of("v: b vs the rest"), titles(report));
        assertEquals(TEST.test(B, both(A, C)), report.tested().get(0).result());
    }

    @Test
    void comparesEachGroupWithTheRest() {
        Report report = run(three(), Grouping.eachAgainstRest());
        assertEquals(
                List.of(TEST.test(A, both(B, C)), TEST.test(B, both(A, C)), TEST.test(C, both(A, B))),
                report.tested().stream().map(Outcome.Tested::result).toList());
    }

    @Test
    void comparesEachGroupWithAControl() {
        Report report = run(three(), Grouping.of(null, "b"));
        assertEquals(List.of("v: a vs b", "v: c vs b"), titles(report));
        assertEquals(TEST.test(C, B), report.tested().get(1).result());
    }

    @Test
    void comparesAllPairs() {
        Report report = run(three(), Grouping.of(null, null));
        assertEquals(List.of("v: a vs b", "v: a vs c", "v: b vs c"), titles(report));
        assertEquals(TEST.test(B, C), report.tested().get(2).result());
    }

    @Test
    void makesOneTestOfTwoGroupsAndNamesTheRest() {
        TestTable two = TestTable.groups().group("b", B).group("a", A);
        assertEquals(List.of("v: a vs b"), titles(run(two, Grouping.eachAgainstRest())));
        assertEquals(List.of("v: b vs a"), titles(run(two, Grouping.againstRest("b"))));
    }

    @Test
    void doesNotDependOnRowOrderOrThreads() {
        TestTable table = TestTable.groups();
        for (int group = 0; group < 6; group++) {
            table.group(5 * group, normal(group, 20 + group % 2, 0));
        }
        Layout layout = Layout.grouped("g", Grouping.allPairs());
        Report first = TestTable.run(layout, TEST.withThreads(1), Criterion.DEFAULT, table);
        assertEquals(first, TestTable.run(layout, TEST.withThreads(3), Criterion.DEFAULT, table.shuffled(1)));
        assertEquals("v: g = 0 vs g = 5", titles(first).get(0));
        assertEquals("5", first.outcomes().get(0).subject().y());
    }

    @Test
    void joinsKeysThatHaveOneName() {
        TestTable table = TestTable.groups().group(1, A).group(1L, C).group("2", B);
        assertEquals(
                new Sizes(49, 50, 1, 0),
                run(table, Grouping.allPairs()).outcomes().get(0).sizes());
    }

    @Test
    void reportsRowsWithoutAGroupAndKeepsThemFromTheRest() {
        Report report = run(three().row(null, 1).row(null, 2), Grouping.againstRest("a"));
        assertEquals(List.of("Left out 2 rows with no value in the group column \"g\"."), report.warnings());
        assertEquals(new Sizes(40, 59, 0, 1), report.outcomes().get(0).sizes());
    }

    @Test
    void saysWhatIsWrongWithTheGroups() {
        assertEquals(
                "There is no group \"B\" in the column \"g\". Did you mean \"b\"?",
                refusal(() -> run(three(), Grouping.pair("a", "B"))));
        assertEquals(
                "There is no group \"zebra\" in the column \"g\". Choose from \"a\", \"b\", \"c\".",
                refusal(() -> run(three(), Grouping.againstControl("zebra"))));
        assertTrue(refusal(() -> run(TestTable.groups().group("a", A), Grouping.againstRest("a")))
                .contains("only one group"));
        assertTrue(refusal(() -> run(TestTable.groups().group(null, A), Grouping.allPairs()))
                .contains("missing in every row"));
        assertTrue(refusal(() -> run(TestTable.groups(), Grouping.allPairs())).startsWith("The table has no rows."));
    }

    @Test
    void collectsTheSamplesForOtherUses() {
        Plan plan = three().plan(Layout.grouped("g", Grouping.againstControl("a")));
        SampleCollector collector = new SampleCollector(plan, MissingValues.DROP);
        three().feed(plan, 0, collector);
        List<SamplePair> pairs = collector.finish(2, Progress.NONE);
        assertEquals(2, pairs.size());
        assertEquals("c", pairs.get(1).subject().x());
        assertEquals(TEST.test(C, A), TEST.test(pairs.get(1).x(), pairs.get(1).y()));
    }
}
