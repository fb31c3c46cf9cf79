package org.august.core.cross;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.august.core.cross.relation.Eighths;
import org.august.core.cross.relation.PairRelation;
import org.august.core.cross.relation.Relations;
import org.august.core.explanation.Side;
import org.jspecify.annotations.Nullable;

/**
 * The rows of both samples, counted by their eighths in two columns. Each sample is cut at its own ranks. Equal values
 * stay together, in the eighth of their mid-rank, so an eighth can hold more or less than its share, or nothing.
 *
 * @since 1.1
 */
public final class Checkerboard {
    /** The number of squares along each side. */
    public static final int SIZE = Eighths.BINS;

    /** A result keeps the checkerboards of this many pairs, the strongest. That is all of them up to 25 columns. */
    public static final int MOST_KEPT = 300;

    private final List<Integer> columns;
    private final List<Long> countsX;
    private final List<Long> countsY;

    /** The lowest value of each eighth of the first column, and then of the second. */
    private final List<Double> lowestOfX;

    private final List<Double> lowestOfY;

    private Checkerboard(
            List<Integer> columns,
            List<Long> countsX,
            List<Long> countsY,
            List<Double> lowestOfX,
            List<Double> lowestOfY) {
        this.columns = List.copyOf(columns);
        this.countsX = List.copyOf(countsX);
        this.countsY = List.copyOf(countsY);
        this.lowestOfX = List.copyOf(lowestOfX);
        this.lowestOfY = List.copyOf(lowestOfY);
    }

    /** The checkerboards of the pairs that come first among the ranked terms. */
    static List<Checkerboard> ofLeadingPairs(List<Term> ranked, Relations relations) {
        Map<List<Integer>, PairRelation> pairs = relations.pairs().stream()
                .collect(Collectors.toMap(pair -> List.of(pair.first(), pair.second()), Function.identity()));
        return ranked.stream()
                .filter(term -> term.kind().isOfPair())
                .map(term -> term.columns().stream().sorted().toList())
                .distinct()
                .limit(MOST_KEPT)
                .map(columns -> of(Objects.requireNonNull(pairs.get(columns)), relations))
                .toList();
    }

    private static Checkerboard of(PairRelation pair, Relations relations) {
        return new Checkerboard(
                List.of(pair.first(), pair.second()),
                Arrays.stream(pair.countsX()).boxed().toList(),
                Arrays.stream(pair.countsY()).boxed().toList(),
                lowestValues(relations.eighthsOfX(pair.first()), relations.eighthsOfX(pair.second())),
                lowestValues(relations.eighthsOfY(pair.first()), relations.eighthsOfY(pair.second())));
    }

    private static List<Double> lowestValues(Eighths first, Eighths second) {
        return Stream.of(first, second)
                .flatMapToDouble(eighths -> Arrays.stream(eighths.lowestValues()))
                .boxed()
                .toList();
    }

    /** Returns the positions of the first and the second column in {@link CrossResult#columns()}, ascending. */
    public List<Integer> columns() {
        return columns;
    }

    /** Returns a sample's rows on the square with these eighths, from 0, in the first and the second column. */
    public long count(Side side, int first, int second) {
        return (isX(side) ? countsX : countsY).get(index(first, second));
    }

    /**
     * Returns the lowest value in an eighth of a sample, or 0 if that is empty.
     *
     * @param axis 0 for the first column, and 1 for the second
     */
    public double lowestValue(Side side, int axis, int eighth) {
        return (isX(side) ? lowestOfX : lowestOfY).get(index(axis, eighth));
    }

    /**
     * Returns whether a term of this pair counts the square with these eighths in the first and the second column.
     *
     * @throws IllegalArgumentException if the term is not of this pair
     */
    public boolean isCounted(Term term, int first, int second) {
        if (!term.columns().containsAll(columns)) {
            throw new IllegalArgumentException("The term is not of this pair of columns.");
        }
        return Squares.counts(term.kind(), term.columns(), first, second);
    }

    private static boolean isX(Side side) {
        return Objects.requireNonNull(side, "side") == Side.X;
    }

    private static int index(int major, int minor) {
        return major * SIZE + Objects.checkIndex(minor, SIZE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Checkerboard board && parts().equals(board.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "Checkerboard" + parts();
    }

    private List<Object> parts() {
        return List.of(columns, countsX, countsY, lowestOfX, lowestOfY);
    }
}
