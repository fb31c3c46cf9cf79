package org.august.cli.output;

import java.io.IOException;
import java.util.List;
import org.august.core.cross.CrossResult;
import org.august.core.cross.Term;
import org.august.core.explanation.Names;
import org.august.core.explanation.Side;
import org.august.core.format.Numbers;
import org.august.core.report.CrossOutcome;

/** The strongest columns and the strongest pairs of a cross test, as a table each. */
final class TermsText {
    private static final int MOST_ROWS = 6;

    private TermsText() {}

    static void write(CrossOutcome test, Prose prose) throws IOException {
        CrossResult result = test.result();
        List<Term> leading = result.leadingTerms();
        TextTable columns = new TextTable("lrr").row("Strongest columns", "Gap", "Adjusted p");
        for (Term term : leading.stream()
                .filter(each -> each.kind().isOfColumn())
                .limit(MOST_ROWS)
                .toList()) {
            int column = term.columns().get(0);
            String gap = Numbers.points(
                    result.explanation(column).gap().orElseThrow().value());
            columns.row(result.columns().get(column), gap, pValue(term));
        }
        prose.table(columns);

        Names names = test.subject().names();
        List<Term> ofPairs = leading.stream()
                .filter(each -> each.kind().isOfPair())
                .limit(MOST_ROWS)
                .toList();
        if (!ofPairs.isEmpty()) {
            TextTable pairs = new TextTable("lrrr").row("Strongest pairs", names.x(), names.y(), "Adjusted p");
            ofPairs.forEach(term -> pairs.row(
                    term.name(result.columns()),
                    percent(result, term, Side.X),
                    percent(result, term, Side.Y),
                    pValue(term)));
            prose.table(pairs);
        }
        prose.line("  --format csv --table terms has all "
                + Numbers.count(result.terms().size()) + " terms, and says what their shares count.");
    }

    private static String pValue(Term term) {
        return Numbers.pValue(term.adjustedPValue(), term.log10AdjustedPValue());
    }

    private static String percent(CrossResult result, Term term, Side side) {
        long size = result.size(side);
        return Numbers.percent(Math.round(term.measure().orElseThrow().share(side) * (double) size), size);
    }
}
