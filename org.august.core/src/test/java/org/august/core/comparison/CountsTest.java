package org.august.core.comparison;

import static org.august.core.Refusals.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.august.core.AugustTest;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.august.core.report.Sizes;
import org.junit.jupiter.api.Test;

/** The expected result of counted rows is that of the same rows written out. */
class CountsTest {

    private static final Layout PLAIN = Layout.grouped("g", Grouping.allPairs());
    private static final Layout COUNTED = PLAIN.withCount("n");

    private static TestTable counted() {
        return new TestTable("t", "g$", "v", "n");
    }

    @Test
    void countsGiveExactlyTheReportOfTheExpandedRows() {
        Random random = new Random(1);
        TestTable counted = new TestTable("t", "g$", "v", "w", "n").row("never", 1, 1, 0);
        TestTable expanded = new TestTable("t", "g$", "v", "w");
        for (int row = 0; row < 120; row++) {
            String group = row % 40 == 0 ? null : "g" + row % 3;
            Integer v = row % 11 == 0 ? null : random.nextInt(12);
            double w = random.nextGaussian();
            int count = random.nextInt(5);
            counted.row(group, v, w, count);
            for (int copy = 0; copy < count; copy++) {
                expanded.row(group, v, w);
            }
        }
        // Copies that stood next to each other would rightly get the caution for rows that follow one another.
        expanded.shuffled(1);
        for (Grouping grouping : List.of(Grouping.allPairs(), Grouping.eachAgainstRest())) {
            Layout layout = Layout.grouped("g", grouping);
            assertEquals(expanded.run(layout), counted.run(layout.withCount("n")));
        }
        MultivariateTest joint = MultivariateTest.withDefaults().withDraws(99);
        assertEquals(expanded.runJointly(PLAIN, joint), counted.runJointly(COUNTED, joint));
    }

    @Test
    void oneTableMayBeCountedAndTheOtherNot() {
        TestTable rows = new TestTable("a", "v").row(1).row(1).row(2).row(5);
        TestTable counts = new TestTable("b", "v", "n").row(1, 2).row(5, 1).row(2, 1);
        Report report = TestTable.run(
                Layout.twoTables().withCounts(null, "n"), AugustTest.withDefaults(), Criterion.DEFAULT, rows, counts);
        double[] values = {1, 1, 2, 5};
        assertEquals(
                AugustTest.withDefaults().test(values, values),
                report.tested().get(0).result());
        assertEquals(List.of(), report.warnings());
    }

    @Test
    void aTrillionObservationsRunAndShowATinyDifference() {
        TestTable same = counted();
        TestTable tilted = counted();
        for (int value = 0; value < 1000; value++) {
            same.row("x", value, 500_000_000).row("y", value, 500_000_000);
            tilted.row("x", value, 500_000_000).row("y", value, value < 500 ? 500_050_000 : 499_950_000);
        }
        assertTrue(same.run(COUNTED).tested().get(0).significance().value() > 0.99);
        Outcome.Tested test = tilted.run(COUNTED).tested().get(0);
        assertEquals(new Sizes(500_000_000_000L, 500_000_000_000L, 0, 0), test.sizes());
        assertEquals(4, test.topSymmetry());
        // The lower halves differ by 50 standard errors. The best test for just that, a z-test, gives log10 p = -545.
        assertTrue(test.significance().log10() > -545 && test.significance().log10() < -308);
    }

    @Test
    void refusesWhatIsNoCount() {
        assertBadCount(-2, "is -2 at line 2");
        assertBadCount(0.5, "is 0.5 at line 2");
        assertBadCount(null, "is missing at line 2");
        assertBadCount(Double.POSITIVE_INFINITY, "pass the limit of 1,000,000,000,000,000 observations at line 2");
        assertBadCount(Limits.MAX_OBSERVATIONS, "pass the limit of 1,000,000,000,000,000 observations at line 2");
    }

    private static void assertBadCount(Number count, String cause) {
        String message =
                refusal(() -> counted().row("x", 1, 1).row("y", 1, count).run(COUNTED));
        assertTrue(message.contains(cause) && message.contains("\"n\""), message);
    }
}
