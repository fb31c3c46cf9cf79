package org.august.core.cross.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.august.core.concurrent.Workers;
import org.august.core.cross.terms.PooledRows;

/**
 * Compares the relation of every pair of columns, with each sample ranked by itself. The test's own products of pooled
 * scores cannot tell whether a relation changed, because they also respond when two columns merely shift.
 */
public final class Relations {
    private static final int LEAST_PARALLEL_WORK = 200_000;

    private final SampleRows x;
    private final SampleRows y;
    private final Eighths[] inX;
    private final Eighths[] inY;
    private final List<PairRelation> pairs = new ArrayList<>();

    /** Compares the pairs of the columns that vary. */
    public Relations(PooledRows rows, Workers workers) {
        x = new SampleRows(rows, rows.countsX());
        y = new SampleRows(rows, rows.countsY());
        int[] varying = rows.varyingColumns();
        int width = varying.length;
        inX = new Eighths[width];
        inY = new Eighths[width];
        Workers parallel = workers.parallelIf((long) rows.rowCount() * width * width >= LEAST_PARALLEL_WORK);
        parallel.part(0, 0.3).forEach(width, index -> {
            int column = varying[index];
            int[] levels = rows.levels(column);
            inX[index] = new Eighths(rows.column(column).x(), levels, rows.frequencies(column, rows.countsX()));
            inY[index] = new Eighths(rows.column(column).y(), levels, rows.frequencies(column, rows.countsY()));
        });
        PairRelation[][] byFirst = new PairRelation[width][];
        parallel.part(0.3, 1).forEach(width, first -> {
            byFirst[first] = IntStream.range(first + 1, width)
                    .mapToObj(second -> new PairRelation(
                            first,
                            second,
                            new PairTable(inX[first], inX[second], x),
                            new PairTable(inY[first], inY[second], y)))
                    .toArray(PairRelation[]::new);
        });
        Arrays.stream(byFirst).map(Arrays::asList).forEach(pairs::addAll);
    }

    public List<PairRelation> pairs() {
        return pairs;
    }

    /** The eighths of X in a column, counted among those that vary. */
    public Eighths eighthsOfX(int column) {
        return inX[column];
    }

    /** The same for Y. */
    public Eighths eighthsOfY(int column) {
        return inY[column];
    }

    /** The change in the mean rank correlation of all pairs; empty unless there are several. */
    public Optional<Change> overall() {
        int[] columns = IntStream.range(0, inX.length)
                .filter(column ->
                        inX[column].scores().has(1) && inY[column].scores().has(1))
                .toArray();
        if (columns.length < 3) {
            return Optional.empty();
        }
        double allowance = pairs.stream()
                .map(pair -> pair.changes().get(Pattern.TOGETHER))
                .filter(Objects::nonNull)
                .mapToDouble(Change::allowance)
                .average()
                .orElseThrow();
        return Optional.of(
                Change.between(meanCorrelation(inX, columns, x), meanCorrelation(inY, columns, y), allowance));
    }

    /** Its variance takes the ranks as fixed, which overstates it where the columns go together. */
    private static Estimate meanCorrelation(Eighths[] eighths, int[] columns, SampleRows sample) {
        long[] copies = sample.copies();
        double[] sums = new double[copies.length];
        double[] products = new double[copies.length];
        for (int column : columns) {
            double[] scores = eighths[column].scores().of(1);
            byte[] bins = eighths[column].bins();
            for (int row = 0; row < copies.length; row++) {
                products[row] += sums[row] * scores[bins[row]];
                sums[row] += scores[bins[row]];
            }
        }
        double size = sample.size();
        double pairCount = columns.length * (columns.length - 1) / 2.0;
        double mean = IntStream.range(0, copies.length)
                        .mapToDouble(row -> (double) copies[row] * products[row])
                        .sum()
                / (size * pairCount);
        IntToDoubleFunction influence = row -> products[row] / pairCount - mean;
        double variance = 0;
        double third = 0;
        for (int row = 0; row < copies.length; row++) {
            double deviation = influence.applyAsDouble(row);
            variance += (double) copies[row] / size * deviation * deviation;
            third += (double) copies[row] / size * deviation * deviation * deviation;
        }
        return sample.estimate(mean, variance, variance > 0 ? third / Math.pow(variance, 1.5) : 0, influence);
    }
}
