package org.august.benchmarks.multivariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.august.benchmarks.Rates;
import org.august.core.InvalidInputException;
import org.august.core.multivariate.MultivariateTest;

/**
 * Measures the level of the multivariate test. Prints a Markdown table, and exits with 1 if a design is outside 0.04 to
 * 0.06. Arguments: the trials for each design (10000) and the most draws for each test (99).
 */
public final class MultivariateLevelStudy {
    private static final double LEVEL = 0.05;
    private static final double MARGIN = 0.01;

    private MultivariateLevelStudy() {}

    private record Design(String data, int columns, Rows rows, int sizeX, int sizeY) {}

    public static void main(String[] args) {
        int trials = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
        MultivariateTest test = MultivariateTest.withDefaults()
                .withDraws(args.length > 1 ? Integer.parseInt(args[1]) : 99)
                .withThreads(1);
        System.out.println("| Data | Columns | Sizes | Tests run | At 0.05 | Standard error | At 0.01 |");
        System.out.println("|---|---|---|---|---|---|---|");
        SplittableRandom seeds = new SplittableRandom(1);
        boolean allHold = true;
        for (Design design : designs()) {
            double[] pValues = Arrays.stream(seeds.longs(trials).toArray())
                    .parallel()
                    .boxed()
                    .flatMapToDouble(seed -> pValueUnlessRefused(test, design, new SplittableRandom(seed)))
                    .toArray();
            double rate = rejectionRate(pValues, LEVEL);
            allHold &= Math.abs(rate - LEVEL) <= MARGIN;
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %d/%d | %,d | %.4f | %.4f | %.4f |%n",
                    design.data(),
                    design.columns(),
                    design.sizeX(),
                    design.sizeY(),
                    pValues.length,
                    rate,
                    Rates.standardError(LEVEL, pValues.length),
                    rejectionRate(pValues, 0.01));
        }
        System.exit(allHold ? 0 : 1);
    }

    private static List<Design> designs() {
        List<Design> designs = new ArrayList<>();
        for (int columns : new int[] {2, 10}) {
            Rows normal = Rows.normal(columns);
            designs.add(new Design("normal", columns, normal, 64, 64));
            designs.add(new Design("normal", columns, normal, 30, 150));
            designs.add(new Design("log-normal", columns, normal.exp(), 64, 64));
            designs.add(new Design("log-normal", columns, normal.exp(), 30, 150));
        }
        Rows fivePoint = random -> new double[] {random.nextInt(5), random.nextInt(5)};
        Rows rare = random -> new double[] {random.nextGaussian(), random.nextDouble() < 0.03 ? 1 : 0};
        designs.add(new Design("five-point", 2, fivePoint, 64, 64));
        designs.add(new Design("normal, and 3% ones", 2, rare, 64, 64));
        return designs;
    }

    /** A rare value is often missing from a sample. The test then refuses, and the level is that of the others. */
    private static DoubleStream pValueUnlessRefused(MultivariateTest test, Design design, SplittableRandom random) {
        double[][] x = design.rows().draw(random, design.sizeX());
        double[][] y = design.rows().draw(random, design.sizeY());
        try {
            return DoubleStream.of(test.withSeed(random.nextLong()).test(x, y).pValue());
        } catch (InvalidInputException constantInOneSample) {
            return DoubleStream.empty();
        }
    }

    private static double rejectionRate(double[] pValues, double level) {
        return (double) Arrays.stream(pValues).filter(p -> p <= level).count() / pValues.length;
    }
}
