package org.august.core.comparison;

import static org.august.core.Refusals.refusal;
import static org.august.core.comparison.TestTable.normal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.august.core.AugustTest;
import org.august.core.MissingValues;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.outcome.Caution;
import org.august.core.outcome.PairChanges;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.august.core.report.Sizes;
import org.junit.jupiter.api.Test;

/** Units, pairs and survey weights, from the layout to the report. */
class DesignTest {

    private static final AugustTest TEST = Defaults.RECOMMENDED.test().withDraws(999);
    private static final Layout GROUPS =
            Layout.grouped("g", Grouping.allPairs()).withEveryKind(true);

    private static Report run(Layout layout, TestTable... tables) {
        return TestTable.run(layout, TEST, Criterion.DEFAULT, tables);
    }

    private static Outcome.Completed only(Report report) {
        assertEquals(1, report.outcomes().size());
        return report.completed().get(0);
    }

    private static List<Caution.Kind> cautions(Outcome outcome) {
        return outcome.cautions().stream().map(Caution::kind).toList();
    }

    /** Users differ widely, and the groups do not. Each user has 20 rows. */
    private static TestTable users(int inA, int inB) {
        TestTable table = new TestTable("t", "g$", "user$", "v", "plan$");
        Random random = new Random(3);
        for (int user = 0; user < inA + inB; user++) {
            double level = 3 * random.nextGaussian();
            String plan = user % 7 == 0 ? null : "p" + random.nextInt(3);
            for (int row = 0; row < 20; row++) {
                table.row(user < inA ? "a" : "b", "u" + user, level + random.nextGaussian(), plan);
            }
        }
        return table;
    }

    @Test
    void unitsTakeAwayTheFalseDiscoveriesOfRepeatedRows() {
        Report naive = run(GROUPS.withoutColumns(List.of("user")), users(14, 16));
        assertTrue(naive.completed().get(0).verdict().significant());
        assertEquals(List.of(Caution.Kind.SERIAL), cautions(naive.outcomes().get(0)));

        Report report = run(GROUPS.withUnits("user"), users(14, 16));
        assertEquals(
                List.of("number", "category", "missing"),
                report.completed().stream().map(Outcome.Completed::kind).toList());
        assertEquals(0, report.significantCount());
        Outcome.Completed values = report.completed().get(0);
        assertEquals("30 units of \"user\", 14 against 16.", values.sampling().description());
        assertEquals(List.of(), values.cautions());
        assertEquals(new Sizes(280, 320, 0, 0), values.sizes());
        assertEquals(Optional.empty(), values.sampling().pairChanges());
        assertEquals(
                "25 units of \"user\", 12 against 13.",
                report.completed().get(1).sampling().description());
    }

    @Test
    void theOrderOfTheRowsChangesNoPValue() {
        Layout layout = GROUPS.withUnits("user");
        assertEquals(
                run(layout, users(14, 16)).completed().stream()
                        .map(Outcome.Completed::significance)
                        .toList(),
                run(layout, users(14, 16).shuffled(1)).completed().stream()
                        .map(Outcome.Completed::significance)
                        .toList());
    }

    @Test
    void tooFewUnitsGetACaution() {
        Outcome outcome = run(GROUPS.withUnits("user"), users(3, 3)).outcomes().get(0);
        assertEquals(List.of(Caution.Kind.TOO_SMALL), cautions(outcome));
        // Of the 20 ways to choose three users of six, one and its mirror image are the most extreme.
        assertTrue(outcome.message().contains("cannot fall below 0.1,"), outcome.message());
    }

    @Test
    void pairsAreFoundInRowsInGroupsAndInTwoTables() {
        double[] before = normal(1, 30, 0);
        TestTable wide = new TestTable("t", "before", "after");
        TestTable stacked = new TestTable("t", "g$", "id", "v");
        TestTable first = new TestTable("first", "id", "v");
        TestTable second = new TestTable("second", "v", "id$");
        for (int id = 0; id < 30; id++) {
            Double after = id < 2 ? null : before[id] - 0.3;
            wide.row(before[id], after);
            stacked.row("a", id, before[id]).row("b", id, after);
            first.row(id, before[id]);
            second.row(after, Integer.toString(id));
        }
        assertFalse(
                only(run(Layout.twoColumns("before", "after"), wide)).verdict().significant());
        Outcome.Completed inRows = only(run(Layout.twoColumns("before", "after").withPairedRows(true), wide));
        Outcome.Completed inGroups = only(run(GROUPS.withEveryKind(false).withUnits("id"), stacked));
        Outcome.Completed inTables = only(run(Layout.twoTables().withUnits("id"), first, second.shuffled(1)));
        for (Outcome.Completed test : List.of(inRows, inGroups, inTables)) {
            assertTrue(test.significance().value() < 0.01);
            assertEquals(List.of(), test.cautions());
            assertEquals(
                    Optional.of(new PairChanges(28, 0, 28)), test.sampling().pairChanges());
        }
        assertEquals(
                "28 pairs, and values without a partner: 2 only in before and 0 only in after.",
                inRows.sampling().description());
        assertEquals(
                "30 units of \"id\": 28 in both samples, 2 only in a and 0 only in b.",
                inGroups.sampling().description());
    }

    @Test
    void aFindingCountsThePairsThatRoseAndFell() {
        TestTable table = new TestTable("t", "before", "after");
        for (int id = 0; id < 40; id++) {
            table.row(10 * id, 10 * id + (id < 33 ? -25 : id < 35 ? 1 : 0));
        }
        Layout layout = Layout.twoColumns("after", "before").withPairedRows(true);
        String finding = only(run(layout, table)).finding();
        assertTrue(finding.contains(" Of the 40 pairs, after is lower in 33 and higher in 2."), finding);
    }

    @Test
    void countedRowsOfAUnitAreItsRows() {
        TestTable counted = new TestTable("t", "g$", "user", "v", "n");
        TestTable expanded = new TestTable("t", "g$", "user", "v");
        Random random = new Random(1);
        for (int row = 0; row < 100; row++) {
            int count = 1 + random.nextInt(4);
            counted.row("g" + row / 5 % 2, row / 5, row % 5, count);
            for (int copy = 0; copy < count; copy++) {
                expanded.row("g" + row / 5 % 2, row / 5, row % 5);
            }
        }
        Outcome.Completed expected = only(run(GROUPS.withUnits("user"), expanded));
        Outcome.Completed actual = only(run(GROUPS.withUnits("user").withCount("n"), counted));
        assertEquals(expected.sizes(), actual.sizes());
        assertEquals(expected.significance().value(), actual.significance().value(), 1e-9);
    }

    /** In a, the rows with 1 have three times the weight of those with 0; in b and c, all weigh the same. */
    private static TestTable survey(double factor) {
        TestTable table = new TestTable("t", "g$", "v", "region$", "w");
        for (int row = 0; row < 360; row++) {
            int value = row / 3 % 2;
            table.row(
                    "abc".substring(row % 3, row % 3 + 1),
                    value,
                    value == 0 ? null : "r" + row / 6 % 2,
                    factor * (row % 3 == 0 && value == 1 ? 3 : 1));
        }
        return table.row("a", 99, "ignored", 0).shuffled(1);
    }

    @Test
    void weightsChangeTheSharesAndTheirScaleChangesNothing() {
        Layout layout = Layout.grouped("g", Grouping.eachAgainstRest())
                .withEveryKind(true)
                .withWeights("w");
        List<Outcome.Completed> tests = run(layout, survey(1)).completed();
        Outcome.Completed values = tests.get(0);
        assertEquals(0.25, values.gap().orElseThrow().value(), 1e-9);
        assertEquals(new Sizes(120, 240, 0, 0), values.sizes());
        // Kish: (60 + 180)^2 / (60 + 540)
        assertEquals(96, values.sampling().effectiveSizeX(120), 1e-9);
        assertEquals(new Sizes(60, 120, 60, 120), tests.get(3).sizes());
        assertEquals("missing", tests.get(4).kind());
        assertEquals(0.25, tests.get(4).gap().orElseThrow().value(), 1e-9);
        for (double factor : new double[] {1e-7, 0.37, 1e300}) {
            List<Outcome.Completed> scaled = run(layout, survey(factor)).completed();
            for (int test = 0; test < tests.size(); test++) {
                assertEquals(
                        tests.get(test).significance().log10(),
                        scaled.get(test).significance().log10(),
                        1e-7);
                assertEquals(tests.get(test).finding(), scaled.get(test).finding());
            }
        }
    }

    @Test
    void aBadWeightIsRefusedAndARowWithoutAUnitIsReported() {
        Layout weighted = GROUPS.withWeights("w");
        assertTrue(refusal(() -> run(weighted, survey(1).row("a", 1, "r0", -2)))
                .startsWith("The weight in the column \"w\" is -2 at line 362."));
        assertTrue(
                refusal(() -> run(weighted, survey(1).row("a", 1, "r0", null))).contains("is missing at line 362"));
        assertTrue(refusal(() -> run(weighted, survey(0))).contains("is 0 in every row"));
        assertEquals(
                List.of("Left out 1 row with no value in the unit column \"user\"."),
                run(GROUPS.withUnits("user"), users(6, 6).row("a", null, 1, "p1"))
                        .warnings());
    }

    @Test
    void whatCannotBeCombinedIsRefusedByName() {
        TestTable table = new TestTable("t", "g$", "u", "v", "w", "n");
        Layout columns = Layout.twoColumns("u", "v");
        assertTrue(refusal(() -> table.plan(GROUPS.withWeights("w").withCount("n")))
                .contains("Counts and survey weights"));
        assertTrue(refusal(() -> table.plan(columns.withPairedRows(true).withCount("n")))
                .contains("Counts and paired"));
        assertTrue(refusal(() -> table.plan(columns.withPairedRows(true).withUnits("g")))
                .contains("either paired rows"));
        assertTrue(refusal(() -> table.plan(GROUPS.withUnits("g"))).contains("both the groups and the units"));
        assertTrue(refusal(() -> table.plan(columns.withWeights("u"))).contains("both the values and the weights"));
        assertTrue(refusal(() -> table.plan(GROUPS.withWeights("g"))).contains("does not hold numbers"));
        Plan weighted = table.plan(GROUPS.withWeights("w"));
        assertTrue(
                refusal(() -> Comparison.ofJointColumns(weighted, MultivariateTest.withDefaults(), Criterion.DEFAULT))
                        .contains("cannot allow for survey weights"));
        assertTrue(
                refusal(() -> new SampleCollector(weighted, MissingValues.DROP)).startsWith("Pilot data cannot"));
    }
}
