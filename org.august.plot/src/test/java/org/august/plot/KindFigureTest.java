package org.august.plot;

import static org.august.plot.Images.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Histogram;
import org.august.core.explanation.Side;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KindFigureTest {
    @TempDir
    Path folder;

    private static String textOf(String name) throws Exception {
        return text(Plot.of(KindReports.ALL.get(name)));
    }

    @Test
    void axesAndRegionsShowDatesAndNoDayNumbers() throws Exception {
        String text = textOf("dates");
        assertTrue(text.contains("2024-04-01") && text.contains("up to 9999-12-31"), text);
        assertFalse(text.matches(".*(19|20),?\\d\\d\\d .*"), text);
        assertTrue(textOf("instants").contains("field (UTC)"));
        assertFalse(textOf("limits").matches("(?i).*(infinity|∞).*"), textOf("limits"));
    }

    @Test
    void aMarkOfDatesEndsWhereADayDoes() {
        Explanation dates = KindReports.ALL.get("few-days").tested().get(0).explanation(Side.Y);
        MarkModel mark = MarkModel.of(dates, dates.highlight(Side.Y).orElseThrow(), false);
        assertEquals(
                1,
                dates.histogram().bins().get(1).upper()
                        - dates.histogram().bins().get(1).lower());
        int first = (int) (double) mark.spans().get(0).get(0);
        assertEquals(first, mark.spans().get(0).get(0));
        assertEquals(
                mark.counts().get(Side.X),
                dates.histogram().bins().stream()
                        .skip(first)
                        .mapToLong(Histogram.Bin::countX)
                        .sum());
    }

    @Test
    void categoriesArePairedBarsFromTheMostCommonDown() throws Exception {
        assertTrue(
                textOf("categories").contains("app 0% 59% web 50% 21% shop 30% 13% phone 20% 8%"),
                textOf("categories"));
        assertTrue(textOf("missing").contains("missing 0% 95% present 100% 5%"), textOf("missing"));
    }

    @Test
    void rareCategoriesArePooledUnlessTheyMakeTheDifference() throws Exception {
        String text = textOf("many-categories");
        assertTrue(text.contains("product 150 0% 0.4% 189 other categories"), text);
    }

    @Test
    void aWeightedFigureShowsItsSegmentDesignAndEffectiveSizesAndNoCounts() throws Exception {
        String text = textOf("weighted");
        assertTrue(text.startsWith("field: May vs April (region = North) "), text);
        assertTrue(
                text.contains("May (weighted, n = 2,000, effectively 1,635)") && text.contains("Weighted by w."), text);
        assertFalse(text.matches(".*(\\d,\\d{3},\\d{3}|values of).*"), text);
    }

    @Test
    void theOverviewSaysThatSharesAreWeighted() throws Exception {
        Outcome weighted = KindReports.ALL.get("weighted").outcomes().get(0);
        Outcome plain = KindReports.ALL.get("dates").outcomes().get(0);
        assertTrue(text(Plot.of(new Report(Criterion.DEFAULT, List.of(weighted, weighted), List.of())))
                .contains("Weighted by w."));
        assertTrue(text(Plot.of(new Report(Criterion.DEFAULT, List.of(weighted, plain), List.of())))
                .contains("Shares are weighted"));
    }

    @Test
    void aChosenSymmetryDoesNotApplyToCategories() {
        Plot plot = Plot.of(KindReports.ALL.get("categories"));
        assertEquals(plot.svg(), plot.withSymmetry(40).svg());
    }

    @Test
    void theOverviewLeadsToEveryKindAndNoTextIsMisplaced() {
        try (Browser browser = Browser.start(folder)) {
            browser.open(Plot.of(KindReports.together()));
            assertEquals(List.of(), browser.misplacedTexts());
            browser.find("[data-group=tests]").click();
            for (int figure = 0; figure < KindReports.ALL.size(); figure++) {
                for (int width : new int[] {420, 1000}) {
                    browser.resize(width, 700);
                    assertEquals(List.of(), browser.misplacedTexts(), browser.text());
                }
                assertEquals(List.of(), browser.findAll("b"));
                browser.button("Next").click();
            }
            browser.assertQuiet();
        }
    }
}
