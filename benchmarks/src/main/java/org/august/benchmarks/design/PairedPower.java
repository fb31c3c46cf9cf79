package org.august.benchmarks.design;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.august.benchmarks.Markdown;
import org.august.core.Depth;
import org.august.core.concurrent.Streams;
import org.august.core.design.Rows;

/**
 * The power with 50 pairs of correlation 0.92, beside Wilcoxon's signed-rank test of Commons Statistics. Prints a
 * Markdown table. The argument is the number of trials (4000).
 */
public final class PairedPower {
    private static final int PAIRS = 50;
    private static final double CORRELATION = 0.92;
    private static final double LEVEL = 0.05;
    private static final int DRAWS = 499;

    private PairedPower() {}

    public static void main(String[] args) {
        int trials = args.length > 0 ? Integer.parseInt(args[0]) : 4000;
        System.out.println("| Change | Broad | Automatic depth | Signed ranks |");
        System.out.println("|---|---|---|---|");
        report("Shift 0.15", z -> z + 0.15, trials);
        report("Spread 1.25", z -> 1.25 * z, trials);
    }

    private static void report(String title, DoubleUnaryOperator change, int trials) {
        int[] significant = new int[3];
        for (int trial = 0; trial < trials; trial++) {
            SimulatedStudy study =
                    new SimulatedStudy(new SplittableRandom(Streams.of(1, trial).nextLong()));
            IntStream.range(0, PAIRS).forEach(pair -> study.addUnit(1, 1, CORRELATION));
            Rows x = study.rows(0, z -> z);
            Rows y = study.rows(1, change);
            double[] pValues = {
                SimulatedStudy.test(x, y, Depth.BROAD, DRAWS, trial).result().pValue(),
                SimulatedStudy.test(x, y, Depth.AUTOMATIC, DRAWS, trial)
                        .result()
                        .pValue(),
                WilcoxonSignedRankTest.withDefaults()
                        .test(x.values(), y.values())
                        .getPValue()
            };
            Arrays.setAll(significant, test -> significant[test] + (pValues[test] <= LEVEL ? 1 : 0));
        }
        Markdown.printRow(
                title,
                "%.3f",
                IntStream.of(significant)
                        .mapToDouble(count -> (double) count / trials)
                        .toArray());
    }
}
