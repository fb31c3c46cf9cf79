package org.august.benchmarks.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.august.core.AugustResult;
import org.august.core.Depth;
import org.august.core.MissingValues;
import org.august.core.PValueMethod;
import org.august.core.Sample;
import org.august.core.concurrent.Workers;
import org.august.core.design.DesignResult;
import org.august.core.design.DesignTest;
import org.august.core.design.Rows;
import org.august.core.outcome.PearsonResult;
import org.august.core.pvalue.DrawPolicy;
import org.august.core.pvalue.TestSettings;

/**
 * Collects the rows of one simulated study. A row's value is a standard normal variate: its unit's effect plus its own.
 */
final class SimulatedStudy {
    /** Weights become counts that add up to about this. */
    private static final double WEIGHT_SCALE = 1e12;

    private record Row(double value, int unit, double weight) {}

    private final SplittableRandom random;
    private final List<List<Row>> samples = List.of(new ArrayList<>(), new ArrayList<>());
    private int units;
    private boolean weighted;

    SimulatedStudy(SplittableRandom random) {
        this.random = random;
    }

    /** Adds a unit with so many rows in each sample, any two of which have the given correlation. */
    void addUnit(int inX, int inY, double correlation) {
        addUnit(inX, inY, correlation, 1);
    }

    void addUnit(int inX, int inY, double correlation, double weight) {
        double effect = Math.sqrt(correlation) * random.nextGaussian();
        for (int row = 0; row < inX + inY; row++) {
            double value = effect + Math.sqrt(1 - correlation) * random.nextGaussian();
            samples.get(row < inX ? 0 : 1).add(new Row(value, units, weight));
        }
        units++;
        weighted |= weight != 1;
    }

    /** A log-normal variate with median 1, for sizes and weights. */
    double skewed(double sdOfLog) {
        return Math.exp(sdOfLog * random.nextGaussian());
    }

    /** The rows of X (side 0) or Y (side 1), as a function measures them. */
    Rows rows(int side, DoubleUnaryOperator measure) {
        List<Row> rows = samples.get(side);
        return new Rows(
                rows.stream().mapToDouble(Row::value).map(measure).toArray(),
                rows.stream().mapToInt(Row::unit).toArray(),
                weighted ? rows.stream().mapToDouble(Row::weight).toArray() : null,
                null);
    }

    static DesignResult<AugustResult> test(Rows x, Rows y, Depth depth, int draws, long seed) {
        return prepare(x, y, depth, draws, seed).ofRanks(sample(x), sample(y));
    }

    /** Takes the values, which are whole numbers from 0 to 4, as unordered categories. */
    static DesignResult<PearsonResult> testCategories(Rows x, Rows y, int draws, long seed) {
        return prepare(x, y, Depth.AUTOMATIC, draws, seed).ofCategories(counts(sample(x)), counts(sample(y)));
    }

    private static DesignTest prepare(Rows x, Rows y, Depth depth, int draws, long seed) {
        TestSettings settings =
                new TestSettings(depth, PValueMethod.AUTOMATIC, MissingValues.DROP, seed, DrawPolicy.fixed(draws));
        return new DesignTest(x, y, settings, Workers.SEQUENTIAL);
    }

    private static long[] counts(Sample sample) {
        return IntStream.range(0, 5)
                .mapToLong(value -> sample.countAtMost(value) - sample.countBelow(value))
                .toArray();
    }

    static Sample sample(Rows rows) {
        double[] weights = rows.weights();
        if (weights == null) {
            return Sample.of(rows.values());
        }
        double scale = WEIGHT_SCALE / Arrays.stream(weights).sum();
        return Sample.ofCounts(
                rows.values(),
                Arrays.stream(weights)
                        .mapToLong(weight -> Math.round(weight * scale))
                        .toArray());
    }
}
