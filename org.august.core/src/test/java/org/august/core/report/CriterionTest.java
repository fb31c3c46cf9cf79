package org.august.core.report;

import static org.august.core.Refusals.refusal;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.junit.jupiter.api.Test;

/** Adjusted values are from multipletests of statsmodels 0.15.0, with the methods holm, bonferroni and fdr_bh. */
class CriterionTest {

    private static final double[] P = {0.01, 0.04, 0.03, 0.005, 0.04, 0.2, 0.9, 0.0001, 0.008};

    private static List<Verdict> verdicts(Adjustment adjustment, DoubleStream log10) {
        return new Criterion(0.05, adjustment)
                .verdicts(log10.mapToObj(log -> PValue.ofLog(log * Math.log(10), PValueMethod.ASYMPTOTIC, 0))
                        .toList());
    }

    private static void assertAdjusts(Adjustment adjustment, double... expected) {
        List<Verdict> verdicts = verdicts(adjustment, DoubleStream.of(P).map(Math::log10));
        for (int i = 0; i < P.length; i++) {
            assertEquals(expected[i], verdicts.get(i).adjustedPValue(), 1e-14);
            assertEquals(Math.log10(expected[i]), verdicts.get(i).log10AdjustedPValue(), 1e-13);
            assertEquals(expected[i] <= 0.05, verdicts.get(i).significant());
        }
    }

    @Test
    void holm() {
        assertAdjusts(Adjustment.HOLM, 0.06, 0.16, 0.15, 0.04, 0.16, 0.4, 0.9, 0.0009, 0.056);
    }

    @Test
    void bonferroni() {
        assertAdjusts(Adjustment.BONFERRONI, 0.09, 0.36, 0.27, 0.045, 0.36, 1, 1, 0.0009, 0.072);
    }

    @Test
    void benjaminiHochberg() {
        double tied = 0.0514285714285714;
        assertAdjusts(Adjustment.BENJAMINI_HOCHBERG, 0.0225, tied, tied, 0.0225, tied, 0.225, 0.9, 0.0009, 0.0225);
    }

    @Test
    void none() {
        assertAdjusts(Adjustment.NONE, P);
    }

    @Test
    void pValuesTooSmallForADoubleKeepTheirOrderInLogarithms() {
        List<Verdict> verdicts = verdicts(Adjustment.HOLM, DoubleStream.of(-400, -2311, -1));
        assertArrayEquals(
                new double[] {-400 + Math.log10(2), -2311 + Math.log10(3), -1},
                verdicts.stream().mapToDouble(Verdict::log10AdjustedPValue).toArray(),
                1e-9);
        assertEquals(Double.MIN_NORMAL, verdicts.get(1).adjustedPValue());
    }

    @Test
    void aPValueAtTheLevelIsSignificant() {
        assertTrue(Criterion.DEFAULT
                .verdicts(List.of(PValue.ofDraws(4, 99, 0)))
                .get(0)
                .significant());
    }

    @Test
    void asksForTheResolutionThatItNeeds() {
        assertEquals(0.0005, new Criterion(0.05, Adjustment.BENJAMINI_HOCHBERG).smallestLevel(100));
        assertEquals(0.05, new Criterion(0.05, Adjustment.NONE).smallestLevel(100));
    }

    @Test
    void refusesBadSettings() {
        for (double alpha : new double[] {0, 1, 5, Double.NaN}) {
            assertTrue(refusal(() -> new Criterion(alpha, Adjustment.HOLM)).contains("such as 0.05"));
        }
        assertEquals(Adjustment.BENJAMINI_HOCHBERG, Adjustment.parse("BH"));
        assertTrue(refusal(() -> Adjustment.parse("fdr")).contains("Choose holm, bonferroni, bh or none"));
    }
}
