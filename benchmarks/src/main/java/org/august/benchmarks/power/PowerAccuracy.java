package org.august.benchmarks.power;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.august.core.AugustTest;
import org.august.core.Sample;
import org.august.core.TestSeries;
import org.august.core.concurrent.Streams;
import org.august.core.power.PowerAnalysis;
import org.august.core.power.PowerPoint;

/**
 * Holds the power analysis, at its default effort, against direct simulation of the real test. Arguments: the trials at
 * each point (4000), and {@code untied}, {@code tied} or {@code broad} to run only those. Exits with 1 if a gap is over
 * 0.03.
 */
public final class PowerAccuracy {
    private static final int DEFAULT_TRIALS = 4000;
    private static final double TOLERANCE = 0.03;

    /** Every tied trial needs permutations of its own, so it gets a tenth of the usual number. */
    private static final int DRAWS_IF_TIED = 999;

    private static final long SEED = 2109;

    private PowerAccuracy() {}

    public static void main(String[] args) {
        int trials = args.length > 0 ? Integer.parseInt(args[0]) : DEFAULT_TRIALS;
        List<String> parts = args.length > 1 ? List.of(args[1]) : List.of("untied", "tied", "broad");
        List<Check> checks = new ArrayList<>();
        for (String part : parts) {
            checks.addAll(
                    switch (part) {
                        case "untied" -> Check.untied();
                        case "tied" -> Check.tied();
                        case "broad" -> Check.broad();
                        default -> throw new IllegalArgumentException("Choose untied, tied or broad, not " + part);
                    });
        }
        System.out.printf(
                Locale.ROOT, "%d trials a point; standard error at most %.4f%n%n", trials, 0.5 / Math.sqrt(trials));
        System.out.println("| Kind | Populations | Depth | Level | Sizes | Method | Predicted | Direct | Gap |");
        System.out.println("|---|---|---|---|---|---|---|---|---|");
        Map<Check.Kind, List<Double>> gaps = new EnumMap<>(Check.Kind.class);
        for (Check check : checks) {
            gaps.computeIfAbsent(check.kind(), kind -> new ArrayList<>()).addAll(run(check, trials));
        }
        System.out.println("\n| Kind | Points | Mean gap | Largest gap |\n|---|---|---|---|");
        double worst = 0;
        for (Map.Entry<Check.Kind, List<Double>> entry : gaps.entrySet()) {
            DoubleSummaryStatistics gap =
                    entry.getValue().stream().mapToDouble(Double::doubleValue).summaryStatistics();
            double largest = Math.max(gap.getMax(), -gap.getMin());
            worst = Math.max(worst, largest);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %+.3f | %.3f |%n",
                    name(entry.getKey()),
                    gap.getCount(),
                    gap.getAverage(),
                    largest);
        }
        System.exit(worst <= TOLERANCE ? 0 : 1);
    }

    private static List<Double> run(Check check, int trials) {
        PowerAnalysis analysis = PowerAnalysis.withDefaults()
                .withAlpha(check.alpha())
                .withDepth(check.depth())
                .withSizeRatio(check.ratio())
                .withSizes(check.sizes().stream().mapToLong(Long::longValue).toArray());
        List<Double> gaps = new ArrayList<>();
        for (PowerPoint point :
                analysis.analyze(check.x().population(), check.y().population()).points()) {
            double direct = simulate(check, point, trials);
            gaps.add(point.power() - direct);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %s | %s | %d/%d | %s | %.3f | %.3f | %+.3f |%n",
                    name(check.kind()),
                    check.title(),
                    check.depth(),
                    check.alpha(),
                    point.nX(),
                    point.nY(),
                    point.method().key(),
                    point.power(),
                    direct,
                    point.power() - direct);
        }
        return gaps;
    }

    private static double simulate(Check check, PowerPoint point, int trials) {
        AugustTest test = AugustTest.withDefaults().withDepth(check.depth()).withResolution(check.alpha());
        // A population counts as tied if 100 of its values are not all different.
        boolean tied = Sample.of(check.x().draw(100, Streams.of(SEED, 0))).distinctCount() < 100;
        TestSeries series = (tied ? test.withDraws(DRAWS_IF_TIED) : test).series();
        long seed = SEED + check.title().hashCode() + point.nX();
        long significant = IntStream.range(0, trials)
                .parallel()
                .filter(trial -> {
                    UniformRandomProvider random = Streams.of(seed, trial);
                    Sample x = Sample.of(check.x().draw((int) point.nX(), random));
                    Sample y = Sample.of(check.y().draw((int) point.nY(), random));
                    return series.test(x, y).pValue() <= check.alpha();
                })
                .count();
        return significant / (double) trials;
    }

    private static String name(Check.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
