package org.august.benchmarks.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.august.benchmarks.Rates;
import org.august.core.Depth;
import org.august.core.MissingValues;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.concurrent.Streams;
import org.august.core.concurrent.Workers;
import org.august.core.outcome.Gap;
import org.august.core.outcome.PearsonResult;
import org.august.core.pvalue.DrawPolicy;
import org.august.core.pvalue.PearsonTest;
import org.august.core.pvalue.TestSettings;
import org.august.core.pvalue.UnivariateTest;

/**
 * Measures the level of the test of categories, with sparse cells among others, and how often the gap's interval covers
 * the true gap when the samples do and do not differ. Prints a Markdown table, and exits with 1 if a design fails. The
 * argument is the number of trials (10000).
 */
public final class CategoryStudy {

    private static final double LEAST_COVERAGE = 0.95;

    /** Permutation p-values are valid for any number of draws, so the study uses few. */
    private static final int DRAWS = 999;

    @SuppressWarnings("ArrayRecordComponent") // Compared only by identity, to find its index.
    private record Design(String name, int sizeX, int sizeY, double[] shares) {}

    private static final List<Design> DESIGNS = List.of(
            new Design("2, at 50%", 20, 20, new double[] {1, 1}),
            new Design("2, at 2% (missing values)", 300, 300, new double[] {49, 1}),
            new Design("2, at 0.5% (missing values)", 50, 5000, new double[] {199, 1}),
            new Design("5, equal", 100, 100, zipf(5, 0)),
            new Design("5, equal", 400, 20_000, zipf(5, 0)),
            new Design("8, Zipf", 15, 15, zipf(8, 1)),
            new Design("20, Zipf", 30, 1000, zipf(20, 1)),
            new Design("20, Zipf squared", 2000, 2000, zipf(20, 2)),
            new Design("200, Zipf", 150, 150, zipf(200, 1)));

    private CategoryStudy() {}

    public static void main(String[] args) {
        int trials = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
        System.out.println("| Categories | Sizes | Methods | At 0.05 | At 0.01 | Covers gap 0 | Covers gap 0.2 |");
        System.out.println("|---|---|---|---|---|---|---|");
        boolean allHold = true;
        for (Design design : DESIGNS) {
            allHold &= report(design, trials);
        }
        System.exit(allHold ? 0 : 1);
    }

    private static boolean report(Design design, int trials) {
        UniformRandomProvider random = Streams.of(1, DESIGNS.indexOf(design));
        double total = Arrays.stream(design.shares()).sum();
        double[] shares = Arrays.stream(design.shares()).map(s -> s / total).toArray();
        // Taking 20 points from the commonest category for the rarest makes a gap of 0.2, where it has that many.
        double[] moved = shares.clone();
        double gap = Math.min(0.2, moved[0]);
        moved[0] -= gap;
        moved[moved.length - 1] += gap;
        List<PValue> pValues = new ArrayList<>();
        int coveredAtZero = 0;
        int coveredAtGap = 0;
        for (int trial = 0; trial < trials; trial++) {
            TestSettings settings = new TestSettings(
                    Depth.BROAD, PValueMethod.AUTOMATIC, MissingValues.DROP, trial, DrawPolicy.fixed(DRAWS));
            long[] x = draw(shares, design.sizeX(), random);
            PearsonResult same =
                    new UnivariateTest(settings).test(x, draw(shares, design.sizeY(), random), Workers.SEQUENTIAL);
            pValues.add(same.significance());
            coveredAtZero += same.gap().lower() == 0 ? 1 : 0;
            Gap different = PearsonTest.gap(x, draw(moved, design.sizeY(), random), design.sizeX(), design.sizeY());
            coveredAtGap += different.lower() <= gap && gap <= different.upper() ? 1 : 0;
        }
        double at05 = CalibrationStudy.rejectionRate(pValues, 0.05);
        double at01 = CalibrationStudy.rejectionRate(pValues, 0.01);
        System.out.printf(
                Locale.ROOT,
                "| %s | %d/%d | %s | %.4f | %.4f | %.3f | %.3f |%n",
                design.name(),
                design.sizeX(),
                design.sizeY(),
                CalibrationStudy.methods(pValues),
                at05,
                at01,
                (double) coveredAtZero / trials,
                (double) coveredAtGap / trials);
        return at05 <= Rates.allowed(0.05, trials)
                && at01 <= Rates.allowed(0.01, trials)
                && Math.min(coveredAtZero, coveredAtGap) >= LEAST_COVERAGE * trials;
    }

    private static double[] zipf(int categories, double exponent) {
        return IntStream.rangeClosed(1, categories)
                .mapToDouble(rank -> Math.pow(rank, -exponent))
                .toArray();
    }

    private static long[] draw(double[] shares, int size, UniformRandomProvider random) {
        long[] counts = new long[shares.length];
        GuideTableDiscreteSampler.of(random, shares).samples(size).forEach(category -> counts[category]++);
        return counts;
    }
}
