package org.august.benchmarks.multivariate;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/** Székely and Rizzo's energy test on Euclidean distances, with a permutation p-value. */
final class EnergyTest {
    private final int sizeX;
    private final double[][] distances;
    private final double[] rowSums;
    private final double total;

    EnergyTest(double[][] x, double[][] y) {
        this(
                x.length,
                euclidean(Stream.concat(Arrays.stream(x), Arrays.stream(y)).toArray(double[][]::new)));
    }

    private EnergyTest(int sizeX, double[][] distances) {
        this.sizeX = sizeX;
        this.distances = distances;
        rowSums = new double[distances.length];
        for (int i = 0; i < distances.length; i++) {
            for (double distance : distances[i]) {
                rowSums[i] += distance;
            }
        }
        total = Arrays.stream(rowSums).sum();
    }

    private static double[][] euclidean(double[][] rows) {
        double[][] distances = new double[rows.length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < i; j++) {
                distances[i][j] = MathArrays.distance(rows[i], rows[j]);
                distances[j][i] = distances[i][j];
            }
        }
        return distances;
    }

    /**
     * The test by maximum mean discrepancy, with a Gaussian kernel whose standard deviation is the median distance. It
     * is the energy test with one less the kernel as the distance.
     */
    EnergyTest gaussianMmd() {
        double width = new Median()
                .evaluate(IntStream.range(0, distances.length)
                        .mapToObj(i -> Arrays.stream(distances[i], 0, i))
                        .flatMapToDouble(row -> row)
                        .toArray());
        double[][] bounded = new double[distances.length][distances.length];
        for (int i = 0; i < distances.length; i++) {
            for (int j = 0; j < i; j++) {
                double scaled = distances[i][j] / width;
                bounded[i][j] = 1 - Math.exp(-scaled * scaled / 2);
                bounded[j][i] = bounded[i][j];
            }
        }
        return new EnergyTest(sizeX, bounded);
    }

    /** Twice the mean distance between the samples, less the mean distance within each. */
    double statistic() {
        return statistic(IntStream.range(0, sizeX).toArray());
    }

    /** Whether the permutation p-value is at most the level. It stops drawing as soon as that cannot be so. */
    boolean rejects(double level, int draws, UniformRandomProvider random) {
        int[] order = IntStream.range(0, distances.length).toArray();
        double observed = statistic();
        int hits = 0;
        for (int draw = 0; draw < draws && (hits + 1.0) / (draws + 1) <= level; draw++) {
            hits += statistic(ArraySampler.shuffle(random, order)) >= observed ? 1 : 0;
        }
        return (hits + 1.0) / (draws + 1) <= level;
    }

    /** The statistic when the first rows of the order are X. */
    private double statistic(int[] order) {
        double withinX = 0;
        double fromX = 0;
        for (int i = 0; i < sizeX; i++) {
            double[] row = distances[order[i]];
            fromX += rowSums[order[i]];
            for (int j = 0; j < i; j++) {
                withinX += 2 * row[order[j]];
            }
        }
        double between = fromX - withinX;
        double withinY = total - withinX - 2 * between;
        double m = sizeX;
        double n = distances.length - m;
        return 2 * between / (m * n) - withinX / (m * m) - withinY / (n * n);
    }
}
