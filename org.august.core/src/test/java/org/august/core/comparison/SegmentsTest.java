package org.august.core.comparison;

import static org.august.core.Refusals.refusal;
import static org.august.core.comparison.TestTable.normal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.august.core.AugustTest;
import org.august.core.report.Adjustment;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.junit.jupiter.api.Test;

/** The oracle is the test of each segment's rows by themselves. */
class SegmentsTest {

    private static final AugustTest TEST = AugustTest.withDefaults().withDraws(499);
    private static final Criterion BONFERRONI = new Criterion(0.05, Adjustment.BONFERRONI);
    private static final Layout BY_WEEK =
            Layout.grouped("g", Grouping.allPairs()).withSegments("week");

    private static TestTable table() {
        return new TestTable("t", "g$", "week$", "v");
    }

    private static TestTable add(TestTable table, String group, String week, double[] values) {
        for (double value : values) {
            table.row(group, week, value);
        }
        return table;
    }

    @Test
    void segmentsAreOneFamilyAndAThinOneIsSkipped() {
        TestTable table = table();
        add(add(table, "a", "week 10", normal(1, 40, 0)), "b", "week 10", normal(2, 41, 1));
        add(add(table, "a", "week 2", normal(3, 40, 0)), "b", "week 2", normal(4, 41, 0));
        add(add(table, "a", "week 3", normal(5, 40, 0)), "a", null, normal(6, 2, 0));
        Report report = TestTable.run(BY_WEEK, TEST, BONFERRONI, table.shuffled(1));
        assertEquals(
                List.of("week 2", "week 3", "week 10"),
                report.outcomes().stream()
                        .map(outcome -> outcome.subject().segment())
                        .toList());
        assertTrue(assertInstanceOf(Outcome.Skipped.class, report.outcomes().get(1))
                .reason()
                .contains("only one group"));
        Outcome.Tested shifted = report.tested().get(1);
        assertEquals(TEST.test(normal(1, 40, 0), normal(2, 41, 1)), shifted.result());
        assertEquals(2 * shifted.significance().value(), shifted.verdict().adjustedPValue(), 1e-15);
        assertEquals(List.of("Left out 2 rows with no value in the segment column \"week\"."), report.warnings());
    }

    @Test
    void aSegmentThatOneTableLacksIsSkipped() {
        TestTable before = add(add(table(), "", "north", normal(1, 30, 0)), "", "south", normal(2, 30, 0));
        TestTable after = add(table(), "", "north", normal(3, 31, 0));
        Report report = TestTable.run(Layout.twoTables().withSegments("week"), TEST, BONFERRONI, before, after);
        assertEquals(
                TEST.test(normal(1, 30, 0), normal(3, 31, 0)),
                report.tested().get(0).result());
        assertTrue(report.outcomes().get(1).message().contains("has no values"));
    }

    @Test
    void saysWhyNoSegmentCanBeTested() {
        TestTable nested = add(add(table(), "a", "1", normal(1, 9, 0)), "b", "2", normal(2, 9, 0));
        assertTrue(refusal(() -> nested.run(BY_WEEK)).startsWith("No segment has two samples to compare."));
        assertTrue(refusal(() -> add(table(), "a", null, normal(1, 9, 0)).run(BY_WEEK))
                .startsWith("The column \"week\" is missing in every row."));
        assertTrue(refusal(() -> table().run(BY_WEEK)).startsWith("The table has no rows."));
        TestTable keys = table();
        for (int row = 0; row <= Limits.MAX_SEGMENTS; row++) {
            keys.row("a", "w" + row, 1);
        }
        assertTrue(refusal(() -> keys.run(BY_WEEK)).contains("more than 10,000 segments"));
    }
}
