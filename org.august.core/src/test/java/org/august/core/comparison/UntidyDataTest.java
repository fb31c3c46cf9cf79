package org.august.core.comparison;

import static org.august.core.Refusals.refusal;
import static org.august.core.comparison.TestTable.normal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.august.core.AugustTest;
import org.august.core.MissingValues;
import org.august.core.Progress;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.august.core.report.Sizes;
import org.junit.jupiter.api.Test;

class UntidyDataTest {

    private static final Layout BY_GROUP = Layout.grouped("g", Grouping.allPairs());
    private static final double[] LOW = normal(1, 60, 0);
    private static final double[] HIGH = normal(2, 60, 0.7);

    private static double[] constant(double value) {
        double[] values = new double[60];
        Arrays.fill(values, value);
        return values;
    }

    private static double[] withGaps(double[] values, int gaps) {
        double[] copy = values.clone();
        Arrays.fill(copy, 0, gaps, Double.NaN);
        return copy;
    }

    private static Outcome.Tested only(double[] x, double[] y) {
        return TestTable.groups()
                .group("x", x)
                .group("y", y)
                .run(BY_GROUP)
                .tested()
                .get(0);
    }

    @Test
    void identicalSamplesShowNoDifference() {
        Outcome.Tested test = only(LOW, LOW);
        assertEquals(0, test.statistic(), 1e-3);
        assertTrue(test.significance().value() > 0.99);
        assertFalse(test.verdict().significant());
    }

    @Test
    void equalConstantsGiveOne() {
        Outcome.Tested test = only(constant(0.0), constant(-0.0));
        assertEquals(1, test.significance().value());
        assertEquals(1, test.verdict().adjustedPValue());
    }

    @Test
    void differentConstantsAreCompletelySeparate() {
        Outcome.Tested test = only(constant(1), constant(2));
        assertEquals(1, test.statistic(), 1e-12);
        assertTrue(test.verdict().significant());
    }

    @Test
    void aConstantDiffersFromASampleThatVariesAroundIt() {
        assertTrue(only(constant(0), LOW).verdict().significant());
        assertTrue(only(LOW, constant(0)).verdict().significant());
    }

    @Test
    void eightRowsRunAgainst150() {
        Outcome.Tested shifted = only(normal(3, 8, 2), normal(4, 150, 0));
        assertEquals(1, shifted.depth());
        assertTrue(shifted.verdict().significant());
        double[] evenlySpread = {-1.5, -0.9, -0.5, -0.2, 0.2, 0.5, 0.9, 1.5};
        assertFalse(only(evenlySpread, normal(4, 150, 0)).verdict().significant());
    }

    @Test
    void badColumnsAreSkippedAndStayOutOfTheAdjustment() {
        Report report = new TestTable("t", "g$", "empty", "oneSided", "good", "tiny")
                .group("x", withGaps(LOW, 60), LOW, LOW, withGaps(LOW, 58))
                .group("y", withGaps(HIGH, 60), withGaps(HIGH, 60), HIGH, HIGH)
                .run(BY_GROUP);
        List<Outcome> outcomes = report.outcomes();
        assertTrue(outcomes.get(0).message().startsWith("Every value is missing."));
        assertEquals(
                "The sample \"y\" has no values (60 missing). The test needs at least 3 values in each sample: supply"
                        + " more rows.",
                outcomes.get(1).message());
        assertEquals(
                new Sizes(60, 0, 0, 60),
                assertInstanceOf(Outcome.Skipped.class, outcomes.get(1)).sizes());
        assertTrue(outcomes.get(3).message().startsWith("The sample \"x\" has only 2 values (58 missing)."));
        Outcome.Tested good = (Outcome.Tested) outcomes.get(2);
        assertEquals(only(LOW, HIGH).result(), good.result());
        assertEquals(good.significance().value(), good.verdict().adjustedPValue());
        assertEquals(
                "The test found a difference at level 0.05; 3 skipped. 3 columns were not tested.", report.summary());
        assertEquals(good, report.ranked().get(0));
    }

    @Test
    void aRunWithNoUsableColumnIsAnError() {
        assertTrue(refusal(() -> only(new double[] {1, 2}, LOW))
                .startsWith("Cannot test v: x vs y. The sample \"x\" has only 2 values."));
    }

    @Test
    void aMissingCellAffectsItsOwnColumnOnly() {
        Report report = new TestTable("t", "g$", "gappy", "whole")
                .group("x", withGaps(LOW, 20), LOW)
                .group("y", HIGH, HIGH)
                .run(BY_GROUP);
        assertEquals(new Sizes(40, 60, 20, 0), report.outcomes().get(0).sizes());
        assertEquals(only(LOW, HIGH).statistic(), report.tested().get(1).statistic());
        assertEquals(
                List.of("gappy: x vs y. The missing rates differ: 33% in x, against 0% in y. The test sees only the"
                        + " values that are present."),
                report.allWarnings());
    }

    @Test
    void similarMissingRatesGetNoNote() {
        assertEquals("", only(withGaps(LOW, 20), withGaps(HIGH, 14)).message());
        assertEquals("", only(withGaps(LOW, 3), HIGH).message());
    }

    @Test
    void missingCellsCanBeMadeToFail() {
        AugustTest strict = AugustTest.withDefaults().withMissingValues(MissingValues.FAIL);
        assertTrue(refusal(() -> TestTable.run(
                        BY_GROUP,
                        strict,
                        Criterion.DEFAULT,
                        TestTable.groups().row("x", 1).row("y", null)))
                .startsWith("The column \"v\" has a missing value at line 2,"));
        assertTrue(refusal(() -> TestTable.run(
                        BY_GROUP, strict, Criterion.DEFAULT, TestTable.groups().row(null, 1)))
                .startsWith("The column \"g\" has a missing value at line 1,"));
    }

    @Test
    void aReaderCanGiveUpOnAColumnButNotOnTheGroups() {
        TestTable table =
                new TestTable("t", "g$", "bad", "good").group("x", LOW, LOW).group("y", HIGH, HIGH);
        Plan plan = table.plan(BY_GROUP);
        Comparison comparison = Comparison.ofEachColumn(plan, AugustTest.withDefaults(), Criterion.DEFAULT);
        table.feed(plan, 0, comparison);
        comparison.skipColumn(0, 1, "A word at line 7.");
        comparison.skipColumn(0, 1, "A word at line 9.");
        assertEquals("Unreadable.", refusal(() -> comparison.skipColumn(0, 0, "Unreadable.")));
        Report report = comparison.finish(Progress.NONE);
        assertEquals(List.of("Skipped bad: x vs y. A word at line 7."), report.allWarnings());
        assertEquals(1, report.testedCount());
    }

    @Test
    void takesSamplesFromTwoColumnsOrTwoTables() {
        TestTable wide = new TestTable("wide", "note$", "before", "after").group("", LOW, withGaps(HIGH, 1));
        Outcome.Tested columns =
                wide.run(Layout.twoColumns("before", "after")).tested().get(0);
        assertEquals(only(LOW, withGaps(HIGH, 1)).result(), columns.result());
        assertEquals("before vs after", columns.subject().title());

        TestTable other = new TestTable("wide", "note$", "after").group("", LOW);
        Outcome.Tested tables = TestTable.run(
                        Layout.twoTables(), AugustTest.withDefaults(), Criterion.DEFAULT, other, wide)
                .tested()
                .get(0);
        assertEquals(columns.result(), tables.result());
        assertEquals("after: wide (1) vs wide (2)", tables.subject().title());
    }
}
