package org.august.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.august.core.InvalidInputException;
import org.august.core.explanation.Side;
import org.august.core.report.CategoryOutcome;
import org.august.core.report.CrossOutcome;
import org.august.core.report.Outcome;
import org.august.core.report.Report;

/** The figures of a report: one for each test, and an overview if there are several. */
record ReportFigures(Report report) implements FigureSource {
    /** More rows than the tallest image has room for. */
    private static final int MOST_ROWS_IN_AN_IMAGE = 300;

    /** A page leaves out the weakest tests beyond either of these limits, so that it still opens quickly. */
    private static final int MOST_ROWS_IN_A_PAGE = 2000;

    private static final long MOST_CHARACTERS_IN_A_PAGE = 20_000_000;

    @Override
    public Figure figure(Options options) {
        return chosen(options)
                .map(test -> figure(test, Notices.ofRun(report), options))
                .orElseGet(() -> {
                    List<Outcome> ranked = report.ranked();
                    return OverviewModel.figure(
                            report, ranked.subList(0, Math.min(ranked.size(), MOST_ROWS_IN_AN_IMAGE)), options);
                });
    }

    @Override
    public Page page(Options options) {
        if (isOneTest()) {
            return FigureSource.super.page(options);
        }
        Optional<Outcome.Completed> chosen = chosen(options);
        Options forOthers = options.withTitle("").withColumns(List.of());
        List<Outcome> listed = new ArrayList<>();
        List<String> figures = new ArrayList<>();
        long characters = 0;
        int start = 0;
        for (Outcome outcome : report.ranked()) {
            boolean isChosen = chosen.isPresent() && start == 0 && chosen.get().equals(outcome);
            if (!isChosen && (listed.size() >= MOST_ROWS_IN_A_PAGE || characters >= MOST_CHARACTERS_IN_A_PAGE)) {
                continue;
            }
            listed.add(outcome);
            if (outcome instanceof Outcome.Completed test) {
                // The run's notices belong on the figures that the page can open on.
                String json = (isChosen
                                ? figure(test, Notices.ofRun(report), options)
                                : figure(test, List.of(), forOthers))
                        .json();
                figures.add(json);
                characters += json.length();
                start = isChosen ? figures.size() : start;
            }
        }
        figures.add(
                0,
                OverviewModel.figure(report, listed, chosen.isPresent() ? forOthers : options)
                        .json());
        return new Page(figures, start);
    }

    private boolean isOneTest() {
        return report.outcomes().size() == 1 && report.testedCount() == 1;
    }

    private Figure figure(Outcome.Completed test, List<String> runNotices, Options options) {
        if (test instanceof CrossOutcome cross) {
            return CrossModel.figure(cross, report.criterion(), runNotices, options);
        }
        if (test instanceof CategoryOutcome categories) {
            return CategoryModel.figure(categories, report.criterion(), runNotices, options);
        }
        if (test instanceof Outcome.OneColumn oneColumn) {
            return TestModel.figure(oneColumn, report.criterion(), runNotices, options);
        }
        return JointModel.figure((Outcome.Joint) test, report.criterion(), runNotices, options);
    }

    /** The test to show, or none for the overview. Checks that the options suit the report. */
    private Optional<Outcome.Completed> chosen(Options options) {
        Integer place = options.test();
        Optional<Outcome.Completed> chosen =
                place == null && !isOneTest() ? Optional.empty() : Optional.of(testAt(place == null ? 0 : place));
        if (!options.columns().isEmpty()
                && chosen.filter(CrossOutcome.class::isInstance).isEmpty()) {
            throw new InvalidInputException("Only the figure of one cross test can show a chosen column or pair."
                    + " Choose no columns, or one such test.");
        }
        Integer symmetry = options.symmetry();
        if (symmetry != null) {
            // A test of categories has no symmetries, so the choice does not apply to it.
            chosen.filter(Outcome.Tested.class::isInstance)
                    .map(Outcome.Tested.class::cast)
                    .or(() -> report.tested().stream()
                            .filter(test -> chosen.isEmpty())
                            .max(Comparator.comparingInt(Outcome.Tested::depth)))
                    .ifPresent(deepest -> deepest.explanation(Side.Y).symmetry(symmetry));
        }
        return chosen;
    }

    private Outcome.Completed testAt(int place) {
        int count = report.outcomes().size();
        if (place < 0 || place >= count) {
            throw new InvalidInputException(
                    "The result has no test at index " + place + ". Choose one from 0 to " + (count - 1) + ".");
        }
        Outcome outcome = report.outcomes().get(place);
        if (outcome instanceof Outcome.Completed test) {
            return test;
        }
        throw new InvalidInputException("There is no figure of "
                + outcome.subject().title() + ", as that test was skipped. " + outcome.message());
    }
}
