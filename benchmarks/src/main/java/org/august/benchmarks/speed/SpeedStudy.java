package org.august.benchmarks.speed;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks and SciPy in one go, and prints median times and ratios as Markdown tables. */
public final class SpeedStudy {
    private static final List<Integer> SIZES = List.of(1_000_000, 10_000_000);

    private SpeedStudy() {}

    public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
        System.out.println("| Case | ms | Against | ms | Ratio |");
        System.out.println("|---|---|---|---|---|");
        printRatios(Permutations.class, "shuffledKolmogorovSmirnov", "august");
        printRatios(ManyColumns.class, "one", "thousand", "thousandWithADiscovery");
        printRatios(MillionValues.class, "equalSizes", "twentyAgainstAll", "allDepths", "oneThread");
        printRatios(MillionValues.class, "commonsStatistics", "equalSizes", "broad");
        System.out.println();
        System.out.println("| Data | Values | AUGUST | Commons Statistics | Commons Math | SciPy | Times faster |");
        System.out.println("|---|---|---|---|---|---|---|");
        for (Values values : Values.values()) {
            for (int size : SIZES) {
                printBesidePeers(values, size);
            }
        }
        System.out.println();
        WideTableStudy.main(args);
    }

    private static void printRatios(Class<?> benchmark, String baseline, String... cases) throws RunnerException {
        Map<String, Double> times = run(options(benchmark));
        double base = time(times, baseline);
        for (String name : cases) {
            double own = time(times, name);
            System.out.printf(Locale.ROOT, "| %s | %.1f | %s | %.1f | %.2f |%n", name, own, baseline, base, own / base);
        }
    }

    private static void printBesidePeers(Values values, int size)
            throws RunnerException, IOException, InterruptedException {
        Map<String, Double> times = run(options(LargeSamples.class)
                .param("size", Integer.toString(size))
                .param("values", values.name()));
        LargeSamples data = new LargeSamples();
        data.size = size;
        data.values = values;
        data.draw();
        OptionalDouble sciPy = SciPy.milliseconds(data.x(), data.y(), 1);
        double august = time(times, "august");
        double statistics = time(times, "commonsStatistics");
        double math = time(times, "commonsMath");
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.1f | %.1f | %.1f | %s | %.1f |%n",
                values.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                size,
                august,
                statistics,
                math,
                sciPy.isPresent() ? String.format(Locale.ROOT, "%.1f", sciPy.getAsDouble()) : "skipped",
                Math.min(Math.min(statistics, math), sciPy.orElse(Double.POSITIVE_INFINITY)) / august);
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
    }

    private static Map<String, Double> run(ChainedOptionsBuilder options) throws RunnerException {
        Map<String, Double> medians = new HashMap<>();
        for (RunResult result : new Runner(options.build()).run()) {
            medians.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        return medians;
    }

    private static double time(Map<String, Double> times, String name) {
        return Objects.requireNonNull(times.get(name), name);
    }
}
