package org.august.core.cross.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.august.core.concurrent.Workers;
import org.august.core.distribution.Normal;
import org.august.core.resampling.Statistic;

/**
 * The statistic of the cross test: the weighted mean of 1 / p over its terms. It depends on the pooled rows and the size
 * of the drawn sample, and serves any labels, which say how many copies of each row that sample has. Thread-safe.
 */
public final class CrossStatistic {
    /** A pass over the rows is cut into this many parts at most, whatever the threads, and they are added in order. */
    private static final int MOST_PARTS = 16;

    private static final int FEWEST_ROWS_IN_PART = 4096;
    private static final int ROWS_BETWEEN_CHECKS = 1024;

    private final Features features;
    private final Deviates deviates;

    /** The terms that can vary: first those of one feature, and then the sums of squares. */
    private final List<Slice> terms = new ArrayList<>();

    private final int[] singleFeatures;
    private final List<SumOfSquares> squares;
    private final double[] weights;

    /** For rows with at least one column that varies, of which a sample of the given size is drawn. */
    public CrossStatistic(PooledRows rows, long drawn, Workers workers) {
        long[] totals = rows.totals();
        features = new Features(rows, totals, workers.part(0, 0.2));
        List<Slice> groups =
                features.slices().stream().filter(slice -> slice.size() > 1).toList();
        NullMoments moments = new NullMoments(features.width(), groups);
        moments.addStratum(momentsOfRows(totals, groups, workers.part(0.2, 1)), (double) drawn);
        deviates = new Deviates(moments, features.width());

        features.slices().stream()
                .filter(slice -> slice.size() == 1 && varies(slice, moments))
                .forEach(terms::add);
        singleFeatures = terms.stream().mapToInt(Slice::from).toArray();
        List<Slice> varying =
                groups.stream().filter(group -> varies(group, moments)).toList();
        squares =
                varying.stream().map(group -> new SumOfSquares(group, moments)).toList();
        terms.addAll(varying);
        weights = weightsOf(terms);
    }

    private Moments momentsOfRows(long[] totals, List<Slice> groups, Workers workers) {
        Moments[] parts = new Moments[Math.max(1, Math.min(MOST_PARTS, totals.length / FEWEST_ROWS_IN_PART))];
        workers.forEach(parts.length, part -> {
            parts[part] = new Moments(features.width(), groups);
            IntFunction<double[]> reader = features.reader();
            int end = (int) ((part + 1L) * totals.length / parts.length);
            for (int row = (int) ((long) part * totals.length / parts.length); row < end; row++) {
                checkNowAndThen(row, workers);
                parts[part].add(reader.apply(row), (double) totals[row]);
            }
        });
        Arrays.stream(parts).skip(1).forEach(parts[0]::addAll);
        return parts[0];
    }

    private static boolean varies(Slice slice, NullMoments moments) {
        return IntStream.range(0, slice.size()).anyMatch(i -> moments.variance(slice.from() + i) > 0);
    }

    private static double[] weightsOf(List<Slice> terms) {
        Map<Block, Long> sizes = terms.stream().collect(Collectors.groupingBy(Slice::block, Collectors.counting()));
        double total = Arrays.stream(Block.values())
                .filter(sizes::containsKey)
                .mapToDouble(Block::weight)
                .sum();
        return terms.stream()
                .mapToDouble(term -> term.block().weight() / total / (double) sizes.getOrDefault(term.block(), 1L))
                .toArray();
    }

    /** About how many numbers a draw adds up for each of its rows. */
    int width() {
        return features.width();
    }

    /** Each term's p-value in the limit, for the given labels. */
    public TermTests test(long[] labels, Workers workers) {
        double[] scores = new double[features.width()];
        score(labels, features.reader(), scores, workers);
        double[] logPValues = new double[terms.size()];
        for (int term = 0; term < terms.size(); term++) {
            logPValues[term] = term < singleFeatures.length
                    ? Normal.logTwoTails(scores[singleFeatures[term]])
                    : squares.get(term - singleFeatures.length).logPValue(scores);
        }
        return new TermTests(terms, weights, scores, logPValues);
    }

    /** The statistic for one thread of the Monte Carlo loop. */
    Statistic<long[]> forDraws(Workers workers) {
        IntFunction<double[]> reader = features.reader();
        double[] scores = new double[features.width()];
        return (labels, values) -> {
            score(labels, reader, scores, workers);
            double sum = 0;
            for (int term = 0; term < singleFeatures.length; term++) {
                sum += weights[term] / 2 * InverseTail.at(Math.abs(scores[singleFeatures[term]]));
            }
            for (int group = 0; group < squares.size(); group++) {
                sum += weights[singleFeatures.length + group]
                        * InverseTail.at(squares.get(group).approximateDeviate(scores));
            }
            values[0] = sum;
            return true;
        };
    }

    private void score(long[] labels, IntFunction<double[]> reader, double[] scores, Workers workers) {
        Arrays.fill(scores, 0);
        for (int row = 0; row < labels.length; row++) {
            checkNowAndThen(row + 1, workers);
            if (labels[row] > 0) {
                Vectors.add((double) labels[row], reader.apply(row), scores);
            }
        }
        deviates.replace(scores);
    }

    private static void checkNowAndThen(int row, Workers workers) {
        if (row % ROWS_BETWEEN_CHECKS == 0) {
            workers.progress().checkCancelled();
        }
    }
}
