package org.august.core;

import static org.august.core.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AugustTestTest {
    private static final AugustTest TEST = AugustTest.withDefaults().withDraws(99);
    private static final double NAN = Double.NaN;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"3, 1", "13, 1", "14, 2", "29, 2", "30, 3", "5000, 3"})
    void theAutomaticDepthFollowsTheSmallerSample(int size, int depth) {
        AugustResult result = TEST.test(normal(5000), normal(size));
        assertEquals(depth, result.depth());
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void aChosenDepthIsLoweredOnlyIfItDoesNotFit() {
        AugustResult kept = TEST.withDepth(3).test(normal(15), normal(100));
        assertEquals(3, kept.depth());
        assertEquals(List.of(), kept.warnings());
        AugustResult lowered = TEST.withDepth(5).test(normal(30), normal(100));
        assertEquals(3, lowered.depth());
        assertEquals(
                List.of("Depth 5 needs 63 values in each sample, but one has only 30. Depth 3 was used instead."),
                lowered.warnings());
    }

    @Test
    void missingValuesAreDroppedAndCountedOrRefused() {
        double[] x = {1, NAN, 4, 2, NAN};
        double[] y = {3, 5, 6, 7};
        AugustResult result = TEST.test(x, y);
        assertEquals(List.of(3L, 4L, 2L, 0L), List.of(result.nX(), result.nY(), result.missingX(), result.missingY()));
        assertEquals(TEST.test(new double[] {1, 4, 2}, y).statistic(), result.statistic());
        assertArrayEquals(new double[] {1, NAN, 4, 2, NAN}, x);
        assertRefused("has 2 missing values", () -> TEST.withMissingValues(MissingValues.FAIL)
                .test(x, y));
    }

    @Test
    void infinitiesAreExtremesAndZeroHasOneSign() {
        assertEquals(
                TEST.test(new double[] {-9, 0, 0, 9}, new double[] {0, 1, 9, 9}),
                TEST.test(new double[] {-INFINITY, -0.0, 0, INFINITY}, new double[] {-0.0, 1, INFINITY, INFINITY}));
    }

    @ParameterizedTest
    @EnumSource(PValueMethod.class)
    void equalConstantsGiveAPValueOfOne(PValueMethod method) {
        AugustResult result = TEST.withPValueMethod(method).test(new double[40], new double[700]);
        assertEquals(1, result.pValue());
        assertEquals(0, result.log10PValue());
        assertEquals(0, result.statistic());
    }

    @Test
    void badInputNamesCauseAndRemedy() {
        assertRefused(
                "second sample has 2 values besides 1 missing value. The test needs at least 3",
                () -> TEST.test(normal(9), new double[] {1, 2, NAN}));
        assertRefused("first sample has 0 values", () -> TEST.test(new double[0], normal(9)));
        assertRefused("from 1 to 6", () -> TEST.withDepth(7));
        assertRefused("from 1 to 10,000,000", () -> TEST.withDraws(0));
        assertRefused("1 or more", () -> TEST.withThreads(0));
        assertRefused("above 0", () -> TEST.withResolution(NAN));
    }

    @ParameterizedTest
    @CsvSource({"PERMUTATION, 200", "EXACT, 9", "ASYMPTOTIC, 100000"})
    void progressRisesToOneAndCancellingStopsEveryThread(PValueMethod method, int size) {
        AugustTest test = AugustTest.withDefaults().withPValueMethod(method).withThreads(3);
        double[] x = normal(size);
        double[] y = normal(size);
        List<Double> reports = new CopyOnWriteArrayList<>();
        test.test(x, y, reports::add);
        assertTrue(reports.size() > 5);
        for (int i = 1; i < reports.size(); i++) {
            assertTrue(reports.get(i) >= reports.get(i - 1) - 1e-12);
        }
        assertEquals(1, reports.get(reports.size() - 1), 1e-12);
        assertThrows(
                CancellationException.class,
                () -> test.test(x, y, new CancelAt(method == PValueMethod.ASYMPTOTIC ? 0.05 : 0.5)));
        assertTrue(Thread.getAllStackTraces().keySet().stream()
                .noneMatch(t -> t.getName().startsWith("AUGUST")));
    }

    @Test
    void anInterruptCancelsAndIsKept() {
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> TEST.test(normal(50), normal(50)));
        assertTrue(Thread.interrupted());
    }

    @Test
    void scoresAreAboutStandardNormalAndAdjustedPValuesKeepTheLevel() {
        TestSeries series = AugustTest.withDefaults().series();
        int trials = 3000;
        double[] meanSquares = new double[7];
        int rejected = 0;
        for (int trial = 0; trial < trials; trial++) {
            List<Symmetry> symmetries =
                    series.test(Sample.of(normal(300)), Sample.of(normal(400))).symmetries();
            Arrays.setAll(
                    meanSquares,
                    j -> meanSquares[j] + Math.pow(symmetries.get(j).score(), 2) / trials);
            rejected += symmetries.stream().anyMatch(s -> s.adjustedPValue() <= 0.05) ? 1 : 0;
        }
        assertArrayEquals(new double[] {1, 1, 1, 1, 1, 1, 1}, meanSquares, 0.12);
        assertEquals(0.05, (double) rejected / trials, 0.013);
    }

    private double[] normal(int size) {
        return Data.NORMAL.draw(random, size);
    }

    private static final class CancelAt implements Progress {
        private final double limit;
        private volatile boolean cancelled;

        CancelAt(double limit) {
            this.limit = limit;
        }

        @Override
        public void report(double fraction) {
            cancelled |= fraction >= limit;
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }
    }
}
