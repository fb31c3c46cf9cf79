package org.august.core.pvalue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.august.core.AugustTest;
import org.august.core.Depth;
import org.august.core.MissingValues;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.concurrent.Workers;
import org.august.core.distribution.ChiSquare;
import org.august.core.outcome.PearsonResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PearsonTestTest {
    private static PearsonResult test(long[] x, long[] y, PValueMethod method) {
        DrawPolicy draws = DrawPolicy.single(AugustTest.DEFAULT_DRAWS, 0.05, 0);
        return new UnivariateTest(new TestSettings(Depth.BROAD, method, MissingValues.DROP, 1, draws))
                .test(x, y, Workers.SEQUENTIAL);
    }

    private static long[] counts(String text) {
        return Arrays.stream(text.split(" ")).mapToLong(Long::parseLong).toArray();
    }

    /**
     * The statistics and asymptotic p-values are SciPy's chi2_contingency(correction=False). The exact ones sum the
     * products of binomial coefficients, in Python's integers, over all tables with these margins.
     */
    @ParameterizedTest
    @CsvSource({
        "520 310 170 44, 480 350 150 61, ASYMPTOTIC, 8.02232343836643, 0.04555259342397731",
        "90000 30000, 89000 31000, ASYMPTOTIC, 21.980034801721768, 2.755014922748088e-06",
        "3 1, 1 3, EXACT, 2, 0.4857142857142857",
        "8 0 2 1 0, 3 5 9 0 0, EXACT, 11.992221682061256, 0.0042855187019946745",
        "1 29, 9 61, EXACT, 2.1164021164021163, 0.2740273295547737",
        "5 0, 9 0, EXACT, 0, 1"
    })
    void matchesIndependentValues(String x, String y, PValueMethod method, double statistic, double pValue) {
        PearsonResult result = test(counts(x), counts(y), PValueMethod.AUTOMATIC);
        assertEquals(method, result.significance().method());
        assertEquals(statistic, result.statistic(), 1e-9);
        assertEquals(pValue, result.significance().value(), 1e-9 * pValue);
        assertEquals(List.of(), result.warnings());
        PValue drawn = test(counts(x), counts(y), PValueMethod.PERMUTATION).significance();
        assertEquals(pValue, drawn.value(), 4 * drawn.monteCarloError() + 1e-9);
    }

    @Test
    void aRareCategoryCallsForDrawsWhichNeitherOrderNorSwappingChanges() {
        PearsonResult result = test(counts("520 310 170 44 0"), counts("480 350 150 61 3"), PValueMethod.AUTOMATIC);
        assertEquals(PValueMethod.PERMUTATION, result.significance().method());
        PearsonResult turned = test(counts("3 61 150 350 480"), counts("0 44 170 310 520"), PValueMethod.AUTOMATIC);
        assertEquals(result.significance(), turned.significance());
        assertEquals(
                1,
                test(counts("520 310 170 44 0"), counts("480 350 150 61 3"), PValueMethod.ASYMPTOTIC)
                        .warnings()
                        .size());
    }

    @Test
    void aPlainDifferenceIsNotHiddenByARareCategory() {
        PearsonResult result = test(counts("500 300 200 0 1"), counts("300 200 100 400 0"), PValueMethod.AUTOMATIC);
        assertEquals(PValueMethod.ASYMPTOTIC, result.significance().method());
        assertTrue(result.significance().log10() < -100);
        assertEquals(0.4, result.gap().value(), 1e-12);
        // The 97.5% point of chi-square on 4 degrees is 11.143287 (SciPy).
        assertEquals(
                0.4 - Math.sqrt(11.143287 * (1 / 1001.0 + 1 / 1000.0)) / 2,
                result.gap().lower(),
                1e-6);
    }

    @Test
    void tenThousandSparseCategoriesStopEarlyWhereNothingDiffers() {
        Random random = new Random(1);
        long[] x = random.longs(10_000, 0, 3).toArray();
        long[] y = random.longs(10_000, 0, 3).toArray();
        PValue p = test(x, y, PValueMethod.AUTOMATIC).significance();
        assertTrue(p.value() > 0.05 && p.draws() < 1000, p.toString());
    }

    /** From mpmath: log(gammainc(degrees / 2, value / 2, inf, regularized=True)). */
    @ParameterizedTest
    @CsvSource({
        "0, 1, 0",
        "3, 1, -2.48573279098608",
        "2000, 1, -1004.02674195895",
        "5000, 7, -2481.63985847535",
        "10100, 9999, -1.44040812863547",
        "30000, 9999, -4513.35883672746",
        "1e12, 4, -499999999973.062"
    })
    void theChiSquareTailNeverUnderflows(double value, int degrees, double expected) {
        assertEquals(expected, ChiSquare.logTail(value, degrees), 1e-9 * Math.abs(expected));
    }
}
