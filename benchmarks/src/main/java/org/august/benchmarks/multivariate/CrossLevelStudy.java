package org.august.benchmarks.multivariate;

import static org.august.benchmarks.multivariate.Rows.correlated;
import static org.august.benchmarks.multivariate.Rows.normal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.august.benchmarks.Rates;

/**
 * Measures the level of the cross test, by permutation and by its limit. Given the pooled rows of two samples from one
 * population, every split of them is equally likely, so each pool serves several trials. Prints a Markdown table, and
 * exits with 1 if a rate is over three standard errors above its level. Argument: the trials for each design (4000).
 */
public final class CrossLevelStudy {
    private static final int SPLITS_PER_POOL = 20;
    private static final int DRAWS = 19;
    private static final double LEVEL = 0.05;
    private static final double STRICT_LEVEL = 0.01;

    private record Design(String data, int columns, Rows rows, int sizeX, int sizeY) {}

    private record PValues(double permutation, double limit) {}

    private CrossLevelStudy() {}

    public static void main(String[] args) {
        int pools = (args.length > 0 ? Integer.parseInt(args[0]) : 4000) / SPLITS_PER_POOL;
        System.out.println("| Data | Columns | Sizes | Permutation at 0.05 | Limit at 0.05 | Limit at 0.01 |");
        System.out.println("|---|---|---|---|---|---|");
        SplittableRandom seeds = new SplittableRandom(1);
        boolean allHold = true;
        for (Design design : designs()) {
            List<PValues> trials = Arrays.stream(seeds.longs(pools).toArray())
                    .parallel()
                    .boxed()
                    .flatMap(seed -> trials(design, new SplittableRandom(seed)).stream())
                    .toList();
            int size = trials.size();
            double permutation = Rates.of(trials, p -> p.permutation() <= LEVEL);
            double limit = Rates.of(trials, p -> p.limit() <= LEVEL);
            double strict = Rates.of(trials, p -> p.limit() <= STRICT_LEVEL);
            allHold &=
                    holds(permutation, LEVEL, size) && holds(limit, LEVEL, size) && holds(strict, STRICT_LEVEL, size);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %,d/%,d | %.3f | %.3f | %.3f |%n",
                    design.data(),
                    design.columns(),
                    design.sizeX(),
                    design.sizeY(),
                    permutation,
                    limit,
                    strict);
        }
        System.exit(allHold ? 0 : 1);
    }

    private static boolean holds(double rate, double level, int trials) {
        return rate <= level + 3 * Rates.standardError(level, trials);
    }

    /** The test sees only ranks, so the log-normal designs differ from the normal ones by chance alone. */
    private static List<Design> designs() {
        List<Design> designs = new ArrayList<>();
        for (int columns : new int[] {2, 10}) {
            designs.add(new Design("normal", columns, normal(columns), 64, 64));
            designs.add(new Design("normal", columns, normal(columns), 30, 150));
            designs.add(new Design("log-normal", columns, normal(columns).exp(), 64, 64));
            designs.add(new Design("log-normal", columns, normal(columns).exp(), 30, 150));
        }
        Rows fivePoint = random -> new double[] {random.nextInt(5), random.nextInt(5)};
        Rows rare = random -> new double[] {random.nextDouble() < 0.03 ? 1 : 0};
        Rows mostlyZero = correlated(10, 0.3).each(value -> Math.max(0, Math.floor(2 * value - 1)));
        Rows binary = correlated(10, 0.3).each(value -> value > 1.645 ? 1 : 0);
        designs.addAll(List.of(
                new Design("five-point", 2, fivePoint, 64, 64),
                new Design("normal, and 3% ones", 2, normal(1).beside(rare), 64, 64),
                new Design("normal", 10, normal(10), 20, 1000),
                new Design("84% zeros", 10, mostlyZero, 64, 64),
                new Design("84% zeros", 10, mostlyZero, 20, 1000),
                new Design("binary, 5% ones", 10, binary, 20, 1000),
                new Design("correlations 0.9", 5, correlated(5, 0.9), 500, 500),
                new Design("84% zeros", 10, mostlyZero, 500, 2000),
                new Design("normal", 50, normal(50), 64, 64),
                new Design("correlations 0.5", 50, correlated(50, 0.5), 15, 15),
                new Design(
                        "five-point, correlations 0.5", 50, correlated(50, 0.5).fivePoint(), 20, 1000)));
        return designs;
    }

    private static List<PValues> trials(Design design, SplittableRandom random) {
        CrossTrial pool = new CrossTrial(
                design.rows().draw(random, design.sizeX()), design.rows().draw(random, design.sizeY()));
        List<PValues> trials = new ArrayList<>();
        for (int split = 0; split < SPLITS_PER_POOL; split++) {
            long[] labels = split == 0 ? pool.observed() : pool.resplit(random.nextLong());
            trials.add(new PValues(pool.byPermutation(labels, DRAWS, random.nextLong()), pool.byLimit(labels)));
        }
        return trials;
    }
}
