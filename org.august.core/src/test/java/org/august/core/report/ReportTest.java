package org.august.core.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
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

    private static Outcome skipped(String column, String reason) {
        return new Outcome.Skipped(Reports.subject(column), new Sizes(0, 0, 0, 0), reason);
    }

    @Test
    void aSharedReasonIsSaidOnceAndEverySkippedColumnIsNamed() {
        List<Outcome> outcomes = new ArrayList<>(List.of(skipped("a", "Empty."), skipped("b", "Empty.")));
        "cdefgh".chars().forEach(letter -> outcomes.add(skipped(Character.toString(letter), "Reason " + letter + ".")));
        List<String> warnings = new Report(Criterion.DEFAULT, outcomes, List.of()).allWarnings();
        assertEquals("Skipped 2 tests of \"a\", \"b\". Empty.", warnings.get(0));
        assertEquals(
                List.of(
                        "Messages for 2 more of the tests are in the results. Among them, skipped 2 tests of \"g\", \"h\"."),
                warnings.subList(5, warnings.size()));
    }

    @Test
    void theSummaryCountsColumnsThatWereLeftOutOrWhollySkipped() {
        Outcome tested = Reports.missing(new Sizes(40, 2, 0, 38), true, 0);
        List<Outcome> outcomes = List.of(tested, skipped("income", "Too few."), skipped("id", "An identifier."));
        Report report = new Report(Criterion.DEFAULT, outcomes, List.of())
                .withUntestedColumns(List.of("note"))
                .withLeadingWarnings(List.of("First."));
        assertEquals(List.of("note", "id"), report.allUntestedColumns());
        assertEquals(
                "The test found a difference at level 0.05; 2 skipped. 2 columns were not tested.", report.summary());
    }
}
