package org.august.core.diagnostics;

import static org.august.core.comparison.TestTable.normal;
import static org.august.core.diagnostics.Runs.cautions;
import static org.august.core.diagnostics.Runs.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.august.core.AugustTest;
import org.august.core.comparison.Safeguards;
import org.august.core.comparison.TestTable;
import org.august.core.report.Adjustment;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.junit.jupiter.api.Test;

/** The cautions for a test that found nothing because it could not: small samples, and the extremes. */
class BlindSpotsTest {

    @Test
    void samplesAreTooSmallOnlyIfEvenAFullSeparationWouldFail() {
        Outcome three = Runs.groups(normal(1, 3, 0), normal(2, 3, 0), Safeguards.NONE);
        assertEquals(List.of("too-small"), Runs.keys(three));
        Outcome.Tested separated = (Outcome.Tested) Runs.groups(normal(1, 6, 0), normal(2, 6, 50), Safeguards.NONE);
        assertTrue(separated.verdict().significant());
        assertEquals(List.of(), cautions(normal(1, 6, 0), normal(2, 6, 0)));
        assertEquals(List.of(), cautions(new double[4], new double[4]));
    }

    @Test
    void aFamilyCanMakeThemTooSmall() {
        TestTable table = TestTable.groups();
        for (int group = 0; group < 8; group++) {
            table.group("g" + group, normal(group, 5, 0));
        }
        Outcome holm = table.run(Runs.GROUPS).outcomes().get(0);
        // 0.05 / 28 is less than 1 in 252, the chance of any one split.
        assertTrue(holm.message().contains("among 28 tests the first difference must reach 0.0018"), holm.message());
        Criterion unadjusted = new Criterion(0.05, Adjustment.NONE);
        assertEquals(
                List.of(),
                Runs.keys(TestTable.run(Runs.GROUPS, AugustTest.withDefaults(), unadjusted, table)
                        .outcomes()
                        .get(0)));
    }

    @Test
    void thePapersTestOwnsUpToExtremesThatItMisses() {
        double[] usual = normal(2, 2_000, 55);
        double[] slow = values(2_000, i -> i % 100 == 50 ? 5_000 + i : usual[i]);
        Outcome outcome = Runs.groups(normal(1, 2_001, 55), slow, Safeguards.NONE);
        assertEquals(List.of("extremes"), Runs.keys(outcome));
        assertTrue(outcome.message().contains("of the 2,000 values of b lie above"), outcome.message());
        assertEquals(List.of(), cautions(normal(1, 200, 0), normal(2, 201, 2)));
    }
}
