package org.august.benchmarks.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.august.benchmarks.Rates;
import org.august.core.AugustTest;
import org.august.core.Depth;
import org.august.core.PValue;
import org.august.core.Sample;
import org.august.core.TestSeries;

/**
 * Measures the level of the test, with its default seed, as users get it. Prints a Markdown table, and exits with 1 if
 * a design fails. Arguments: the depth (auto), the trials for each design (10000), and sizes such as 128/128.
 */
public final class CalibrationStudy {
    private static final List<String> SIZES = List.of("15/15", "30/30", "128/128", "20/1000", "5000/5000");

    /** Without ties the test must also use its level: the rate at 0.05 has to lie between these two. */
    private static final double LOWEST_CONTINUOUS = 0.044;

    private static final double HIGHEST_CONTINUOUS = 0.056;
    private static final double EXPECTED_RARE_VALUES = 6;

    private CalibrationStudy() {}

    public static void main(String[] args) {
        AugustTest test = AugustTest.withDefaults().withDepth(Depth.parse(args.length > 0 ? args[0] : "auto"));
        int trials = args.length > 1 ? Integer.parseInt(args[1]) : 10_000;
        List<String> sizes = args.length > 2 ? Arrays.asList(args).subList(2, args.length) : SIZES;
        System.out.println("| Sizes | Data | Methods | At 0.05 | At 0.01 | Holds |");
        System.out.println("|---|---|---|---|---|---|");
        boolean allHold = true;
        for (String pair : sizes) {
            for (Kind kind : Kind.values()) {
                allHold &= report(test.series(), pair, kind, trials);
            }
        }
        System.exit(allHold ? 0 : 1);
    }

    private static boolean report(TestSeries series, String sizes, Kind kind, int trials) {
        int m = Integer.parseInt(sizes.substring(0, sizes.indexOf('/')));
        int n = Integer.parseInt(sizes.substring(sizes.indexOf('/') + 1));
        SplittableRandom seeds = new SplittableRandom((sizes + kind.label).hashCode());
        long[] trialSeeds = seeds.longs(trials).toArray();
        List<PValue> pValues = Arrays.stream(trialSeeds)
                .parallel()
                .mapToObj(SplittableRandom::new)
                .map(random -> series.test(kind.draw(random, m, m + n), kind.draw(random, n, m + n))
                        .significance())
                .toList();
        double at05 = rejectionRate(pValues, 0.05);
        double at01 = rejectionRate(pValues, 0.01);
        boolean holds = at05 <= allowed(0.05, pValues)
                && at01 <= allowed(0.01, pValues)
                && (kind != Kind.CONTINUOUS || (at05 >= LOWEST_CONTINUOUS && at05 <= HIGHEST_CONTINUOUS));
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %.4f | %.4f | %s |%n",
                sizes,
                kind.label,
                methods(pValues),
                at05,
                at01,
                holds ? "yes" : "NO");
        return holds;
    }

    /** The trials are a simulation, and so are the permutations, which with one seed are the same in every trial. */
    private static double allowed(double level, List<PValue> pValues) {
        double drawsError = pValues.stream()
                .mapToDouble(p -> p.draws() == 0 ? 0 : 1.0 / p.draws())
                .average()
                .orElseThrow();
        return level + Rates.STANDARD_ERRORS * Math.sqrt(level * (1 - level) * (1.0 / pValues.size() + drawsError));
    }

    static double rejectionRate(List<PValue> pValues, double level) {
        return Rates.of(pValues, p -> p.value() <= level);
    }

    static String methods(List<PValue> pValues) {
        return pValues.stream()
                .map(p -> p.method().name().toLowerCase(Locale.ROOT))
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
    }

    private enum Kind {
        CONTINUOUS("continuous"),
        FIVE_POINT("five-point"),
        ZEROS("70% zeros"),
        RARE("rare values");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        Sample draw(SplittableRandom random, int size, int pooledSize) {
            return Sample.of(IntStream.range(0, size)
                    .mapToDouble(i -> value(random, pooledSize))
                    .toArray());
        }

        private double value(SplittableRandom random, int pooledSize) {
            return switch (this) {
                case CONTINUOUS -> random.nextGaussian();
                case FIVE_POINT -> Math.max(-2, Math.min(2, Math.rint(1.1 * random.nextGaussian())));
                case ZEROS -> random.nextDouble() < 0.7 ? 0 : random.nextExponential();
                case RARE -> random.nextDouble() < EXPECTED_RARE_VALUES / pooledSize ? random.nextExponential() : 0;
            };
        }
    }
}
