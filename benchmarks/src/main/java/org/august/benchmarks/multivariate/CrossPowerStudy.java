package org.august.benchmarks.multivariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.august.benchmarks.Markdown;
import org.august.core.concurrent.Streams;
import org.august.core.multivariate.MultivariateTest;

/**
 * The power of the cross test at 128 rows a side and level 0.05, beside the energy test, MMD and rings on the same
 * samples. Prints a Markdown table, and exits with 1 if on the cases for the weights its mean is under 0.70, or it is
 * ever more than 0.15 behind the best. Arguments: the trials for each case (1000) and the draws for each test (199).
 */
public final class CrossPowerStudy {
    private static final int SIZE = 128;
    private static final double LEVEL = 0.05;
    private static final double LEAST_MEAN = 0.70;
    private static final double MOST_BEHIND = 0.15;
    private static final List<String> TESTS = List.of("Energy", "MMD", "Rings", "Cross", "Cross by its limit");
    private static final int CROSS = TESTS.indexOf("Cross");

    private CrossPowerStudy() {}

    public static void main(String[] args) {
        int trials = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        int draws = args.length > 1 ? Integer.parseInt(args[1]) : 199;
        SplittableRandom seeds = new SplittableRandom(1);
        List<double[]> powers = table(CrossCase.FOR_WEIGHTS, trials, draws, seeds);
        table(CrossCase.HELD_OUT, trials, draws, seeds);
        double behind = powers.stream()
                .mapToDouble(row -> Arrays.stream(row, 0, CROSS).max().orElseThrow() - row[CROSS])
                .max()
                .orElseThrow();
        System.out.printf(Locale.ROOT, "On the first table, cross is at most %.3f behind the best.%n", behind);
        System.exit(means(powers)[CROSS] >= LEAST_MEAN && behind <= MOST_BEHIND ? 0 : 1);
    }

    private static List<double[]> table(List<CrossCase> cases, int trials, int draws, SplittableRandom seeds) {
        Markdown.printHeader("Difference", TESTS);
        List<double[]> powers = new ArrayList<>();
        for (CrossCase difference : cases) {
            double[] row = means(Arrays.stream(seeds.longs(trials).toArray())
                    .parallel()
                    .mapToObj(seed -> trial(difference, draws, new SplittableRandom(seed)))
                    .toList());
            Markdown.printRow(difference.title(), "%.2f", row);
            powers.add(row);
        }
        Markdown.printRow("Mean", "%.2f", means(powers));
        System.out.println();
        return powers;
    }

    /** For each test, 1 if it rejects. */
    private static double[] trial(CrossCase difference, int draws, SplittableRandom random) {
        double[][] x = difference.x().draw(random, SIZE);
        double[][] y = difference.y().draw(random, SIZE);
        long seed = random.nextLong();
        EnergyTest energy = new EnergyTest(x, y);
        MultivariateTest rings =
                MultivariateTest.withDefaults().withDraws(draws).withThreads(1).withSeed(seed);
        CrossTrial cross = new CrossTrial(x, y);
        List<Boolean> rejections = List.of(
                energy.rejects(LEVEL, draws, Streams.of(seed, 0)),
                energy.gaussianMmd().rejects(LEVEL, draws, Streams.of(seed, 0)),
                rings.test(x, y).pValue() <= LEVEL,
                cross.byPermutation(cross.observed(), draws, seed) <= LEVEL,
                cross.byLimit(cross.observed()) <= LEVEL);
        return rejections.stream().mapToDouble(rejects -> rejects ? 1 : 0).toArray();
    }

    private static double[] means(List<double[]> rows) {
        return IntStream.range(0, TESTS.size())
                .mapToDouble(test ->
                        rows.stream().mapToDouble(row -> row[test]).average().orElseThrow())
                .toArray();
    }
}
