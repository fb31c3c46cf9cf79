package org.august.core.comparison;

import static org.august.core.Refusals.refusal;
import static org.august.core.comparison.TestTable.normal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.august.core.AugustTest;
import org.august.core.Progress;
import org.august.core.Sample;
import org.august.core.comparison.InputColumn.Kind;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.report.CategoryOutcome;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.junit.jupiter.api.Test;

/** Columns that are not numbers. Where they have an order, the oracle is the test of numbers in that order. */
class KindsTest {

    private static final AugustTest TEST = AugustTest.withDefaults().withDraws(999);
    private static final Layout TABLES = Layout.twoTables().withEveryKind(true);
    private static final List<String> AGREEMENT = List.of("disagree", "neutral", "agree");
    private static final double MARCH = LocalDate.of(2024, 3, 1).toEpochDay() * 86_400.0;

    /** A table with the column c, and a numeric one that is alike in every table. */
    private static TestTable table(String name, Kind kind, int rows, IntFunction<Object> cell) {
        TestTable table = new TestTable(name, new InputColumn("c", kind), new InputColumn("v", Kind.NUMBER));
        double[] values = normal(name.hashCode(), rows, 0);
        for (int row = 0; row < rows; row++) {
            table.row(cell.apply(row), values[row]);
        }
        return table.shuffled(name.hashCode());
    }

    private static Report run(Layout layout, TestTable x, TestTable y) {
        Plan plan = layout.plan(List.of(x.spec(), y.spec()));
        Comparison comparison =
                Comparison.ofEachColumn(plan, TEST, Criterion.DEFAULT, Defaults.RECOMMENDED.safeguards());
        x.feed(plan, 0, comparison);
        y.feed(plan, 1, comparison);
        return comparison.finish(Progress.NONE);
    }

    private static Outcome first(Layout layout, Kind kind, int rows, IntFunction<Object> x, IntFunction<Object> y) {
        return run(layout, table("x", kind, rows, x), table("y", kind, rows, y))
                .outcomes()
                .get(0);
    }

    private static void assertSays(String text, String part) {
        assertTrue(text.contains(part), text);
    }

    @Test
    void datesAreTestedAndShownAsDates() {
        Outcome.Tested dates = (Outcome.Tested)
                first(TABLES, Kind.DATE, 90, i -> MARCH + i % 30 * 86_400, i -> MARCH + (12 + i % 30) * 86_400);
        Outcome.Tested numbers = (Outcome.Tested) first(TABLES, Kind.NUMBER, 90, i -> i % 30, i -> 12 + i % 30);
        assertEquals(numbers.result(), dates.result());
        assertEquals("date", dates.kind());
        assertSays(dates.finding(), "2024-03-");
        Outcome.Tested times =
                (Outcome.Tested) first(TABLES, Kind.TIME, 90, i -> i % 9 * 3_600, i -> (9 + i % 9) * 3_600);
        assertSays(times.finding(), ":00");
    }

    @Test
    void aDateThatOnlySaysWhichSampleARowIsInIsLeftOut() {
        Outcome outcome = first(
                TABLES, Kind.DATE, 120, i -> MARCH + i % 31 * 86_400, i -> MARCH + (i == 0 ? 3 : 30 + i % 30) * 86_400);
        assertSays(assertInstanceOf(Outcome.Skipped.class, outcome).message(), "only when each row was recorded");
    }

    @Test
    void twoColumnsAreComparedOnTheScaleThatTheyShare() {
        IntFunction<Object> days = i -> MARCH + i % 30 * 86_400;
        TestTable dates = table("x", Kind.DATE, 60, days);
        Outcome.Tested mixed = run(TABLES, dates, table("y", Kind.DATE_TIME, 60, days))
                .tested()
                .get(0);
        assertEquals(0, mixed.gap().orElseThrow().value());

        Report unlike = run(TABLES, table("x", Kind.DATE_TIME, 60, days), table("y", Kind.ZONED_DATE_TIME, 60, days));
        assertEquals(List.of("c"), unlike.untestedColumns());
        assertSays(unlike.warnings().get(0), "in the first table and dates with times and zones in the second");
        assertSays(
                refusal(() -> run(Layout.twoTables("c", "v").withEveryKind(true), dates, dates)),
                "holds dates, and \"v\"");
    }

    @Test
    void onlyNumbersAreTestedUnlessAsked() {
        TestTable dates = table("x", Kind.DATE, 60, i -> MARCH + i);
        Report report = run(Layout.twoTables(), dates, dates);
        assertEquals(1, report.outcomes().size());
        assertSays(report.summary(), "1 column was not tested");
        Plan plan = TABLES.plan(List.of(dates.spec(), dates.spec()));
        assertSays(
                refusal(() -> Comparison.ofJointColumns(plan, MultivariateTest.withDefaults(), Criterion.DEFAULT)),
                "numbers only, but the column \"c\" holds dates");
    }

    @Test
    void orderedTextIsTestedInItsOrder() {
        Layout ordered = Layout.twoTables().withOrder("c", AGREEMENT);
        Outcome.Tested outcome = (Outcome.Tested)
                first(ordered, Kind.CATEGORY, 60, i -> AGREEMENT.get(i % 3), i -> AGREEMENT.get(Math.min(2, i % 6)));
        double[] codes = {0, 1, 2};
        assertEquals(
                TEST.test(Sample.ofCounts(codes, new long[] {20, 20, 20}), Sample.ofCounts(codes, new long[] {10, 10, 40
                })),
                outcome.result());
        assertEquals("ordered", outcome.kind());
        assertSays(outcome.finding(), "agree");

        Outcome stray = first(ordered, Kind.CATEGORY, 60, i -> AGREEMENT.get(i % 3), i -> i == 9 ? "no idea" : "agree");
        assertSays(assertInstanceOf(Outcome.Skipped.class, stray).message(), "holds \"no idea\", which its order");
        assertSays(refusal(() -> TABLES.withOrder("c", List.of("a", "b", "a"))), "\"a\" twice");
    }

    @Test
    void booleansAreTwoOrderedValues() {
        Outcome.Tested outcome = (Outcome.Tested) first(TABLES, Kind.BOOLEAN, 80, i -> i % 2, i -> i % 8 == 0 ? 1 : 0);
        assertEquals("ordered", outcome.kind());
        assertEquals(0.375, outcome.gap().orElseThrow().value(), 1e-12);
    }

    @Test
    void categoriesGetPearsonsStatistic() {
        List<String> channels = List.of("web", "web", "shop", "phone", "app");
        Outcome outcome = first(TABLES, Kind.CATEGORY, 100, i -> channels.get(i % 4), i -> channels.get(i % 5));
        CategoryOutcome test = assertInstanceOf(CategoryOutcome.class, outcome);
        // scipy.stats.chi2_contingency([[50, 25, 25, 0], [40, 20, 20, 20]])
        assertEquals(22.22222222222222, test.statistic(), 1e-9);
        assertEquals(0.2, test.gap().orElseThrow().value(), 1e-12);
        assertSays(test.finding(), "app");
    }

    @Test
    void keysAndFreeTextAreLeftOutButTheirMissingShareIsTested() {
        Report report = run(
                TABLES,
                table("x", Kind.CATEGORY, 50, i -> "note " + i),
                table("y", Kind.CATEGORY, 50, i -> i < 40 ? null : "remark " + i));
        assertSays(report.outcomes().get(0).message(), "key or free text");
        CategoryOutcome missing =
                assertInstanceOf(CategoryOutcome.class, report.outcomes().get(1));
        assertEquals("missing", missing.kind());
        assertEquals(0.8, missing.gap().orElseThrow().value(), 1e-12);
        assertEquals(3, report.outcomes().size());
    }

    @Test
    void aColumnMayHaveOnlySoManyCategories() {
        int most = Limits.MAX_CATEGORIES;
        assertInstanceOf(
                CategoryOutcome.class,
                first(TABLES, Kind.CATEGORY, 3 * most, i -> "c" + i % most, i -> "c" + i % most));
        assertSays(
                first(TABLES, Kind.CATEGORY, 3 * most, i -> "c" + i % most, i -> "c" + i % (most + 1))
                        .message(),
                "more than 10,000 different values");
    }

    @Test
    void neitherCountingNorTheOrderOfTheRowsChangesAnyKind() {
        InputColumn[] columns = {
            new InputColumn("g", Kind.CATEGORY),
            new InputColumn("text", Kind.CATEGORY),
            new InputColumn("level", Kind.CATEGORY),
            new InputColumn("day", Kind.DATE),
            new InputColumn("n", Kind.NUMBER)
        };
        TestTable counted = new TestTable("t", columns);
        TestTable expanded = new TestTable("t", columns);
        Random random = new Random(1);
        for (int row = 0; row < 90; row++) {
            Object text = row % 7 == 0 ? null : "t" + random.nextInt(6);
            Object level = AGREEMENT.get(random.nextInt(3));
            Object day = MARCH + random.nextInt(20) * 86_400;
            int count = random.nextInt(4);
            counted.row("g" + row % 3, text, level, day, count);
            for (int copy = 0; copy < count; copy++) {
                expanded.row("g" + row % 3, text, level, day, 1);
            }
        }
        Layout layout = Layout.grouped("g", Grouping.eachAgainstRest())
                .withEveryKind(true)
                .withOrder("level", AGREEMENT)
                .withColumns(List.of("text", "level", "day"));
        Report report = counted.run(layout.withCount("n"));
        assertEquals(12, report.testedCount());
        assertEquals(report, expanded.shuffled(2).run(layout));
    }

    @Test
    void valuesBeyondALimitAreNamed() {
        TestTable x = table("x", Kind.NUMBER, 60, i -> i < 40 ? Double.NEGATIVE_INFINITY : 1 + i % 7);
        TestTable y = table("y", Kind.NUMBER, 60, i -> i < 5 ? Double.NEGATIVE_INFINITY : 1 + i % 7);
        Plan plan = TABLES.plan(List.of(x.spec(), y.spec()));
        Comparison comparison = Comparison.ofEachColumn(plan, TEST, Criterion.DEFAULT);
        x.feed(plan, 0, comparison);
        y.feed(plan, 1, comparison);
        comparison.nameLimits(0, 0, "<0.5", "");
        comparison.nameLimits(1, 0, "", "");
        assertSays(comparison.finish(Progress.NONE).tested().get(0).finding(), "<0.5");
    }
}
