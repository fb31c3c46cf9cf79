package org.august.plot;

import static org.august.plot.CrossReports.HOUSES;
import static org.august.plot.Images.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.august.core.InvalidInputException;
import org.august.core.cross.CrossResult;
import org.august.core.cross.Term;
import org.august.core.report.CrossOutcome;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.junit.jupiter.api.Test;

class CrossFigureTest {
    private static final CrossOutcome TEST = (CrossOutcome) HOUSES.outcomes().get(0);

    private static void assertShows(Plot plot, String... parts) throws Exception {
        String text = text(plot);
        for (String part : parts) {
            assertTrue(text.contains(part), text);
        }
    }

    @Test
    void opensOnTheMapWithTheFinding() throws Exception {
        assertShows(Plot.of(HOUSES), TEST.finding(), "The pair's relation differs", "price and size: go together");
    }

    @Test
    void aChosenPairOrColumnHasItsOwnFigure() throws Exception {
        Plot plot = Plot.of(HOUSES);
        assertShows(plot.withColumns(List.of("size", "price")), "Changed relation", "of May on the shaded squares");
        assertShows(plot.withColumns(List.of("age", "rooms")), "No change was detected in how");
        assertShows(plot.withColumns(List.of("age")), "age tends to be lower for April", "May (reference, n = 200)");
        assertShows(plot.withColumns(List.of("rooms")), "No difference in rooms was detected");
    }

    @Test
    void theShadedSquaresHoldTheSharesThatAreQuoted() {
        CrossResult result = TEST.result();
        for (Term term :
                result.terms().stream().filter(each -> each.kind().isOfPair()).toList()) {
            BoardModel board = BoardModel.of(
                    Heading.of("", TEST),
                    "",
                    result,
                    term,
                    result.checkerboards().stream()
                            .filter(each -> term.columns().containsAll(each.columns()))
                            .findFirst()
                            .orElseThrow());
            board.planes()
                    .forEach((side, plane) ->
                            assertEquals(term.measure().orElseThrow().share(side), onShaded(plane) / 200.0));
        }
    }

    private static int onShaded(BoardModel.Plane plane) {
        int rows = 0;
        for (int i = 0; i < plane.across().size(); i++) {
            for (int j = 0; j < plane.up().size(); j++) {
                rows += plane.shaded().get(i).charAt(j) == '1'
                        ? plane.counts().get(i).get(j).intValue()
                        : 0;
            }
        }
        return rows;
    }

    @Test
    void aWideMapKeepsTheStrongestColumnsAndSaysSo() throws Exception {
        assertShows(Plot.of(CrossReports.wide()), "sensor 29", "5 weaker columns not shown");
    }

    @Test
    void namesStayTextInEveryFigure() throws Exception {
        Report report = CrossReports.markup();
        List<String> columns =
                ((CrossOutcome) report.outcomes().get(0)).result().columns();
        for (int chosen = 0; chosen <= 2; chosen++) {
            Plot plot = Plot.of(report).withColumns(columns.subList(0, chosen));
            assertShows(plot, HardCases.MARKUP.x(), HardCases.MARKUP.column());
            assertFalse(plot.svg().matches("(?s).*(<img|NaN|Infinity|undefined).*"));
            assertFalse(plot.page().contains(HardCases.MARKUP.column()));
        }
    }

    @Test
    void theOverviewDoesNotBlameAMissingGapOnAnOldRelease() throws Exception {
        List<Outcome> twice = List.of(TEST, CrossReports.alike().outcomes().get(0));
        String text = text(Plot.of(new Report(HOUSES.criterion(), twice, List.of())));
        assertTrue(text.contains("April and May clearly differ"), text);
        assertFalse(text.contains("Release 1.0"), text);
    }

    @Test
    void refusesAChoiceThatHasNoFigure() {
        assertThrows(
                InvalidInputException.class,
                () -> Plot.of(HOUSES).withColumns(List.of("garden")).svg());
        assertThrows(InvalidInputException.class, () -> Plot.of(HOUSES).withColumns(List.of("a", "b", "c")));
        assertThrows(InvalidInputException.class, () -> Plot.of(JointReports.correlation())
                .withColumns(List.of("width"))
                .svg());
    }
}
