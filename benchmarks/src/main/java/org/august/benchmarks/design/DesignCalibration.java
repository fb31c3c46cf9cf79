package org.august.benchmarks.design;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.august.benchmarks.Rates;
import org.august.core.AugustResult;
import org.august.core.Depth;
import org.august.core.PValueMethod;
import org.august.core.Sample;
import org.august.core.concurrent.Streams;
import org.august.core.design.DesignResult;
import org.august.core.design.Rows;
import org.august.core.outcome.Gap;

/**
 * Measures the level of the tests under designs, and how often the gap's interval covers. Prints a Markdown table, and
 * exits with 1 if a design fails. Arguments: the trials for each design (10000), and the depth (broad).
 */
public final class DesignCalibration {
    private static final double LEVEL = 0.05;

    /** Permutation p-values are valid for any number of draws, so the study uses few. */
    private static final int DRAWS = 39;

    /** For the interval's coverage Y is shifted by half a standard deviation, which makes this gap: 2 Phi(0.25) - 1. */
    private static final double SHIFT = 0.5;

    private static final double GAP_OF_SHIFT = 0.1974126513658474;

    private record Design(String name, Consumer<SimulatedStudy> fill) {}

    /** What happened in one trial, in the order of the table's columns. */
    private record Trial(
            boolean asymptotic,
            boolean rejectsUntied,
            boolean rejectsFivePoint,
            boolean rejectsCategories,
            boolean coversNoGap,
            boolean coversGapOfShift) {}

    private static final List<Design> DESIGNS = List.of(
            new Design("10 pairs", study -> repeat(10, () -> study.addUnit(1, 1, 0.8))),
            new Design("200 pairs", study -> repeat(200, () -> study.addUnit(1, 1, 0.8))),
            new Design("6 clusters a side", study -> clusters(study, 6, 10, 10)),
            new Design("20 clusters a side", study -> clusters(study, 20, 5, 5)),
            new Design("8 blocks of 5 and 15 rows", study -> repeat(8, () -> study.addUnit(5, 15, 0.5))),
            new Design("30 pairs, 15 drop-outs", study -> dropOuts(study, 15, 0)),
            new Design("30 pairs, 15 drop-outs, 10 newcomers", study -> dropOuts(study, 15, 10)),
            new Design("50 weighted rows a side", study -> weighted(study, 50, 50)),
            new Design("50 against 500 weighted rows", study -> weighted(study, 50, 500)),
            new Design("100 weighted pairs", study -> repeat(100, () -> study.addUnit(1, 1, 0.8, study.skewed(0.7)))),
            new Design("50 clusters a side, of X 5 times as large", study -> clusters(study, 50, 5, 1)),
            new Design("500 clusters a side", study -> clusters(study, 500, 1, 1)),
            new Design("1,000 weighted rows a side", study -> weighted(study, 1000, 1000)),
            new Design("1,000 pairs", study -> repeat(1000, () -> study.addUnit(1, 1, 0.8))));

    private DesignCalibration() {}

    public static void main(String[] args) {
        int trials = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
        Depth depth = Depth.parse(args.length > 1 ? args[1] : "broad");
        System.out.println(
                "| Design | Asymptotic | Untied | Five-point | As categories | Covers gap 0 | Covers gap 0.2 |");
        System.out.println("|---|---|---|---|---|---|---|");
        double allowed = Rates.allowed(LEVEL, trials);
        boolean allHold = true;
        for (Design design : DESIGNS) {
            List<Trial> made = IntStream.range(0, trials)
                    .parallel()
                    .mapToObj(trial -> trial(design, depth, trial))
                    .toList();
            double untied = Rates.of(made, Trial::rejectsUntied);
            double fivePoint = Rates.of(made, Trial::rejectsFivePoint);
            double categories = Rates.of(made, Trial::rejectsCategories);
            double coversNone = Rates.of(made, Trial::coversNoGap);
            double coversShift = Rates.of(made, Trial::coversGapOfShift);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f%% | %.4f | %.4f | %.4f | %.3f | %.3f |%n",
                    design.name(),
                    100 * Rates.of(made, Trial::asymptotic),
                    untied,
                    fivePoint,
                    categories,
                    coversNone,
                    coversShift);
            allHold &= Math.max(untied, Math.max(fivePoint, categories)) <= allowed
                    && Math.min(coversNone, coversShift) >= 1 - LEVEL;
        }
        System.exit(allHold ? 0 : 1);
    }

    private static Trial trial(Design design, Depth depth, int trial) {
        long seed = Streams.of(design.name().hashCode(), trial).nextLong();
        SimulatedStudy study = new SimulatedStudy(new SplittableRandom(seed));
        design.fill().accept(study);
        Rows x = study.rows(0, z -> z);
        Rows y = study.rows(1, z -> z);
        Rows scaleX = study.rows(0, DesignCalibration::fivePoint);
        Rows scaleY = study.rows(1, DesignCalibration::fivePoint);
        DesignResult<AugustResult> untied = SimulatedStudy.test(x, y, depth, DRAWS, seed);
        Gap none = gap(x, y, untied);
        Gap shifted = gap(x, study.rows(1, z -> z + SHIFT), untied);
        return new Trial(
                untied.result().significance().method() == PValueMethod.ASYMPTOTIC,
                untied.result().pValue() <= LEVEL,
                SimulatedStudy.test(scaleX, scaleY, depth, DRAWS, seed).result().pValue() <= LEVEL,
                SimulatedStudy.testCategories(scaleX, scaleY, DRAWS, seed)
                                .result()
                                .significance()
                                .value()
                        <= LEVEL,
                none.lower() == 0,
                shifted.lower() <= GAP_OF_SHIFT && GAP_OF_SHIFT <= shifted.upper());
    }

    /**
     * Kuiper's distance, with its interval at the effective sizes. Shifting a sample does not change how it clusters.
     */
    private static Gap gap(Rows x, Rows y, DesignResult<?> sizes) {
        Sample first = SimulatedStudy.sample(x);
        Sample second = SimulatedStudy.sample(y);
        DoubleSummaryStatistics differences = DoubleStream.concat(Arrays.stream(x.values()), Arrays.stream(y.values()))
                .map(v -> (double) first.countAtMost(v) / (double) first.size()
                        - (double) second.countAtMost(v) / (double) second.size())
                .summaryStatistics();
        return Gap.of(Math.min(1, differences.getMax() - differences.getMin()), sizes.effectiveX(), sizes.effectiveY());
    }

    /**
     * The clusters' sizes are log-normal around the given medians: one in six is under a third of it, one over thrice.
     */
    private static void clusters(SimulatedStudy study, int aSide, int medianX, int medianY) {
        repeat(aSide, () -> study.addUnit((int) Math.ceil(medianX * study.skewed(1.1)), 0, 0.4));
        repeat(aSide, () -> study.addUnit(0, (int) Math.ceil(medianY * study.skewed(1.1)), 0.4));
    }

    private static double fivePoint(double z) {
        return Math.max(0, Math.min(4, Math.rint(2 + 1.1 * z)));
    }

    private static void dropOuts(SimulatedStudy study, int onlyX, int onlyY) {
        repeat(30, () -> study.addUnit(1, 1, 0.8));
        repeat(onlyX, () -> study.addUnit(1, 0, 0.8));
        repeat(onlyY, () -> study.addUnit(0, 1, 0.8));
    }

    private static void weighted(SimulatedStudy study, int inX, int inY) {
        repeat(inX, () -> study.addUnit(1, 0, 0, study.skewed(0.7)));
        repeat(inY, () -> study.addUnit(0, 1, 0, study.skewed(0.7)));
    }

    private static void repeat(int times, Runnable action) {
        IntStream.range(0, times).forEach(i -> action.run());
    }
}
