package org.august.core.cross;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.august.core.PValue;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Names;
import org.august.core.explanation.Side;
import org.august.core.outcome.Finding;
import org.august.core.outcome.Gap;
import org.jspecify.annotations.Nullable;

/**
 * The result of a {@link CrossTest}. It holds summaries, never the rows.
 *
 * @since 1.1
 */
public final class CrossResult {
    private final List<String> columns;
    private final long missingX;
    private final long missingY;
    private final double statistic;
    private final PValue significance;
    private final double smallestPValue;
    private final List<Term> terms;

    /** For each column, the score of its location in X after whitening. */
    private final List<Double> shiftsGivenOthers;

    private final List<Explanation> explanations;
    private final List<Checkerboard> checkerboards;
    private final List<String> warnings;

    CrossResult(
            List<String> columns,
            long missingX,
            long missingY,
            double statistic,
            PValue significance,
            double smallestPValue,
            List<Term> terms,
            List<Double> shiftsGivenOthers,
            List<Explanation> explanations,
            List<Checkerboard> checkerboards,
            List<String> warnings) {
        this.columns = List.copyOf(columns);
        this.missingX = missingX;
        this.missingY = missingY;
        this.statistic = statistic;
        this.significance = Objects.requireNonNull(significance, "significance");
        this.smallestPValue = smallestPValue;
        this.terms = List.copyOf(terms);
        this.shiftsGivenOthers = List.copyOf(shiftsGivenOthers);
        this.explanations = List.copyOf(explanations);
        this.checkerboards = List.copyOf(checkerboards);
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the columns that were used, which are all but the constant ones. */
    public List<String> columns() {
        return columns;
    }

    /** Returns the number of a sample's rows that were used. */
    public long size(Side side) {
        return explanations.get(0).size(side);
    }

    /** Returns the number of a sample's rows that were dropped for a missing value. */
    public long missing(Side side) {
        return Objects.requireNonNull(side, "side") == Side.X ? missingX : missingY;
    }

    /** Returns the decimal logarithm of the weighted mean of 1 / p over the terms. It measures evidence, not size. */
    public double statistic() {
        return statistic;
    }

    /** Returns the p-value and how it was obtained. */
    public PValue significance() {
        return significance;
    }

    /** Returns the p-value: never NaN, 0 or above 1. */
    public double pValue() {
        return significance.value();
    }

    /** Returns the least p-value that any data in so many rows or units could give. */
    public double smallestPValue() {
        return smallestPValue;
    }

    /** Returns the number of independent rows whose shares would be as precise as a sample's in its least precise column. */
    public double effectiveSize(Side side) {
        long size = size(side);
        return explanations.stream()
                .map(Explanation::sampling)
                .mapToDouble(sampling -> side == Side.X ? sampling.effectiveSizeX(size) : sampling.effectiveSizeY(size))
                .min()
                .orElseThrow();
    }

    /** Returns the ways in which the samples may differ, the strongest first. */
    public List<Term> terms() {
        return terms;
    }

    /**
     * Returns the term that best tells each column and each pair that has one, the strongest first. That is its strongest,
     * except that a straight relation makes two columns extreme together too, and is then the plainer account.
     */
    public List<Term> leadingTerms() {
        Map<List<Integer>, Double> straight = new HashMap<>();
        terms.stream()
                .filter(term -> term.kind().family() == Term.Kind.TOGETHER && term.standsOut())
                .forEach(term -> straight.put(term.columns(), strength(term)));
        Set<Set<Integer>> seen = new HashSet<>();
        return terms.stream()
                .filter(term -> term.kind() != Term.Kind.ENDS_TOGETHER
                        || straight.getOrDefault(term.columns(), 0.0) <= strength(term) / 2)
                .filter(term -> !term.columns().isEmpty() && seen.add(Set.copyOf(term.columns())))
                .toList();
    }

    private static double strength(Term term) {
        return Math.abs(term.score().orElseThrow());
    }

    /** Returns where the samples differ in the column at a position of {@link #columns()}, on the complete rows. */
    public Explanation explanation(int column) {
        return explanations.get(column);
    }

    /** Returns the checkerboards of the pairs, the strongest first and at most {@link Checkerboard#MOST_KEPT}. */
    public List<Checkerboard> checkerboards() {
        return checkerboards;
    }

    /**
     * Returns the widest gap of any one column, with an interval that allows for choosing it. It is empty where the
     * relation of a pair stands out and its shares differ by more, as it would then understate the difference.
     */
    public Optional<Gap> gap() {
        double widest = explanations.stream()
                .mapToDouble(column -> column.gap().orElseThrow().value())
                .max()
                .orElseThrow();
        boolean understates = terms.stream()
                .filter(term -> term.kind().isOfPair() && term.standsOut())
                .anyMatch(term -> Math.abs(term.measure().orElseThrow().excess(Side.X)) > widest);
        return understates
                ? Optional.empty()
                : Optional.of(Gap.widestOf(columns.size(), widest, effectiveSize(Side.X), effectiveSize(Side.Y)));
    }

    /**
     * Returns what changed, in a few sentences. Each share in them is a count of the rows, rounded.
     *
     * @param significant the verdict, after any adjustment for other tests; if false, no difference is described
     */
    public Finding finding(Names names, boolean significant) {
        return new CrossFindings(this, names).write(significant);
    }

    /**
     * Returns what a term says, in a sentence, as if it stood out.
     *
     * @param term one of this result's terms
     */
    public Finding finding(Names names, Term term) {
        return new TermSentences(this, names).of(term);
    }

    /** Returns what the user should know about this result. */
    public List<String> warnings() {
        return warnings;
    }

    List<Double> shiftsGivenOthers() {
        return shiftsGivenOthers;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CrossResult result && parts().equals(result.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "CrossResult" + parts();
    }

    private List<Object> parts() {
        return List.of(
                columns,
                missingX,
                missingY,
                statistic,
                significance,
                smallestPValue,
                terms,
                shiftsGivenOthers,
                explanations,
                checkerboards,
                warnings);
    }
}
