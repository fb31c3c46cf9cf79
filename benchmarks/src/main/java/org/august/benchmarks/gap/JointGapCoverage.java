package org.august.benchmarks.gap;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.util.MathArrays;
import org.august.core.multivariate.MultivariateResult;
import org.august.core.multivariate.MultivariateTest;

/**
 * Measures how often the interval of a joint test's gap holds the true gap: that of the two populations in the deciding
 * rings, as they were fitted to the sample. The last column shows what the interval would cover if it did not allow for
 * the fitting. Prints a Markdown table, and exits with 1 if a design covers under 95%. Argument: the trials for each
 * design (1000).
 */
public final class JointGapCoverage {
    private static final int POPULATION = 5000;

    /** The columns and the two sizes. */
    private static final int[][] SHAPES = {{2, 30, 30}, {2, 500, 500}, {10, 30, 30}, {10, 128, 128}, {10, 30, 500}};

    private static final MultivariateTest TEST =
            MultivariateTest.withDefaults().withDraws(99).withThreads(1);

    private JointGapCoverage() {}

    /** Y is normal and X is made from the same rows, and then both are put through the same function. */
    private record Design(String name, DoubleUnaryOperator change, DoubleUnaryOperator both) {}

    private record Trial(Coverage.Trial allowing, Coverage.Trial plain) {}

    public static void main(String[] args) {
        int trials = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        System.out.println("| Data | Columns | Sizes | " + Coverage.HEADINGS + " Covers without allowance |");
        System.out.println("|---|---|---|---|---|---|---|---|---|");
        SplittableRandom seeds = new SplittableRandom(1);
        boolean allHold = true;
        for (Design design : List.of(
                new Design("normal, no difference", z -> z, z -> z),
                new Design("log-normal, no difference", z -> z, Math::exp),
                new Design("normal, shift 0.5", z -> z + 0.5, z -> z),
                new Design("normal, scale 1.4", z -> 1.4 * z, z -> z))) {
            for (int[] shape : SHAPES) {
                double[][] normal = Stream.generate(() -> DoubleStream.generate(seeds::nextGaussian)
                                .limit(shape[0])
                                .toArray())
                        .limit(POPULATION)
                        .toArray(double[][]::new);
                double[][] x = map(normal, design.change().andThen(design.both()));
                double[][] y = map(normal, design.both());
                List<Trial> made = Arrays.stream(seeds.longs(trials).toArray())
                        .parallel()
                        .mapToObj(seed -> trial(x, y, shape, new SplittableRandom(seed)))
                        .toList();
                Coverage coverage =
                        Coverage.of(made.stream().map(Trial::allowing).toList());
                Coverage plain = Coverage.of(made.stream().map(Trial::plain).toList());
                allHold &= coverage.holds();
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %d | %d/%d | %s %.4f |%n",
                        design.name(),
                        shape[0],
                        shape[1],
                        shape[2],
                        coverage.cells(),
                        1 - plain.tooHigh() - plain.tooLow());
            }
        }
        System.exit(allHold ? 0 : 1);
    }

    private static Trial trial(double[][] populationX, double[][] populationY, int[] shape, SplittableRandom random) {
        double[][] x = draw(populationX, shape[1], random);
        double[][] y = draw(populationY, shape[2], random);
        MultivariateResult result = TEST.withSeed(random.nextLong()).test(x, y);
        double[][] fitted = result.decidedByX() ? x : y;
        double truth = Coverage.trueGap(sortedDistances(populationX, fitted), sortedDistances(populationY, fitted));
        return new Trial(
                new Coverage.Trial(result.deciding().gap().orElseThrow(), truth),
                new Coverage.Trial(result.deciding().distances().gap().orElseThrow(), truth));
    }

    /** The rows' Mahalanobis distances from the centre of the fitted rows. */
    private static double[] sortedDistances(double[][] rows, double[][] fitted) {
        RealMatrix covariance = new Covariance(fitted).getCovarianceMatrix();
        RealMatrix whitening = MatrixUtils.inverse(new CholeskyDecomposition(covariance).getL());
        double[] centre = whitening.operate(IntStream.range(0, fitted[0].length)
                .mapToDouble(column -> Arrays.stream(fitted)
                        .mapToDouble(row -> row[column])
                        .average()
                        .orElseThrow())
                .toArray());
        return Arrays.stream(rows)
                .mapToDouble(row -> MathArrays.distance(whitening.operate(row), centre))
                .sorted()
                .toArray();
    }

    private static double[][] map(double[][] rows, DoubleUnaryOperator function) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row).map(function).toArray())
                .toArray(double[][]::new);
    }

    private static double[][] draw(double[][] population, int size, SplittableRandom random) {
        return random.ints(size, 0, population.length)
                .mapToObj(i -> population[i])
                .toArray(double[][]::new);
    }
}
