package org.august.core.explanation;

import static org.august.core.explanation.Cases.scale;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.august.core.Sample;
import org.august.core.outcome.Gap;
import org.august.core.outcome.Sampling;
import org.august.core.outcome.ValueScale;
import org.junit.jupiter.api.Test;

class GapTest {
    private static Differences differences(Sample x, Sample y) {
        return Differences.of(x, y, ValueScale.NUMBERS, Sampling.INDEPENDENT, false);
    }

    private static Gap gap(Sample x, Sample y) {
        return differences(x, y).gap();
    }

    /** The sum of SciPy's ks_2samp(x, y, alternative=a).statistic for a = "less" and "greater". */
    @Test
    void isTheSumOfTheOneSidedKolmogorovSmirnovStatistics() {
        Sample x = Sample.of(
                IntStream.range(0, 3000).mapToDouble(i -> 1.3 * Math.sin(i)).toArray());
        Sample y = Sample.of(IntStream.range(0, 2000)
                .mapToDouble(i -> Math.rint(100 * Math.cos(i)) / 100 + 0.1)
                .toArray());
        assertEquals(0.43566666666666665, gap(x, y).value(), 1e-15);
    }

    /** Small samples are checked against the definition: every range, counted from the values. */
    @Test
    void isTheLargestDifferenceInAnyRange() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            double[] x =
                    random.ints(3 + random.nextInt(40), 0, 12).asDoubleStream().toArray();
            double[] y =
                    random.ints(3 + random.nextInt(40), 2, 14).asDoubleStream().toArray();
            double largest = 0;
            for (int from = 0; from < 14; from++) {
                for (int to = from; to < 14; to++) {
                    largest = Math.max(largest, Math.abs(share(x, from, to) - share(y, from, to)));
                }
            }
            assertEquals(largest, gap(Sample.of(x), Sample.of(y)).value(), 1e-12);
        }
    }

    /** Large samples skip most of their blocks, and are checked against a visit to every value. */
    @Test
    void skippingBlocksLosesNoMaximum() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            double perUnit = seed % 2 == 0 ? 1e9 : 300;
            double shift = 0.05 * (seed % 5);
            Sample x = Sample.of(
                    Cases.draw(200 + random.nextInt(8000), () -> Math.rint(perUnit * (shift + random.nextGaussian()))));
            Sample y =
                    Sample.of(Cases.draw(5 + random.nextInt(8000), () -> Math.rint(perUnit * random.nextGaussian())));
            Sample pooled = Sample.union(List.of(x, y));
            DoubleSummaryStatistics leads = IntStream.range(0, pooled.distinctCount())
                    .mapToDouble(pooled::distinctValue)
                    .map(value -> (double) x.countAtMost(value) / x.size() - (double) y.countAtMost(value) / y.size())
                    .summaryStatistics();
            assertEquals(leads.getMax() - leads.getMin(), gap(x, y).value());
            assertEquals(gap(x, y), gap(y, x));
        }
    }

    /** With 200 values a side, the root of 1/m + 1/n is 0.1. */
    @Test
    void theIntervalReachesFartherDownThanUpAndStaysWithinZeroAndOne() {
        Gap gap = gap(scale(160, 40), scale(80, 120));
        assertEquals(0.4 - 0.1862, gap.lower(), 1e-12);
        assertEquals(0.4 + 0.098, gap.upper(), 1e-12);
        assertEquals("40 points (95% interval 21 to 50)", gap.toString());
        assertEquals(0, gap(scale(5, 5), scale(5, 5)).lower());
        assertEquals(1, gap(scale(5, 0), scale(0, 5)).upper());
        assertThrows(IllegalArgumentException.class, () -> Gap.of(Double.NaN, 5, 5));
    }

    /** SciPy's binomtest(k, k + 10, 2 / 3, alternative="greater") gives 0.0153 for k = 43 and 0.0123 for k = 44. */
    @Test
    void theEndsDifferOnlyIfOneShareIsSignificantlyOverTwiceTheOther() {
        assertFalse(differences(scale(9957, 43), scale(9990, 10)).endsDiffer());
        assertTrue(differences(scale(9956, 44), scale(9990, 10)).endsDiffer());
        assertTrue(differences(scale(10, 9990), scale(44, 9956)).endsDiffer());
        assertFalse(differences(scale(9_810_000, 190_000), scale(9_900_000, 100_000))
                .endsDiffer());
    }

    private static double share(double[] values, double from, double to) {
        return (double) DoubleStream.of(values)
                        .filter(value -> value >= from && value <= to)
                        .count()
                / values.length;
    }
}
