package org.august.core.report;

import static org.august.core.report.OutputColumn.Type.LONG;
import static org.august.core.report.OutputColumn.Type.NUMBER;
import static org.august.core.report.OutputColumn.Type.TEXT;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.explanation.CategoryExplanation;
import org.august.core.explanation.Side;
import org.jspecify.annotations.Nullable;

/** A row of the Categories table. */
record CategoryRow(Subject subject, CategoryExplanation explanation, boolean weighted, int category) {

    static final List<Field<CategoryRow>> FIELDS = List.of(
            Field.of(
                    "category",
                    "Category",
                    TEXT,
                    "The category; \"missing\" or \"present\" in a test of missing values.",
                    row -> row.explanation.labels().get(row.category)),
            Field.of(
                    "countX",
                    "Count X",
                    LONG,
                    "The observations of X in it. Missing with weights.",
                    row -> row.count(Side.X)),
            Field.of(
                    "countY",
                    "Count Y",
                    LONG,
                    "The observations of Y in it. Missing with weights.",
                    row -> row.count(Side.Y)),
            Field.of(
                    "shareX",
                    "Share X",
                    NUMBER,
                    "The observed share of X in it, from 0 to 1.",
                    row -> row.share(Side.X)),
            Field.of(
                    "shareY",
                    "Share Y",
                    NUMBER,
                    "The observed share of Y in it, from 0 to 1.",
                    row -> row.share(Side.Y)));

    static Stream<CategoryRow> of(CategoryOutcome test) {
        Subject subject = test.subject();
        CategoryExplanation explanation = test.explanation();
        return IntStream.range(0, explanation.labels().size())
                .mapToObj(i ->
                        new CategoryRow(subject, explanation, test.sampling().isWeighted(), i));
    }

    private @Nullable Long count(Side side) {
        return weighted ? null : explanation.count(List.of(category), side);
    }

    private double share(Side side) {
        return explanation.share(List.of(category), side);
    }
}
