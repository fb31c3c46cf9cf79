package org.august.core;

import static org.august.core.Refusals.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PValueTest {
    private static final AugustTest TEST = AugustTest.withDefaults();

    @ParameterizedTest
    @CsvSource({
        "NORMAL, 7, 8, EXACT",
        "NORMAL, 15, 15, PERMUTATION",
        "NORMAL, 20, 20000, PERMUTATION",
        "NORMAL, 511, 511, PERMUTATION",
        "NORMAL, 512, 512, ASYMPTOTIC",
        "FIVE_POINT, 15, 15, EXACT",
        "FIVE_POINT, 2000, 2000, ASYMPTOTIC",
        "RARE_VALUES, 10000, 10000, PERMUTATION",
        "RARE_VALUES, 30000, 30000, ASYMPTOTIC"
    })
    void theAutomaticMethodLooksAtSizesAndTies(Data data, int m, int n, PValueMethod expected) {
        Random random = new Random(1);
        AugustResult result = TEST.withDraws(99).test(data.draw(random, m), data.draw(random, n));
        assertEquals(expected, result.significance().method());
        assertEquals(
                expected == PValueMethod.PERMUTATION ? 99 : 0,
                result.significance().draws());
        assertEquals(List.of(), result.warnings());
    }

    /** All four rare values fall in one given half with probability 1/16, whatever the size of the halves. */
    @ParameterizedTest
    @CsvSource({"2000", "1000000", "500000000000"})
    void fourRareValuesInOneSampleAreNotSignificant(long size) {
        Sample x = Sample.ofCounts(new double[] {0, 1}, new long[] {size - 4, 4});
        Sample y = Sample.ofCounts(new double[] {0}, new long[] {size});
        double expected = 2;
        for (int i = 0; i < 4; i++) {
            expected *= (size - i) / (2.0 * size - i);
        }
        assertEquals(expected, TEST.test(x, y).pValue(), 1e-9);
        assertEquals(
                expected,
                TEST.withPValueMethod(PValueMethod.PERMUTATION).test(x, y).pValue(),
                0.012);
        assertEquals(
                1,
                TEST.withPValueMethod(PValueMethod.ASYMPTOTIC)
                        .test(x, y)
                        .warnings()
                        .size());
    }

    @Test
    void anExactPValueCanBeSmallerThanADouble() {
        Sample zeros = Sample.ofCounts(new double[] {0}, new long[] {2000});
        Sample ones = Sample.ofCounts(new double[] {1}, new long[] {2000});
        double log10 = Math.log10(2);
        for (int i = 1; i <= 2000; i++) {
            log10 += Math.log10(i / (2000.0 + i));
        }
        AugustResult result = TEST.test(zeros, ones);
        assertEquals(PValueMethod.EXACT, result.significance().method());
        assertEquals(log10, result.log10PValue(), 1e-8);
        assertEquals(Double.MIN_NORMAL, result.pValue());
    }

    @ParameterizedTest
    @CsvSource({
        "NORMAL, 9, 10",
        "ROUNDED, 10, 10",
        "MOSTLY_ZEROS, 12, 40",
        "RARE_VALUES, 200, 300",
        "FIVE_POINT, 16, 70000"
    })
    void permutationsAgreeWithEnumeration(Data data, int m, int n) {
        Random random = new Random(m);
        double[] x = data.draw(random, m);
        double[] y = data.draw(random, n);
        AugustResult exact = TEST.withPValueMethod(PValueMethod.EXACT).test(x, y);
        AugustResult drawn = TEST.withPValueMethod(PValueMethod.PERMUTATION)
                .withDraws(39_999)
                .test(x, y);
        assertEquals(exact.pValue(), drawn.pValue(), 4 * drawn.significance().monteCarloError());
        for (int j = 0; j < exact.symmetries().size(); j++) {
            assertEquals(
                    exact.symmetries().get(j).adjustedPValue(),
                    drawn.symmetries().get(j).adjustedPValue(),
                    0.01);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "NORMAL, AUTOMATIC",
        "MOSTLY_ZEROS, AUTOMATIC",
        "FIVE_POINT, AUTOMATIC",
        "NORMAL, ALL",
        "FIVE_POINT, ALL"
    })
    void theLimitAgreesWithPermutationsInLargeSamples(Data data, Depth depth) {
        Random random = new Random(5);
        double[] x = data.draw(random, 1800);
        double[] y = data.draw(random, 2500);
        AugustResult limit = TEST.withDepth(depth).test(x, y);
        AugustResult drawn =
                TEST.withDepth(depth).withPValueMethod(PValueMethod.PERMUTATION).test(x, y);
        assertEquals(PValueMethod.ASYMPTOTIC, limit.significance().method());
        assertEquals(drawn.pValue(), limit.pValue(), 0.025);
    }

    @Test
    void aPermutationPValueNamesItsDrawsSeedAndError() {
        Random random = new Random(3);
        double[] x = Data.NORMAL.draw(random, 40);
        double[] y = Data.NORMAL.draw(random, 40);
        PValue p = TEST.withSeed(77).withDraws(999).test(x, y).significance();
        assertEquals(77, p.seed());
        assertEquals(Math.rint(1000 * p.value()), 1000 * p.value(), 1e-9);
        assertEquals(Math.sqrt(p.value() * (1 - p.value()) / 999), p.monteCarloError(), 1e-15);
        assertFalse(p.atFloor());
        assertNotEquals(p.value(), TEST.withSeed(78).withDraws(999).test(x, y).pValue());
    }

    @Test
    void aResolutionAddsDrawsOnlyWhereThePValueMayNeedThem() {
        Random random = new Random(4);
        double[] x = Data.NORMAL.draw(random, 40);
        double[] same = Data.NORMAL.draw(random, 40);
        double[] shifted = Arrays.stream(same).map(v -> v + 3).toArray();
        AugustTest family = TEST.withResolution(2.5e-4);
        assertEquals(1e-4, TEST.test(x, shifted).pValue());
        assertEquals(1e-5, family.test(x, shifted).pValue());
        assertTrue(family.test(x, shifted).significance().atFloor());
        assertEquals(TEST.test(x, same), family.test(x, same));
        assertEquals(1e-3, family.withDraws(999).test(x, shifted).pValue());
    }

    @ParameterizedTest
    @CsvSource({"1", "9", "19", "20000"})
    void aChosenNumberOfDrawsIsKept(int draws) {
        Random random = new Random(8);
        AugustResult result =
                TEST.withDraws(draws).test(Data.NORMAL.draw(random, 40), Data.TIMESTAMPS.draw(random, 40));
        assertEquals(draws, result.significance().draws());
    }

    @Test
    void aSeriesGivesWhatSingleTestsGive() {
        Random random = new Random(6);
        AugustTest test = TEST.withDraws(499);
        TestSeries series = test.series();
        for (int i = 0; i < 24; i++) {
            Data data = Data.values()[i % Data.values().length];
            Sample x = Sample.of(data.draw(random, 30));
            Sample y = Sample.of(data.draw(random, 30 + i % 2));
            assertEquals(test.test(x, y), series.test(x, y));
        }
    }

    @Test
    void workBeyondTheLimitsIsRefusedWithARemedy() {
        Random random = new Random(7);
        double[] x = Data.NORMAL.draw(random, 20_000);
        double[] y = Data.NORMAL.draw(random, 20_000);
        for (int size : new int[] {16, 20_000}) {
            assertTrue(refusal(() -> TEST.withPValueMethod(PValueMethod.EXACT)
                            .test(Arrays.copyOf(x, size), Arrays.copyOf(y, size)))
                    .contains("Choose the automatic or the permutation p-value"));
        }
        AugustTest endless = TEST.withPValueMethod(PValueMethod.PERMUTATION).withDraws(AugustTest.MAX_DRAWS);
        assertTrue(refusal(() -> endless.test(x, y)).contains("fewer draws"));
    }
}
