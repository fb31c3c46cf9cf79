package org.august.plot;

import static org.august.plot.Images.text;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.august.core.explanation.Names;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;
import org.junit.jupiter.api.Test;

/** What was not tested, or is not to be trusted, stands above the charts. */
class NoticesTest {
    private static final String WARNING = "The column note was not tested: it holds text. Convert it to numbers.";
    private static final Outcome SKIPPED = new Outcome.Skipped(
            new Subject("mass", "a", "b", new Names("mass", "a", "b")), new Sizes(2, 9, 0, 0), "Too few values.");

    private static Plot warned(Report report) {
        return Plot.of(report.withLeadingWarnings(List.of(WARNING)));
    }

    private static void assertBefore(String first, String second, String text) {
        assertTrue(text.contains(first) && text.indexOf(first) < text.indexOf(second), text);
    }

    @Test
    void theRunsWarningsComeBeforeTheChartsOfEveryFigure() throws Exception {
        assertBefore(WARNING, "(n = 80)", text(warned(Reports.shift(Reports.NAMES))));
        assertBefore(WARNING, "Strongest evidence", text(warned(Reports.many(3))));
        assertBefore(WARNING, "(n = 128)", text(warned(Reports.many(3)).withTest(1)));
        assertBefore(WARNING, "Rings fitted", text(warned(JointReports.correlation())));
    }

    @Test
    void skippedTestsAreNamedEvenIfTheirRowsDoNotFit() throws Exception {
        String notice = "Skipped empty: new vs old. Every value is missing.";
        assertBefore(notice, "Strongest evidence", text(Plot.of(Reports.many(30))));
        assertBefore(notice, "(n = 128)", text(Plot.of(Reports.many(3)).withTest(0)));
    }

    @Test
    void warningsThatDoNotFitAreCounted() throws Exception {
        List<String> warnings =
                IntStream.rangeClosed(1, 40).mapToObj(i -> "Warning " + i + ".").toList();
        String text = text(Plot.of(Reports.shift(Reports.NAMES).withLeadingWarnings(warnings)));
        assertTrue(text.contains("Warning 4. ! And 36 more"), text);
    }

    @Test
    void aRunInWhichNoTestRanSaysWhy() throws Exception {
        for (List<Outcome> outcomes : List.of(List.of(SKIPPED), List.of(SKIPPED, SKIPPED))) {
            Plot plot = warned(new Report(Criterion.DEFAULT, outcomes, List.of()));
            String text = text(plot.withSymmetry(4));
            assertTrue(text.startsWith("Nothing was tested No test could run"), text);
            assertBefore(WARNING, "mass: a vs b Skipped. Too few values.", text);
            assertTrue(plot.page().contains("Too few values."));
        }
        assertTrue(text(warned(new Report(Criterion.DEFAULT, List.of(), List.of())))
                .contains(WARNING));
    }
}
