package org.august.core.multivariate;

import static org.august.core.Refusals.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.august.core.PValue;
import org.august.core.Progress;
import org.august.core.Symmetry;
import org.junit.jupiter.api.Test;

class MultivariatePValueTest {
    private static final MultivariateTest TEST = MultivariateTest.withDefaults();
    private static final List<String> COLUMNS = List.of("a", "b");

    @Test
    void agreesWithAFullEnumerationThatRefitsEverySplit() {
        Random random = new Random(1);
        assertNearEnumeration(Clouds.normal(random, 5, 2), Clouds.scaled(Clouds.normal(random, 8, 2), 2));
        assertNearEnumeration(Clouds.fivePoint(random, 7, 2), Clouds.fivePoint(random, 6, 2));
    }

    @Test
    void splitsWithASingularCovarianceAreSetAside() {
        Random random = new Random(2);
        assertNearEnumeration(withRareColumn(random, 6, 1), withRareColumn(random, 7, 3));
    }

    @Test
    void aRareColumnDoesNotHideADifferenceInAnother() {
        Random random = new Random(3);
        assertEquals(
                0.001,
                TEST.withDraws(999)
                        .test(withRareColumn(random, 100, 1), withRareColumn(random, 100, 5))
                        .pValue());
    }

    @Test
    void saysSoWhenFewSplitsAreUsable() {
        Random random = new Random(4);
        double[][] small = withRareColumn(random, 8, 50);
        double[][] large = withRareColumn(random, 800, 1);
        MultivariateResult result = TEST.withDraws(199).test(small, large);
        assertTrue(result.test().significance().draws() < 199);
        assertTrue(result.test().warnings().stream().anyMatch(warning -> warning.contains("of 3,980 random splits")));
        String message = refusal(() -> TEST.withDraws(19).test(small, large));
        assertTrue(message.contains("too few for a p-value"), message);
    }

    /** Under the null, Besag and Clifford's p-value is at most h / L with probability h / L. */
    @Test
    void stopsEarlyOnlyAboveOneTenthAndStaysUniform() {
        Random random = new Random(5);
        int trials = 1000;
        List<PValue> results = IntStream.range(0, trials)
                .mapToObj(trial -> TEST.withDraws(99)
                        .withSeed(trial)
                        .test(Clouds.normal(random, 15, 2), Clouds.normal(random, 20, 2))
                        .test()
                        .significance())
                .toList();
        assertTrue(results.stream().allMatch(p -> p.draws() == 99 || p.value() > 0.1));
        assertTrue(results.stream().mapToInt(PValue::draws).average().orElseThrow() < 40);
        for (double level : new double[] {0.05, 0.2, 0.5}) {
            double rate = results.stream().filter(p -> p.value() <= level).count() / (double) trials;
            assertEquals(level, rate, 3 * Math.sqrt(level * (1 - level) / trials));
        }
    }

    @Test
    void automaticDrawsFollowTheSizeAndTheResolution() {
        Random random = new Random(6);
        double[][] x = Clouds.normal(random, 20, 2);
        double[][] y = Clouds.scaled(Clouds.normal(random, 20, 2), 100);
        assertEquals(1e-4, TEST.test(x, y).pValue());
        assertEquals(2e-5, TEST.withResolution(1e-4).test(x, y).pValue());
        assertEquals(0.01, TEST.withResolution(1e-4).withDraws(99).test(x, y).pValue());
        assertTrue(TEST.withResolution(1e-6).test(x, x).test().significance().draws() < 2000);
        double[][] many = Clouds.normal(random, 4000, 6);
        assertEquals(100, TEST.test(many, many).test().significance().draws());
    }

    @Test
    void theSeedChoosesTheDraws() {
        Random random = new Random(7);
        double[][] x = Clouds.normal(random, 30, 2);
        double[][] y = Clouds.normal(random, 30, 2);
        PValue first = TEST.withSeed(11).test(x, y).test().significance();
        assertEquals(11, first.seed());
        assertNotEquals(first.value(), TEST.withSeed(12).test(x, y).pValue());
    }

    @Test
    void noSymmetryIsMoreSignificantThanTheTest() {
        Random random = new Random(8);
        MultivariateResult result = TEST.withDraws(999)
                .test(Clouds.normal(random, 200, 2), Clouds.scaled(Clouds.normal(random, 200, 2), 1.6));
        List<Symmetry> symmetries = result.test().symmetries();
        assertTrue(symmetries.stream().allMatch(symmetry -> symmetry.adjustedPValue() >= result.pValue()));
        assertEquals(0.001, symmetries.get(1).adjustedPValue());
        assertTrue(symmetries.get(1).score() > 4);
        assertEquals(
                result.statistic(),
                symmetries.stream().mapToDouble(Symmetry::contribution).sum(),
                1e-15);
    }

    @Test
    void countsGiveTheResultOfTheExpandedRows() {
        Random random = new Random(9);
        for (int most : new int[] {4, 400}) {
            List<MultivariateSample> counted = new ArrayList<>();
            List<MultivariateSample> expanded = new ArrayList<>();
            for (int side = 0; side < 2; side++) {
                MultivariateSampleBuilder builder = new MultivariateSampleBuilder(2);
                List<double[]> rows = new ArrayList<>();
                for (double[] row : Clouds.join(Clouds.fivePoint(random, 40, 2), new double[] {1, Double.NaN})) {
                    int count = random.nextInt(most);
                    builder.add(row, count);
                    rows.addAll(Collections.nCopies(count, row));
                }
                counted.add(builder.build());
                expanded.add(MultivariateSample.of(rows.toArray(double[][]::new)));
            }
            MultivariateTest test = TEST.withDraws(199);
            assertEquals(
                    test.test(COLUMNS, expanded.get(0), expanded.get(1), Progress.NONE),
                    test.test(COLUMNS, counted.get(0), counted.get(1), Progress.NONE));
        }
    }

    /** Each count of 4e10 has a sampling error of 2e5, which is normal to all intents. */
    @Test
    void keepsItsLevelAndItsPowerAtAMillionMillionObservations() {
        Random random = new Random(10);
        MultivariateTest test = TEST.withDraws(99);
        long rejected = IntStream.range(0, 200)
                .filter(trial -> test.withSeed(trial)
                                .test(COLUMNS, hugeGrid(random, 0), hugeGrid(random, 0), Progress.NONE)
                                .pValue()
                        <= 0.2)
                .count();
        assertEquals(40, rejected, 17);
        MultivariateResult result = test.test(COLUMNS, hugeGrid(random, 0), hugeGrid(random, 1e7), Progress.NONE);
        assertEquals(1e12, result.test().nX(), 1e7);
        assertEquals(0.01, result.pValue());
    }

    @Test
    void reportsProgressAndCanBeCancelled() {
        Random random = new Random(11);
        MultivariateSample x = MultivariateSample.of(Clouds.normal(random, 300, 2));
        MultivariateSample y = MultivariateSample.of(Clouds.scaled(Clouds.normal(random, 300, 2), 2));
        List<Double> reports = Collections.synchronizedList(new ArrayList<>());
        TEST.withDraws(499).test(COLUMNS, x, y, reports::add);
        assertTrue(IntStream.range(1, reports.size()).allMatch(i -> reports.get(i) >= reports.get(i - 1) - 1e-12));
        assertEquals(1, reports.get(reports.size() - 1));
        reports.clear();
        Progress impatient = new Progress() {
            @Override
            public void report(double fraction) {
                reports.add(fraction);
            }

            @Override
            public boolean isCancelled() {
                return reports.size() > 100;
            }
        };
        assertThrows(
                CancellationException.class,
                () -> TEST.withDraws(10_000_000).withThreads(3).test(COLUMNS, x, y, impatient));
        assertTrue(reports.size() < 110);
        assertFalse(Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().startsWith("AUGUST")));
    }

    private static MultivariateSample hugeGrid(Random random, double moreInCorners) {
        MultivariateSampleBuilder builder = new MultivariateSampleBuilder(2);
        for (int cell = 0; cell < 25; cell++) {
            double count = 4e10 + 2e5 * random.nextGaussian() + (cell == 0 || cell == 24 ? moreInCorners : 0);
            builder.add(new double[] {Math.pow(cell / 5, 1.3), Math.pow(cell % 5, 1.7)}, Math.round(count));
        }
        return builder.build();
    }

    /** The second column is 0 but for one row. */
    private static double[][] withRareColumn(Random random, int size, double spread) {
        double[][] rows = Clouds.map(Clouds.normal(random, size, 2), row -> new double[] {spread * row[0], 0});
        rows[0][1] = 1;
        return rows;
    }

    private static void assertNearEnumeration(double[][] x, double[][] y) {
        double[][] all = Clouds.join(x, y);
        double observed = DirectMahalanobis.statistic(x, y, 1);
        int splits = 0;
        int hits = 0;
        for (int mask = 0; mask < 1 << all.length; mask++) {
            if (Integer.bitCount(mask) == x.length) {
                double[][] first = Clouds.pick(all, mask);
                double[][] second = Clouds.pick(all, ~mask);
                if (!DirectMahalanobis.isSingular(first) && !DirectMahalanobis.isSingular(second)) {
                    splits++;
                    hits += DirectMahalanobis.statistic(first, second, 1) >= observed - 1e-12 ? 1 : 0;
                }
            }
        }
        PValue p = TEST.withDraws(29_999).test(x, y).test().significance();
        assertTrue(hits < splits, "The case should tell a wrong p-value from a right one: " + Arrays.deepToString(x));
        assertEquals((double) hits / splits, p.value(), 4 * p.monteCarloError());
    }
}
