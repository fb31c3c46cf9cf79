package org.august.benchmarks.gap;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.august.core.AugustTest;
import org.august.core.PValueMethod;
import org.august.core.Sample;
import org.august.core.explanation.Explanation;
import org.august.core.outcome.Gap;

/**
 * Measures how often the interval of one column's gap holds the true gap. Prints a Markdown table, and exits with 1 if
 * a design covers under 95%. Argument: the trials for each design (10000).
 */
public final class GapCoverage {
    /** A population is this many evenly spaced normal quantiles, each put through a function. */
    private static final int POPULATION = 400_000;

    private static final int[][] SIZES = {{15, 15}, {128, 128}, {2000, 2000}, {10, 1000}, {100, 5000}};

    /** The gap does not depend on the p-value, so the quickest will do. */
    private static final AugustTest TEST = AugustTest.withDefaults()
            .withDepth(1)
            .withPValueMethod(PValueMethod.ASYMPTOTIC)
            .withThreads(1);

    private GapCoverage() {}

    private record Design(String name, DoubleUnaryOperator x, DoubleUnaryOperator y) {}

    public static void main(String[] args) {
        int trials = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
        NormalDistribution normal = new NormalDistribution();
        double[] quantiles = IntStream.range(0, POPULATION)
                .mapToDouble(i -> normal.inverseCumulativeProbability((i + 0.5) / POPULATION))
                .toArray();
        System.out.println("| Data | Sizes | " + Coverage.HEADINGS);
        System.out.println("|---|---|---|---|---|---|---|");
        SplittableRandom seeds = new SplittableRandom(1);
        boolean allHold = true;
        for (Design design : designs()) {
            double[] x = Arrays.stream(quantiles).map(design.x()).sorted().toArray();
            double[] y = Arrays.stream(quantiles).map(design.y()).sorted().toArray();
            double truth = Coverage.trueGap(x, y);
            for (int[] sizes : SIZES) {
                Coverage coverage = Coverage.of(Arrays.stream(
                                seeds.longs(trials).toArray())
                        .parallel()
                        .mapToObj(seed -> new Coverage.Trial(gap(x, y, sizes, new SplittableRandom(seed)), truth))
                        .toList());
                allHold &= coverage.holds();
                System.out.println("| " + design.name() + " | " + sizes[0] + "/" + sizes[1] + " | " + coverage.cells());
            }
        }
        System.exit(allHold ? 0 : 1);
    }

    private static List<Design> designs() {
        return List.of(
                new Design("normal, no difference", z -> z, z -> z),
                new Design("normal, shift 0.2", z -> z + 0.2, z -> z),
                new Design("normal, shift 1", z -> z + 1, z -> z),
                new Design("normal, shift 4", z -> z + 4, z -> z),
                new Design("normal, scale 2", z -> 2 * z, z -> z),
                // A sine of this frequency picks its third evenly from all over the population.
                new Design("a third replaced by -999", z -> Math.sin(1e4 * z) > 0.5 ? -999 : z, z -> z),
                new Design("half zeros, shift 0.3", z -> Math.max(0, z + 0.3), z -> Math.max(0, z)),
                new Design("five-point, no difference", GapCoverage::fivePoint, GapCoverage::fivePoint),
                new Design("five-point, shift 0.5", z -> fivePoint(z + 0.5), GapCoverage::fivePoint),
                new Design("binary, 55% and 45%", z -> z > -0.1257 ? 1 : 0, z -> z > 0.1257 ? 1 : 0),
                new Design("binary, 50% and 10%", z -> z > 0 ? 1 : 0, z -> z > 1.2816 ? 1 : 0),
                new Design("binary, 3% and 1%", z -> z > 1.8808 ? 1 : 0, z -> z > 2.3263 ? 1 : 0));
    }

    private static double fivePoint(double z) {
        return Math.max(1, Math.min(5, Math.rint(3 + z)));
    }

    private static Gap gap(double[] populationX, double[] populationY, int[] sizes, SplittableRandom random) {
        Sample x = draw(populationX, sizes[0], random);
        Sample y = draw(populationY, sizes[1], random);
        return Explanation.of(x, y, TEST.test(x, y)).gap().orElseThrow();
    }

    private static Sample draw(double[] population, int size, SplittableRandom random) {
        return Sample.of(random.ints(size, 0, population.length)
                .mapToDouble(i -> population[i])
                .toArray());
    }
}
