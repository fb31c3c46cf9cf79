package org.august.core.report;

import static org.august.core.report.OutputColumn.Type.INTEGER;
import static org.august.core.report.OutputColumn.Type.NUMBER;
import static org.august.core.report.OutputColumn.Type.P_VALUE;
import static org.august.core.report.OutputColumn.Type.TEXT;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.cross.Measure;
import org.august.core.cross.Term;
import org.august.core.explanation.Side;
import org.jspecify.annotations.Nullable;

/** A row of the Terms table. */
record TermRow(Subject subject, List<String> columns, int rank, Term term) {

    static final List<Field<TermRow>> FIELDS = List.of(
            Field.of("rank", "Rank", INTEGER, "1 for the term with the strongest evidence.", TermRow::rank),
            Field.of("name", "Name", TEXT, "What it compares, in plain words.", row -> row.term.name(row.columns)),
            Field.of("kind", "Kind", TEXT, "What it compares, as scripts name it.", row -> row.term
                    .kind()
                    .key()),
            Field.of("first", "First column", TEXT, "Its column; missing if it is about all.", row -> row.column(0)),
            Field.of("second", "Second column", TEXT, "The other column of a pair.", row -> row.column(1)),
            Field.of(
                    "score",
                    "Score",
                    NUMBER,
                    "The difference in standard errors, positive where X has more.",
                    TermRow::score),
            Field.of(
                    "adjustedPValue",
                    "Adjusted p-value",
                    P_VALUE,
                    "Its p-value, adjusted across the terms of this test only.",
                    row -> row.term.adjustedPValue()),
            Field.of(
                    "log10AdjustedPValue",
                    "log10 adjusted p-value",
                    NUMBER,
                    "The logarithm of the adjusted p-value.",
                    row -> row.term.log10AdjustedPValue()),
            Field.of("counted", "Counted", TEXT, "What the shares count.", row -> row.term
                    .measure()
                    .map(Measure::description)
                    .orElse(null)),
            Field.of("shareX", "Share X", NUMBER, "The observed share of X, from 0 to 1.", row -> row.share(Side.X)),
            Field.of("shareY", "Share Y", NUMBER, "The observed share of Y, from 0 to 1.", row -> row.share(Side.Y)));

    static Stream<TermRow> of(CrossOutcome test) {
        List<Term> terms = test.result().terms();
        return IntStream.range(0, terms.size())
                .mapToObj(index -> new TermRow(test.subject(), test.result().columns(), index + 1, terms.get(index)));
    }

    private @Nullable String column(int place) {
        return place < term.columns().size() ? columns.get(term.columns().get(place)) : null;
    }

    private @Nullable Double score() {
        return term.score().isPresent() ? term.score().getAsDouble() : null;
    }

    private @Nullable Double share(Side side) {
        return term.measure().map(measure -> measure.share(side)).orElse(null);
    }
}
