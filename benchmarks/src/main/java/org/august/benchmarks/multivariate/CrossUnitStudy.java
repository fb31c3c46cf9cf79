package org.august.benchmarks.multivariate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.august.benchmarks.Rates;

/**
 * Measures the level of the cross test on three columns whose rows belong to units. Half of a column's variance is the
 * unit's. Prints a Markdown table, and exits with 1 if a rate is over three standard errors above 0.05. Argument: the
 * trials for each design (1000).
 */
public final class CrossUnitStudy {
    private static final double LEVEL = 0.05;
    private static final int DRAWS = 19;
    private static final Rows ROWS = Rows.correlated(3, 0.5);

    /** The functions give each unit's number of rows in X and in Y. The noise is that of a row within its unit. */
    private record Design(String title, int units, IntUnaryOperator inX, IntUnaryOperator inY, double noise) {
        Design(String title, int units, IntUnaryOperator inX, IntUnaryOperator inY) {
            this(title, units, inX, inY, 1);
        }
    }

    private record PValues(double permutation, double limit, double ofRows) {}

    private CrossUnitStudy() {}

    public static void main(String[] args) {
        int trials = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        List<Design> designs = List.of(
                new Design("30 pairs", 30, unit -> 1, unit -> 1),
                new Design(
                        "30 pairs, and 10 drop-outs a side", 50, unit -> unit < 40 ? 1 : 0, unit -> unit < 10 ? 0 : 1),
                new Design("8 blocks of 3 and 7 rows", 8, unit -> 3, unit -> 7),
                new Design(
                        "8 units a side, of 1 to 22 rows",
                        16,
                        unit -> unit < 8 ? 1 + 3 * unit : 0,
                        unit -> unit < 8 ? 0 : 3 * unit - 23),
                new Design(
                        "40 units of 3 rows against 8 of 15",
                        48,
                        unit -> unit < 40 ? 3 : 0,
                        unit -> unit < 40 ? 0 : 15),
                new Design(
                        "The same, with equal rows in a unit",
                        48,
                        unit -> unit < 40 ? 3 : 0,
                        unit -> unit < 40 ? 0 : 15,
                        0));
        System.out.println("| Design | Permutation | Limit | Limit, units ignored |");
        System.out.println("|---|---|---|---|");
        SplittableRandom seeds = new SplittableRandom(1);
        double highest = 0;
        for (Design design : designs) {
            List<PValues> results = Arrays.stream(seeds.longs(trials).toArray())
                    .parallel()
                    .mapToObj(seed -> trial(design, new SplittableRandom(seed)))
                    .toList();
            double permutation = Rates.of(results, p -> p.permutation() <= LEVEL);
            double limit = Rates.of(results, p -> p.limit() <= LEVEL);
            double ofRows = Rates.of(results, p -> p.ofRows() <= LEVEL);
            highest = Math.max(highest, Math.max(permutation, limit));
            System.out.printf(Locale.ROOT, "| %s | %.3f | %.3f | %.3f |%n", design.title(), permutation, limit, ofRows);
        }
        System.exit(highest <= LEVEL + 3 * Rates.standardError(LEVEL, trials) ? 0 : 1);
    }

    private static PValues trial(Design design, SplittableRandom random) {
        double[][] effects = ROWS.draw(random, design.units());
        int[] unitsOfX = unitOfEachRow(design.units(), design.inX());
        int[] unitsOfY = unitOfEachRow(design.units(), design.inY());
        double[][] x = rows(unitsOfX, effects, design.noise(), random);
        double[][] y = rows(unitsOfY, effects, design.noise(), random);
        CrossTrial units = new CrossTrial(x, unitsOfX, y, unitsOfY);
        CrossTrial rows = new CrossTrial(x, y);
        return new PValues(
                units.byPermutation(units.observed(), DRAWS, random.nextLong()),
                units.byLimit(units.observed()),
                rows.byLimit(rows.observed()));
    }

    private static int[] unitOfEachRow(int units, IntUnaryOperator rows) {
        return IntStream.range(0, units)
                .flatMap(unit -> IntStream.range(0, rows.applyAsInt(unit)).map(row -> unit))
                .toArray();
    }

    private static double[][] rows(int[] units, double[][] effects, double noise, SplittableRandom random) {
        return Arrays.stream(units)
                .mapToObj(unit -> ROWS.times(noise).shifted(effects[unit]).next(random))
                .toArray(double[][]::new);
    }
}
