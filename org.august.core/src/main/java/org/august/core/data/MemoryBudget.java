package org.august.core.data;

import java.util.Locale;
import java.util.function.Supplier;
import org.august.core.Depth;
import org.august.core.InsufficientMemoryException;

/**
 * Refuses a run that cannot fit in memory, before it starves the rest of the program.
 *
 * @param bytes the size of the heap
 * @param bytesPerTest an estimate of the memory that the outcome of one test takes
 */
public record MemoryBudget(long bytes, long bytesPerTest) {

    private static final long BYTES_PER_EXPLANATION = 2_000;
    private static final long BYTES_PER_CELL = 250;
    private static final long BYTES_OF_DENSITIES = 30_000;

    private static final long BYTES_PER_PAIR = 2_500;
    private static final double USABLE_SHARE = 0.85;
    private static final int BYTES_PER_MEGABYTE = 1 << 20;

    /** The budget of a run that tests each column by itself. */
    public static MemoryBudget forColumnTests(Depth depth) {
        return new MemoryBudget(Runtime.getRuntime().maxMemory(), explanationBytes(depth));
    }

    /** The budget of a run that tests the columns together. */
    public static MemoryBudget forJointTests(Depth depth) {
        return new MemoryBudget(Runtime.getRuntime().maxMemory(), 2 * explanationBytes(depth) + BYTES_OF_DENSITIES);
    }

    /** The budget of a run of cross tests on so many columns, each of which keeps four terms for every pair. */
    public static MemoryBudget forCrossTests(int columns) {
        return new MemoryBudget(
                Runtime.getRuntime().maxMemory(),
                columns * (explanationBytes(Depth.BROAD) + BYTES_PER_PAIR * (columns - 1) / 2));
    }

    private static long explanationBytes(Depth depth) {
        return BYTES_PER_EXPLANATION + (BYTES_PER_CELL << depth.highestFor(Long.MAX_VALUE));
    }

    void check(long sampleBytes, long tests) {
        long resultBytes = tests * bytesPerTest;
        if (sampleBytes + resultBytes > USABLE_SHARE * bytes) {
            throw resultBytes > sampleBytes ? tooManyTests(tests) : tooManyValues();
        }
    }

    /** Does the work. If memory runs out despite the estimates, as when other work fills the heap, it says what to do. */
    public <R> R guard(Supplier<R> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError error) {
            throw tooManyValues();
        }
    }

    InsufficientMemoryException tooManyValues() {
        return new InsufficientMemoryException(
                "The samples do not fit in " + size() + ".",
                "test fewer columns at a time, or round the values, count the equal ones (GROUP BY) and use the count"
                        + " column");
    }

    private InsufficientMemoryException tooManyTests(long tests) {
        return new InsufficientMemoryException(
                String.format(Locale.ROOT, "The results of %,d or more tests do not fit in %s.", tests, size()),
                "test fewer columns, or name the groups to compare");
    }

    private String size() {
        return String.format(Locale.ROOT, "the %,d MB of memory that Java may use", bytes / BYTES_PER_MEGABYTE);
    }
}
