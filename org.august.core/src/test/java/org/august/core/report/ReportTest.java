package org.august.core.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final Report NOTHING_RAN =
            new Report(Criterion.DEFAULT, List.of(Reports.EACH_COLUMN.outcomes().get(2)), List.of("Its own."));

    @Test
    void leadingWarningsComeFirstAndNoneIsRepeated() {
        assertEquals(
                List.of("First.", "Its own."),
                NOTHING_RAN.withLeadingWarnings(List.of("First.", "First.")).warnings());
    }

    @Test
    void aRunInWhichNoTestRanClaimsNothing() throws IOException {
        assertEquals("No test could run, so nothing was compared; 1 skipped.", NOTHING_RAN.summary());
        assertTrue(NOTHING_RAN.allWarnings().get(1).startsWith("Skipped empty: a vs b. "));
        assertEquals(
                "skipped",
                OutputTables.RESULTS.rows(NOTHING_RAN).iterator().next().get(3));
        assertFalse(OutputTables.SYMMETRIES.rows(NOTHING_RAN).iterator().hasNext());
        assertTrue(Reports.json(NOTHING_RAN).contains("\"significant\": null"));
        assertEquals(NOTHING_RAN, StoredReport.read(new ByteArrayInputStream(StoredReportTest.bytes(NOTHING_RAN))));
    }

    @Test
    void cautionsReachTheMessageTheWarningsTheTableAndTheJson() throws IOException {
        Outcome cautioned = Reports.EACH_COLUMN.outcomes().get(0).withCautions(Reports.CAUTIONS);
        Report report = new Report(Criterion.DEFAULT, List.of(cautioned), List.of());
        assertEquals(List.of("Mind the pairs. Mind the order."), report.allWarnings());
        assertTrue(OutputTables.RESULTS.rows(report).iterator().next().contains("looks-paired, serial"));
        assertTrue(Reports.json(report).replaceAll("\\s", "").contains("\"cautions\":[\"looks-paired\",\"serial\"]"));
    }

    @Test
    void aSkippedTestDoesNotRepeatACautionThatIsItsReason() {
        Outcome outcome = Reports.EACH_COLUMN.outcomes().get(2);
        Outcome skipped = new Outcome.Skipped(outcome.subject(), outcome.sizes(), "Mind the pairs.", Reports.CAUTIONS);
        assertEquals("Mind the pairs. Mind the order.", skipped.message());
    }
}
