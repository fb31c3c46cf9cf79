package org.august.core.pvalue;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.august.core.Sample;
import org.august.core.resampling.TieGroups;
import org.august.core.statistic.Depths;
import org.august.core.statistic.PooledRanks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankBoundTest {
    /** The oracle is the multivariate hypergeometric distribution: every split of three tie groups, with its weight. */
    @ParameterizedTest
    @CsvSource({"60, 60, 60, 90", "150, 20, 10, 40", "5, 300, 8, 12", "40, 1, 40, 40"})
    void isValidAtEveryLevelAndSmallForTheExtremes(int low, int middle, int high, int smaller) {
        double[] values = {1, 2, 3};
        TreeMap<Double, Double> probabilityByBound = new TreeMap<>();
        for (int a = 0; a <= low; a++) {
            for (int c = Math.max(0, smaller - a - middle); c <= Math.min(high, smaller - a); c++) {
                int b = smaller - a - c;
                Sample x = Sample.ofCounts(values, new long[] {a, b, c});
                Sample y = Sample.ofCounts(values, new long[] {low - a, middle - b, high - c});
                Margins margins = new Margins(smaller, Depths.of(1), TieGroups.of(x.sorted(), y.sorted(), 2));
                double probability = Math.exp(logChoose(low, a)
                        + logChoose(middle, b)
                        + logChoose(high, c)
                        - logChoose(low + middle + high, smaller));
                double bound = Math.exp(RankBound.logPValue(margins, new PooledRanks(x, y)));
                probabilityByBound.merge(bound, probability, Double::sum);
            }
        }
        double atMost = 0;
        for (Map.Entry<Double, Double> entry : probabilityByBound.entrySet()) {
            atMost += entry.getValue();
            assertTrue(atMost <= entry.getKey() * (1 + 1e-9), atMost + " at level " + entry.getKey());
        }
        assertTrue(probabilityByBound.firstKey() < 1e-9, "least bound " + probabilityByBound.firstKey());
    }

    private static double logChoose(int n, int k) {
        return CombinatoricsUtils.binomialCoefficientLog(n, k);
    }
}
