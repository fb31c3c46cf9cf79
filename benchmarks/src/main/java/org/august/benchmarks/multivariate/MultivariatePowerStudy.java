package org.august.benchmarks.multivariate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.august.core.concurrent.Streams;
import org.august.core.format.Numbers;
import org.august.core.multivariate.MultivariateTest;

/**
 * Brown and Zhang's six two-dimensional alternatives at 128 rows a side and level 0.05, for the multivariate test and
 * the energy test on the same samples. Prints a Markdown table. Arguments: the trials for each entry (1000) and the
 * draws for each test (199).
 */
public final class MultivariatePowerStudy {
    private static final int SIZE = 128;
    private static final double LEVEL = 0.05;
    private static final Rows NORMAL = Rows.normal(2);

    private static final List<Alternative> ALTERNATIVES = List.of(
            new Alternative("Location", "centre", List.of(0.15, 0.3, 0.45, 0.6), NORMAL, NORMAL::plus),
            new Alternative(
                    "Scale", "variance", List.of(1.25, 1.5, 1.75, 2.0), NORMAL, v -> NORMAL.times(Math.sqrt(v))),
            new Alternative(
                    "Correlation",
                    "correlation",
                    List.of(0.2, 0.4, 0.6, 0.8),
                    NORMAL,
                    r -> NORMAL.mapped(1, 0, r, Math.sqrt(1 - r * r))),
            new Alternative("Rotation", "degrees", List.of(10.0, 20.0, 30.0, 40.0), Rows.elongated(), Rows::rotated),
            new Alternative(
                    "Log-normal", "log-mean", List.of(0.15, 0.3, 0.45, 0.6), NORMAL.exp(), mean -> NORMAL.plus(mean)
                            .exp()),
            new Alternative("Two humps", "separation", List.of(1.0, 2.0, 4.0, 8.0), NORMAL, Rows::twoHumps));

    private MultivariatePowerStudy() {}

    private record Alternative(String title, String parameter, List<Double> values, Rows x, DoubleFunction<Rows> y) {}

    private record Verdicts(boolean august, boolean energy) {}

    public static void main(String[] args) {
        int trials = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        int draws = args.length > 1 ? Integer.parseInt(args[1]) : 199;
        System.out.println("| Alternative | Parameter | AUGUST | Energy |");
        System.out.println("|---|---|---|---|");
        SplittableRandom seeds = new SplittableRandom(1);
        for (Alternative alternative : ALTERNATIVES) {
            StringBuilder august = new StringBuilder();
            StringBuilder energy = new StringBuilder();
            for (double value : alternative.values()) {
                Rows y = alternative.y().apply(value);
                List<Verdicts> verdicts = Arrays.stream(seeds.longs(trials).toArray())
                        .parallel()
                        .mapToObj(seed -> trial(alternative.x(), y, draws, new SplittableRandom(seed)))
                        .toList();
                append(august, verdicts.stream().filter(Verdicts::august).count(), trials);
                append(energy, verdicts.stream().filter(Verdicts::energy).count(), trials);
            }
            List<String> values =
                    alternative.values().stream().map(Numbers::number).toList();
            System.out.printf(
                    "| %s | %s %s | %s | %s |%n",
                    alternative.title(), alternative.parameter(), String.join(", ", values), august, energy);
        }
    }

    private static Verdicts trial(Rows first, Rows second, int draws, SplittableRandom random) {
        double[][] x = first.draw(random, SIZE);
        double[][] y = second.draw(random, SIZE);
        MultivariateTest test =
                MultivariateTest.withDefaults().withDraws(draws).withThreads(1).withSeed(random.nextLong());
        return new Verdicts(
                test.test(x, y).pValue() <= LEVEL,
                new EnergyTest(x, y).rejects(LEVEL, draws, Streams.of(random.nextLong(), 0)));
    }

    private static void append(StringBuilder powers, long rejections, int trials) {
        powers.append(powers.isEmpty() ? "" : ", ")
                .append(String.format(Locale.ROOT, "%.2f", (double) rejections / trials));
    }
}
