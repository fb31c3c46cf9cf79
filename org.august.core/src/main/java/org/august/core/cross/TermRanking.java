package org.august.core.cross;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.august.core.PValue;
import org.august.core.cross.Term.Kind;
import org.august.core.cross.relation.Change;
import org.august.core.cross.relation.PairRelation;
import org.august.core.cross.relation.Pattern;
import org.august.core.cross.relation.Relations;
import org.august.core.cross.terms.Slice;
import org.august.core.cross.terms.TermTests;
import org.august.core.distribution.Normal;
import org.august.core.explanation.Side;
import org.jspecify.annotations.Nullable;

/**
 * Collects the terms that explain a test, and adjusts their p-values by Bonferroni's rule with weights. That rule holds
 * whichever other terms truly differ, which adjusting by permutations would not.
 */
final class TermRanking {
    private static final double LN_10 = Math.log(10);
    private static final double NO_DIRECTION = Double.NaN;

    private final List<String> names;
    private final List<Term> terms = new ArrayList<>();
    private final List<Double> shiftsGivenOthers = new ArrayList<>();

    /** For the columns that vary. */
    TermRanking(List<String> names) {
        this.names = names;
    }

    /**
     * Adds the statistic's terms of single columns and of all columns.
     *
     * @param towardsX 1 if the drawn sample is X, and -1 if it is Y
     */
    void addPooled(TermTests tests, int towardsX, List<ColumnMeasures> measures) {
        for (int index = 0; index < tests.count(); index++) {
            Slice slice = tests.term(index);
            int column = slice.column();
            double score = towardsX * tests.deviates(index)[0];
            double logP = tests.logPValue(index);
            switch (slice.block()) {
                case LOCATION ->
                    add(
                            Kind.LOCATION,
                            List.of(column),
                            score,
                            logP,
                            measures.get(column).high(names.get(column)));
                case SPREAD ->
                    add(
                            Kind.ENDS,
                            List.of(column),
                            score,
                            logP,
                            measures.get(column).atEnds(names.get(column)));
                case SHAPE -> add(Kind.DISTRIBUTION, List.of(column), NO_DIRECTION, logP, null);
                case JOINT_LOCATION -> add(Kind.ALL_LOCATIONS, List.of(), NO_DIRECTION, logP, null);
                case WHITENED_LOCATION -> {
                    add(Kind.LOCATIONS_GIVEN_OTHERS, List.of(), NO_DIRECTION, logP, null);
                    Arrays.stream(tests.deviates(index)).forEach(deviate -> shiftsGivenOthers.add(towardsX * deviate));
                }
                case JOINT_SPREAD -> add(Kind.ALL_ENDS, List.of(), score, logP, atEndsOnAverage(measures));
                case LINKAGE, JOINT_LINKAGE, BEND -> {
                    // Shifts move these too, so the relations stand in for them.
                }
            }
        }
    }

    /** Adds the terms of pairs, and that of all pairs together. */
    void addRelations(Relations relations) {
        for (PairRelation pair : relations.pairs()) {
            long[] countsX = pair.countsX();
            long[] countsY = pair.countsY();
            pair.changes().forEach((pattern, change) -> {
                Kind kind = kindOf(pattern, change);
                List<Integer> columns = pattern == Pattern.SECOND_HIGH_AT_ENDS
                        ? List.of(pair.second(), pair.first())
                        : List.of(pair.first(), pair.second());
                Measure measure = new Measure(
                        Squares.description(kind, names.get(columns.get(0)), names.get(columns.get(1))),
                        Squares.share(kind, columns, countsX),
                        Squares.share(kind, columns, countsY));
                double score = kind == Kind.OPPOSED ? -change.deviate() : change.deviate();
                add(kind, columns, score, Normal.logTwoTails(score), measure);
            });
        }
        relations
                .overall()
                .ifPresent(change -> add(
                        Kind.ALL_TOGETHER, List.of(), change.deviate(), Normal.logTwoTails(change.deviate()), null));
    }

    /** For each column, the score of its location in X after whitening. */
    List<Double> shiftsGivenOthers() {
        return shiftsGivenOthers;
    }

    /** The terms with their adjusted p-values, the strongest first. */
    List<Term> adjusted(PValue ofTest) {
        Map<Kind, Integer> sizes = new EnumMap<>(Kind.class);
        terms.forEach(term -> sizes.merge(term.kind().family(), 1, Integer::sum));
        return terms.stream()
                .map(term -> term.adjustedTo(term.log10PValue()
                        + Math.log10(sizes.getOrDefault(term.kind().family(), 1)
                                / term.kind().weight())))
                .sorted(Comparator.comparingDouble(Term::log10AdjustedPValue))
                .map(term -> term.adjustedTo(Math.min(0, Math.max(ofTest.log10(), term.log10AdjustedPValue()))))
                .toList();
    }

    private void add(Kind kind, List<Integer> columns, double score, double logP, @Nullable Measure measure) {
        terms.add(new Term(kind, columns, score, logP / LN_10, 0, measure));
    }

    /** A straight relation is named after the sample in which it is stronger. */
    private static Kind kindOf(Pattern pattern, Change change) {
        return switch (pattern) {
            case TOGETHER -> change.inX() + change.inY() < 0 ? Kind.OPPOSED : Kind.TOGETHER;
            case FIRST_HIGH_AT_ENDS, SECOND_HIGH_AT_ENDS -> Kind.BEND;
            case ENDS_TOGETHER -> Kind.ENDS_TOGETHER;
        };
    }

    private Measure atEndsOnAverage(List<ColumnMeasures> measures) {
        List<Measure> each = IntStream.range(0, measures.size())
                .mapToObj(column -> measures.get(column).atEnds(names.get(column)))
                .toList();
        return new Measure(
                "a value lies outside its column's pooled quartiles", meanShare(each, Side.X), meanShare(each, Side.Y));
    }

    private static double meanShare(List<Measure> measures, Side side) {
        return measures.stream()
                .mapToDouble(measure -> measure.share(side))
                .average()
                .orElseThrow();
    }
}
