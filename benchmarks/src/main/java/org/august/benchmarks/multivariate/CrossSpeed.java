package org.august.benchmarks.multivariate;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.august.core.AugustTest;
import org.august.core.cross.CrossTest;

/**
 * Times the cross test with its explanation, in CPU seconds on one thread: beside the one-column tests of the same two
 * columns, and as the rows grow tenfold. Prints a Markdown table. Run it with JAVA_OPTS=-Xmx2g to hold it to that heap.
 */
public final class CrossSpeed {
    private static final CrossTest CROSS = CrossTest.withDefaults().withThreads(1);
    private static final AugustTest ONE_COLUMN = AugustTest.withDefaults().withThreads(1);

    private CrossSpeed() {}

    public static void main(String[] args) {
        System.out.println("| Rows | Columns | Cross test | Each column's AUGUST test | log10 p |");
        System.out.println("|---|---|---|---|---|");
        time(Rows.correlated(2, 0.3).each(value -> Math.rint(50 * value)), 200_000, 5);
        time(Rows.correlated(20, 0.3), 100_000, 3);
        time(Rows.correlated(20, 0.3), 1_000_000, 1);
        time(Rows.correlated(100, 0.3), 10_000, 1);
    }

    private static void time(Rows rows, int size, int runs) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] x = rows.draw(random, size / 2);
        double[][] y = rows.times(1.05).draw(random, size / 2);
        double[] log10 = new double[1];
        double cross = leastSeconds(
                runs, () -> log10[0] = CROSS.test(x, y).significance().log10());
        double eachColumn = 0;
        for (int column = 0; column < x[0].length; column++) {
            double[] first = column(x, column);
            double[] second = column(y, column);
            eachColumn += leastSeconds(runs, () -> ONE_COLUMN.test(first, second));
        }
        System.out.printf(
                Locale.ROOT, "| %,d | %d | %.2f s | %.3f s | %.0f |%n", size, x[0].length, cross, eachColumn, log10[0]);
    }

    private static double[] column(double[][] rows, int column) {
        return Arrays.stream(rows).mapToDouble(row -> row[column]).toArray();
    }

    private static double leastSeconds(int runs, Runnable work) {
        double least = Double.POSITIVE_INFINITY;
        for (int run = 0; run < runs; run++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            work.run();
            least = Math.min(
                    least, (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
        }
        return least;
    }
}
