package org.august.benchmarks.comparison;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.august.core.AugustTest;

/**
 * How a default run grows with its rows and columns: untied values from memory to the report, in a warm JVM with
 * nothing cached. Times are medians over fresh tables. Memory is all that a run on one thread allocates, which bounds
 * its peak.
 */
public final class ColumnScaling {

    private static final AugustTest TEST = AugustTest.withDefaults();

    private record Cost(double millis, double megabytes) {}

    private ColumnScaling() {}

    /** Prints a Markdown table. */
    public static void main(String[] args) {
        // These two only warm up the JVM.
        measure(128, 1_000, 10);
        measure(50_000, 1, 10);
        System.out.println("| From (values a side, columns) | To | Time, ms | Ratio | Allocated, MB | Ratio |");
        System.out.println("|---|---|---|---|---|---|");
        compare(128, 100, 128, 1_000, 11);
        compare(5_000, 20, 5_000, 200, 5);
        compare(50_000, 1, 500_000, 1, 5);
        compare(500_000, 1, 5_000_000, 1, 3);
    }

    private static void compare(int rows, int columns, int moreRows, int moreColumns, int repeats) {
        Cost small = measure(rows, columns, repeats);
        Cost large = measure(moreRows, moreColumns, repeats);
        System.out.printf(
                Locale.ROOT,
                "| %,d x %,d | %,d x %,d | %.1f to %.1f | %.1f | %.1f to %.1f | %.1f |%n",
                rows,
                columns,
                moreRows,
                moreColumns,
                small.millis(),
                large.millis(),
                large.millis() / small.millis(),
                small.megabytes(),
                large.megabytes(),
                large.megabytes() / small.megabytes());
    }

    private static Cost measure(int rowsASide, int columns, int repeats) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        SplittableRandom random = new SplittableRandom(1);
        double[] millis = new double[repeats];
        double[] megabytes = new double[repeats];
        for (int repeat = 0; repeat < repeats; repeat++) {
            RandomTable table = new RandomTable(rowsASide, columns, SplittableRandom::nextGaussian, random);
            long start = System.nanoTime();
            table.run(TEST);
            millis[repeat] = (System.nanoTime() - start) / 1e6;
            long before = thread.getCurrentThreadAllocatedBytes();
            table.run(TEST.withThreads(1));
            megabytes[repeat] = (thread.getCurrentThreadAllocatedBytes() - before) / 1e6;
        }
        return new Cost(median(millis), median(megabytes));
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
