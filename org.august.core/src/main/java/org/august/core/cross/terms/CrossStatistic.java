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
 * The statistic of the cross test: the weighted mean of 1 / p over its terms. It depends on the pooled rows and their
 * {@link Strata}, and serves any labels. Thread-safe.
 */
public final class CrossStatistic {
    /** A pass over a stratum is cut into this many parts at most, whatever the threads, and they are added in order. */
    private static final int MOST_PARTS = 16;

    private static final int FEWEST_ITEMS_IN_PART = 4096;

    /** Turning a feature's sum into 1 / p costs about as much as this many additions. */
    private static final int WORK_PER_FEATURE = 20;

    /** Up to this ratio of the variances, studentising the draws makes up for units of different sizes. */
    private static final double MOST_VARIANCE_RATIO = 1.25;

    /**
     * Where one sample has the larger units, their few sums give a poor variance of a skewed feature. The limit then takes
     * no variance ratio under that of the sizes to this power, which keeps its level even if a unit's rows are all equal.
     */
    private static final double MARGIN_FOR_UNLIKE_UNITS = 1.5;

    private final Features features;
    private final ItemVectors vectors;
    private final Deviates deviates;

    /** The terms that can vary: first those of one feature, and then the sums of squares. */
    private final List<Slice> terms = new ArrayList<>();

    private final int[] singleFeatures;
    private final List<SumOfSquares> squares;
    private final double[] weights;

    /** For rows with at least one column that varies. */
    public CrossStatistic(PooledRows rows, Strata strata, Workers workers) {
        long[] totals = rows.totals();
        features = new Features(rows, totals, workers.part(0, 0.2));
        vectors = new ItemVectors(features, strata, totals, workers.progress());
        List<Slice> groups =
                features.slices().stream().filter(slice -> slice.size() > 1).toList();
        NullMoments moments = new NullMoments(features.width(), groups);
        for (int stratum = 0; stratum < strata.count(); stratum++) {
            Workers step = workers.part(
                    0.2 + 0.8 * strata.first(stratum) / strata.items(),
                    0.2 + 0.8 * strata.first(stratum + 1) / strata.items());
            moments.addStratum(momentsOf(strata, stratum, groups, step), (double) strata.drawnFrom(stratum));
        }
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

    private Moments momentsOf(Strata strata, int stratum, List<Slice> groups, Workers workers) {
        int first = strata.first(stratum);
        long items = (long) strata.first(stratum + 1) - first;
        Moments[] parts = new Moments[(int) Math.max(1, Math.min(MOST_PARTS, items / FEWEST_ITEMS_IN_PART))];
        workers.forEach(parts.length, part -> {
            parts[part] = new Moments(features.width(), groups);
            IntFunction<double[]> reader = vectors.reader();
            int end = first + (int) (items * (part + 1) / parts.length);
            for (int item = first + (int) (items * part / parts.length); item < end; item++) {
                parts[part].add(reader.apply(item), (double) strata.copies(item));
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

    /** About how many additions a draw takes. */
    double workPerDraw() {
        return (vectors.vectorsPerDraw() + WORK_PER_FEATURE) * features.width();
    }

    /** Whether the whole units of the two samples differ so much in size that relabelling understates their variance. */
    boolean haveUnlikeUnits(long[] labels) {
        return vectors.varianceRatioOfSizes(labels) > MOST_VARIANCE_RATIO;
    }

    /** Each term's p-value in the limit, for the given labels. */
    public TermTests test(long[] labels) {
        double[] scores = new double[features.width()];
        double leastRatio = Math.pow(Math.max(1, vectors.varianceRatioOfSizes(labels)), MARGIN_FOR_UNLIKE_UNITS);
        score(labels, leastRatio, vectors.reader(), scores);
        double[] logPValues = new double[terms.size()];
        for (int term = 0; term < terms.size(); term++) {
            logPValues[term] = term < singleFeatures.length
                    ? Normal.logTwoTails(scores[singleFeatures[term]])
                    : squares.get(term - singleFeatures.length).logPValue(scores);
        }
        return new TermTests(terms, weights, scores, logPValues);
    }

    /** The statistic for one thread of the Monte Carlo loop. */
    Statistic<long[]> forDraws() {
        IntFunction<double[]> reader = vectors.reader();
        double[] scores = new double[features.width()];
        return (labels, values) -> {
            score(labels, 0, reader, scores);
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

    private void score(long[] labels, double leastRatio, IntFunction<double[]> reader, double[] scores) {
        vectors.sum(labels, leastRatio, reader, scores);
        deviates.replace(scores);
    }
}
