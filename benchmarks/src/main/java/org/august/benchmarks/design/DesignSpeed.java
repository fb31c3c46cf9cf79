package org.august.benchmarks.design;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.august.core.AugustTest;
import org.august.core.Depth;
import org.august.core.design.Rows;

/** Times the broad test of a million rows in 100,000 units beside that of the same rows as independent ones. */
public final class DesignSpeed {
    private static final int UNITS = 100_000;
    private static final int RUNS = 21;

    private DesignSpeed() {}

    public static void main(String[] args) {
        System.out.println("| Units | Plain, ms | In units, ms | Ratio |");
        System.out.println("|---|---|---|---|");
        report("Wholly in one sample", false);
        report("In both samples", true);
    }

    private static void report(String title, boolean split) {
        SimulatedStudy study = new SimulatedStudy(new SplittableRandom(1));
        for (int unit = 0; unit < UNITS; unit++) {
            int inX = split ? 5 : 10 * (unit % 2);
            study.addUnit(inX, 10 - inX, 0.4);
        }
        Rows x = study.rows(0, z -> z);
        Rows y = study.rows(1, z -> z);
        AugustTest plain = AugustTest.withDefaults().withDepth(Depth.BROAD).withThreads(1);
        double[][] times = new double[2][RUNS];
        for (int run = 0; run < RUNS; run++) {
            times[0][run] = milliseconds(() -> plain.test(x.values(), y.values()));
            times[1][run] = milliseconds(() -> SimulatedStudy.test(x, y, Depth.BROAD, AugustTest.DEFAULT_DRAWS, 1));
        }
        Arrays.stream(times).forEach(Arrays::sort);
        double alone = times[0][RUNS / 2];
        double inUnits = times[1][RUNS / 2];
        System.out.printf(Locale.ROOT, "| %s | %.0f | %.0f | %.1f |%n", title, alone, inUnits, inUnits / alone);
    }

    private static double milliseconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }
}
