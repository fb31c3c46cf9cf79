package org.august.plot;

import static org.august.plot.Images.text;
import static org.august.plot.Reports.NAMES;
import static org.august.plot.Reports.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Side;
import org.august.core.outcome.Caution;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.august.core.report.Verdict;
import org.junit.jupiter.api.Test;

/** How figures show the gap, the conclusion and what makes the difference. */
class SizeFigureTest {
    private static final Report ALIKE = Reports.of(NAMES, values(1, 20_000, z -> z), values(977, 20_000, z -> z));

    private static Outcome.OneColumn only(Report report) {
        return (Outcome.OneColumn) report.outcomes().get(0);
    }

    private static Report withMinGap(Report report, double minGap) {
        Outcome.OneColumn test = only(report);
        Criterion criterion = Criterion.DEFAULT.withMinGap(minGap);
        Verdict verdict = criterion.verdicts(List.of(test.significance())).get(0);
        return new Report(
                criterion, List.of(new Outcome.OneColumn(test.subject(), test.explanation(), verdict)), List.of());
    }

    private static Plot overviewOf(Outcome outcome) {
        return Plot.of(new Report(Criterion.DEFAULT, List.of(outcome, outcome), List.of()));
    }

    @Test
    void theBadgeGivesTheConclusion() throws Exception {
        assertTrue(text(Plot.of(withMinGap(ALIKE, 0.05))).startsWith("score: new vs old Negligible difference p = "));
        assertTrue(text(Plot.of(withMinGap(ALIKE, 0.005))).startsWith("score: new vs old Undecided p = "));
    }

    @Test
    void withoutSignificanceTheIntervalIsTheHeadline() throws Exception {
        String text = text(Plot.of(HardCases.ALL.get("no-difference")));
        assertTrue(text.matches(".* Gap: 0 to \\d+ points 95% interval; [\\d.]+ seen, maybe by chance .*"), text);
    }

    @Test
    void aLargeShiftOrChangeOfSpreadShowsNoFineStructure() throws Exception {
        Plot shift = Plot.of(HardCases.ALL.get("separation"));
        assertTrue(text(shift).contains("Low vs high 100%"), text(shift));
        assertTrue(
                text(shift.withSymmetry(1)).contains("Fine detail, 8 bands 25%"), "The table's numbers stay at hand");
        assertTrue(text(Plot.of(HardCases.ALL.get("tenfold"))).matches(".*Middle vs ends (9\\d|100)%.*"));
    }

    @Test
    void extremesAreCountedInPlaceOfThePatterns() throws Exception {
        String text = text(Plot.of(HardCases.ALL.get("time-outs")));
        assertTrue(text.contains("Values above 2000 new 200 of 5,000 old 0 of 5,000"), text);
        assertFalse(text.contains("Low vs high"), text);
    }

    @Test
    void theMarkOfARoundedValueCoversItsWholeBin() {
        Explanation explanation = only(Reports.shift(NAMES)).explanation();
        MarkModel mark = MarkModel.of(explanation, explanation.highlight(Side.Y).orElseThrow(), false);
        // An empty open bin comes first, and then 0 to 9, 10 to 19 and so on.
        assertEquals(List.of(List.of(0.0, 6.0)), mark.spans());
    }

    @Test
    void aCautionShowsInTheTestsFigureAndInItsRowOfTheOverview() throws Exception {
        Outcome cautioned = only(ALIKE).withCautions(List.of(new Caution(Caution.Kind.SERIAL, "Mind the order.")));
        assertTrue(text(overviewOf(cautioned)).contains("Mind the order."));
        assertTrue(text(overviewOf(cautioned).withTest(0)).contains("! Mind the order."));
    }

    @Test
    void aResultStoredWithoutAGapSaysSoAndShadesWhatItsFindingQuotes() throws Exception {
        Outcome.OneColumn test = only(Reports.shift(NAMES));
        Explanation full = test.explanation();
        Explanation stored = new Explanation(
                full.result(),
                full.rangeOfX(),
                full.rangeOfY(),
                full.regionsOfX(),
                full.regionsOfY(),
                full.histogram());
        Plot overview = overviewOf(new Outcome.OneColumn(test.subject(), stored, test.verdict()));
        assertTrue(text(overview).contains(GapModel.NOT_STORED));
        String text = text(overview.withTest(0));
        assertTrue(text.contains(GapModel.NOT_STORED) && !text.contains("Gap:"), text);
        assertTrue(text.contains("Shaded regions hold 75% of new, 50% of old"), text);
    }
}
