package org.august.core.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FisherTestTest {
    /** From SciPy 1.10: min(0, log(2) + min(hypergeom.logsf(count - 1, ...), hypergeom.logcdf(count, ...))). */
    @ParameterizedTest
    @CsvSource({
        "256, 128, 6, 6, -3.525620676, 1e-8",
        "256, 128, 32, 9, -4.340394341, 1e-8",
        "1020, 20, 12, 3, -5.975924232, 1e-8",
        "10000, 5000, 48, 44, -20.387354504, 1e-8",
        "600, 300, 64, 32, 0, 0",
        "100, 3, 12, 0, 0, 0",
        "10000, 5000, 1024, 560, -6.367432491, 1e-3",
        "100000, 3000, 12288, 300, -9.450025475, 1e-3",
        "100000, 3000, 12288, 900, -346.356309097, 1e-3",
        "20000, 10000, 2048, 2048, -1535.886403778, 0.2"
    })
    void matchesSciPy(long population, long marked, long drawn, long count, double expected, double tolerance) {
        assertEquals(expected, FisherTest.logPValue(population, marked, drawn, count), tolerance);
    }

    @Test
    void aHugePopulationGivesTheBinomialAndTheNormalTail() {
        long population = 2_000_000_000_000_000L;
        assertEquals(-39 * Math.log(2), FisherTest.logPValue(population, population / 2, 40, 40), 1e-9);
        // The count is 1.959964 standard deviations of 500,000 above its mean.
        long count = 500_000_000_000L + Math.round(979_982 * Math.sqrt(1 - 0.0005));
        assertEquals(Math.log(0.05), FisherTest.logPValue(population, population / 2, 1_000_000_000_000L, count), 1e-4);
    }
}
