package org.august.core.comparison;

import static org.august.core.Refusals.refusal;
import static org.august.core.comparison.TestTable.normal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.august.core.AugustTest;
import org.august.core.PValueMethod;
import org.august.core.Progress;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.august.core.report.Sizes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ThinDataTest {

    private static TestTable table(int rowsEach, String... groups) {
        TestTable table = new TestTable("table", "g$", "u", "v");
        for (int i = 0; i < groups.length; i++) {
            table.group(groups[i], normal(i, rowsEach, 0), normal(10 + i, rowsEach, 0));
        }
        return table;
    }

    private static Comparison each(TestTable table, Grouping grouping, AugustTest test) {
        Plan plan = table.plan(Layout.grouped("g", grouping));
        Comparison comparison = Comparison.ofEachColumn(plan, test, Criterion.DEFAULT);
        table.feed(plan, 0, comparison);
        return comparison;
    }

    static Stream<Arguments> thinTables() {
        Stream<Arguments> everyGrouping = Stream.of(
                        Grouping.allPairs(),
                        Grouping.eachAgainstRest(),
                        Grouping.pair("a", "b"),
                        Grouping.againstRest("a"),
                        Grouping.againstControl("a"))
                .flatMap(grouping -> Stream.of(
                        arguments(table(9), grouping, "The table has no rows."),
                        arguments(table(9, (String) null), grouping, "is missing in every row"),
                        arguments(table(9, "a"), grouping, "group"),
                        arguments(table(9, "(no other group)"), grouping, "group"),
                        arguments(table(2, "a", "b"), grouping, "needs")));
        Stream<Arguments> absentGroup = Stream.of(
                        Grouping.pair("a", "z"), Grouping.againstRest("z"), Grouping.againstControl("z"))
                .map(grouping -> arguments(table(9, "a", "b", "c"), grouping, "There is no group \"z\""));
        return Stream.concat(everyGrouping, absentGroup);
    }

    @ParameterizedTest
    @MethodSource("thinTables")
    void skipsEveryColumnWithTheReasonThatFinishWouldThrow(TestTable table, Grouping grouping, String reason) {
        Report report = each(table, grouping, AugustTest.withDefaults()).finishAllowingThinData(Progress.NONE);
        assertEquals(0, report.testedCount());
        assertEquals(
                List.of("u", "v"),
                report.outcomes().stream()
                        .map(outcome -> outcome.subject().column())
                        .distinct()
                        .toList());
        String message = report.outcomes().get(0).message();
        assertTrue(message.contains(reason), message);
        assertTrue(
                refusal(() -> each(table, grouping, AugustTest.withDefaults()).finish(Progress.NONE))
                        .endsWith(message));
    }

    @ParameterizedTest
    @MethodSource("thinTables")
    void skipsTheJointTest(TestTable table, Grouping grouping, String reason) {
        Plan plan = table.plan(Layout.grouped("g", grouping));
        Comparison comparison = Comparison.ofJointColumns(plan, MultivariateTest.withDefaults(), Criterion.DEFAULT);
        table.feed(plan, 0, comparison);
        Outcome first =
                comparison.finishAllowingThinData(Progress.NONE).outcomes().get(0);
        assertTrue(first instanceof Outcome.Skipped && first.message().contains(reason), first.message());
    }

    @Test
    void countsTheValuesOfTheGroupThatIsThere() {
        Outcome outcome = each(table(9, "a"), Grouping.allPairs(), AugustTest.withDefaults())
                .finishAllowingThinData(Progress.NONE)
                .outcomes()
                .get(0);
        assertEquals("u: a vs (no other group)", outcome.subject().title());
        assertEquals(new Sizes(9, 0, 0, 0), outcome.sizes());
    }

    @Test
    void changesNothingWhereThereIsEnoughData() {
        TestTable table = table(20, "a", "b");
        assertEquals(
                each(table, Grouping.allPairs(), AugustTest.withDefaults()).finish(Progress.NONE),
                each(table, Grouping.allPairs(), AugustTest.withDefaults()).finishAllowingThinData(Progress.NONE));
    }

    @Test
    void stillRefusesUnsuitableSettingsAndBadValues() {
        AugustTest exact = AugustTest.withDefaults().withPValueMethod(PValueMethod.EXACT);
        assertTrue(refusal(() ->
                        each(table(500, "a", "b"), Grouping.allPairs(), exact).finishAllowingThinData(Progress.NONE))
                .startsWith("None of the 2 tests can run."));

        Comparison bad = each(table(9, "a", "b"), Grouping.allPairs(), AugustTest.withDefaults());
        bad.skipColumn(0, 1, "It holds a word.");
        bad.skipColumn(0, 2, "It holds a word.");
        assertTrue(refusal(() -> bad.finishAllowingThinData(Progress.NONE)).endsWith("It holds a word."));
    }
}
