package org.august.cli;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.august.core.comparison.Layout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe the study's design: which rows belong together, their weights, and segments. */
final class DesignOptions {
    @Option(
            names = "--unit",
            paramLabel = "C",
            description = "The column by which rows belong together, such as subject, user or store.")
    private @Nullable String unit;

    @Option(names = "--paired", description = "Each row is a pair. It goes with --column and --versus.")
    private boolean paired;

    @Option(names = "--weight", paramLabel = "C", description = "The column of survey weights.")
    private @Nullable String weight;

    @Option(names = "--by", paramLabel = "C", description = "Compare within each value of this column.")
    private @Nullable String segment;

    @Nullable
    String weight() {
        return weight;
    }

    boolean isGiven() {
        return paired || unit != null || weight != null || segment != null;
    }

    boolean uses(String column) {
        return Stream.of(unit, weight, segment).anyMatch(column::equals);
    }

    /** Replaces each column name as it was typed by its spelling in the file. */
    void respell(UnaryOperator<String> spelling) {
        unit = unit == null ? null : spelling.apply(unit);
        weight = weight == null ? null : spelling.apply(weight);
        segment = segment == null ? null : spelling.apply(segment);
    }

    Layout applyTo(Layout layout) {
        return layout.withUnits(unit).withPairedRows(paired).withWeights(weight).withSegments(segment);
    }
}
