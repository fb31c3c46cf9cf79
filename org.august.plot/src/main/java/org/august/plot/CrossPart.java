package org.august.plot;

import java.util.ArrayList;
import java.util.List;
import org.august.core.cross.CrossResult;
import org.august.core.cross.Term;
import org.august.core.explanation.Names;
import org.august.core.explanation.Side;
import org.august.core.format.Numbers;
import org.august.core.report.Criterion;
import org.august.core.report.CrossOutcome;
import org.august.core.report.Outcome;
import org.august.core.report.Subject;
import org.august.core.report.Verdict;
import org.jspecify.annotations.Nullable;

/** A column, a pair or all columns of a cross test, with its strongest term. See {@code CrossPart} in cross-figure.js. */
record CrossPart(
        List<Integer> places,
        String label,
        double strength,
        boolean standsOut,
        String pValue,
        String points,
        List<String> details,
        @Nullable TestModel column,
        @Nullable BoardModel board) {

    boolean hasFigure() {
        return column != null || board != null;
    }

    /**
     * Makes the parts of one test.
     *
     * @param onMap the positions of the columns that the map shows
     * @param title the user's title; empty for none
     */
    record Maker(CrossOutcome test, Criterion criterion, List<String> notices, List<Integer> onMap, String title) {

        CrossPart part(Term term) {
            CrossResult result = test.result();
            List<String> columns =
                    result.columns().stream().map(ShortNames::jointColumn).toList();
            return new CrossPart(
                    term.columns().stream().map(onMap::indexOf).sorted().toList(),
                    term.name(columns),
                    strength(term),
                    standsOut(term),
                    pValue(term),
                    points(term),
                    details(term),
                    term.kind().isOfColumn() ? column(term) : null,
                    term.kind().isOfPair() ? board(term, columns) : null);
        }

        /** Grows about as a normal deviate does, so that one tiny p-value does not dwarf the rest. Three decimals. */
        private static double strength(Term term) {
            return Math.round(1e3 * Math.sqrt(-term.log10PValue())) / 1e3;
        }

        private boolean standsOut(Term term) {
            return test.verdict().significant() && term.standsOut();
        }

        /** In a run of several tests, a term cannot be more convincing than its own test is after adjustment. */
        private Verdict verdict(Term term) {
            double log10 = Math.max(term.log10AdjustedPValue(), test.verdict().log10AdjustedPValue());
            return new Verdict(Math.max(Double.MIN_NORMAL, Math.pow(10, log10)), log10, standsOut(term));
        }

        private String pValue(Term term) {
            Verdict verdict = verdict(term);
            return Numbers.pValue(verdict.adjustedPValue(), verdict.log10AdjustedPValue());
        }

        /** A column's gap, or the difference of a pair's shares, in percentage points. */
        private String points(Term term) {
            if (term.kind().isOfColumn()) {
                return Numbers.points(test.result()
                        .explanation(term.columns().get(0))
                        .gap()
                        .orElseThrow()
                        .value());
            }
            return term.measure()
                    .map(measure -> Numbers.points(Math.abs(measure.share(Side.X) - measure.share(Side.Y))))
                    .orElse("");
        }

        private List<String> details(Term term) {
            Names names = ShortNames.of(test.subject().names());
            List<String> lines = new ArrayList<>(List.of("Adjusted p: " + pValue(term)));
            term.measure().ifPresent(measure -> {
                lines.add("Share in which " + measure.description() + ":");
                for (Side side : Side.values()) {
                    long size = test.result().size(side);
                    lines.add(names.of(side) + ": "
                            + Numbers.percent(Math.round(measure.share(side) * (double) size), size));
                }
            });
            return lines;
        }

        private Heading heading(Term term, Subject subject, String found, String notFound) {
            return new Heading(
                    ShortNames.heading(title.isBlank() ? ShortNames.title(subject) : title),
                    standsOut(term) ? found : notFound,
                    standsOut(term),
                    "adjusted p = " + pValue(term));
        }

        private Subject subject(String measured) {
            Names names = test.subject().names();
            return test.subject().withNames(new Names(measured, names.x(), names.y()));
        }

        private TestModel column(Term term) {
            int position = term.columns().get(0);
            Subject subject = subject(test.result().columns().get(position));
            TestModel alone = TestModel.of(
                    new Outcome.OneColumn(subject, test.result().explanation(position), verdict(term)),
                    criterion,
                    List.of(),
                    Options.AUTOMATIC);
            return new TestModel(
                    heading(term, subject, "Significant difference", "No difference detected"),
                    notices,
                    "One column of the cross test, on its complete rows. The p-value is adjusted for all its columns and"
                            + " pairs. The gap is the most by which the samples' shares of any one range differ.",
                    alone.gap(),
                    GapModel.NO_MINIMUM,
                    alone.significant(),
                    alone.samples(),
                    alone.summaries(),
                    alone.views());
        }

        private @Nullable BoardModel board(Term term, List<String> columns) {
            String pair = columns.get(term.columns().get(0)) + " and "
                    + columns.get(term.columns().get(1));
            Names names = ShortNames.of(test.subject().names());
            String finding = standsOut(term)
                    ? test.result().finding(names, term).text()
                    : "No change was detected in how " + pair + " go together.";
            Heading heading = heading(term, subject(pair), "Changed relation", "No change detected");
            return test.result().checkerboards().stream()
                    .filter(board -> term.columns().containsAll(board.columns()))
                    .findFirst()
                    .map(board -> BoardModel.of(heading, finding, test.result(), term, board))
                    .orElse(null);
        }
    }
}
