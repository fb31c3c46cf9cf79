package org.august.core.statistic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.august.core.Data;
import org.august.core.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EndsTest {
    @Test
    void theSizesRiseToAnEighthOfTheValues() {
        List<Long> lows = EndSizes.series(256, k -> k, k -> k).stream()
                .filter(set -> set.high() == 0)
                .map(EndSizes::low)
                .toList();
        assertEquals(List.of(6L, 8L, 12L, 16L, 24L, 32L), lows);
    }

    @Test
    void fortyTimeOutsAreFoundAndCounted() {
        Random random = new Random(1);
        double[] x = Data.NORMAL.draw(random, 5000);
        double[] y = Data.NORMAL.draw(random, 5000);
        x[0] = 10;
        for (int i = 0; i < 40; i++) {
            y[i] = 2000 + i;
        }
        Ends ends = Ends.of(Sample.of(x), Sample.of(y));
        Ends.Count count = ends.strongest().orElseThrow();
        assertEquals(new Ends.Count(Double.NEGATIVE_INFINITY, 10, 0, 40, count.logPValue()), count);
        assertTrue(ends.pValue() < 1e-7, "p = " + ends.pValue());
        assertEquals(ends.pValue(), Ends.of(Sample.of(y), Sample.of(x)).pValue());
    }

    /** The oracle is a scan of the values. */
    @ParameterizedTest
    @EnumSource(Data.class)
    void everyCountIsTrueOfTheValues(Data data) {
        Random random = new Random(2);
        double[] x = data.draw(random, 700);
        double[] y = data.draw(random, 90);
        List<Ends.Count> counts = Ends.of(Sample.of(x), Sample.of(y)).counts();
        assertFalse(counts.isEmpty());
        for (Ends.Count count : counts) {
            assertEquals(outside(x, count), count.inX());
            assertEquals(outside(y, count), count.inY());
            assertTrue(count.inX() + count.inY() <= 790 / 8);
        }
    }

    @Test
    void equalSamplesAreRejectedNoMoreOftenThanTheLevel() {
        Random random = new Random(3);
        int rejected = 0;
        for (int trial = 0; trial < 2000; trial++) {
            Ends ends = Ends.of(Sample.of(Data.NORMAL.draw(random, 300)), Sample.of(Data.NORMAL.draw(random, 200)));
            rejected += ends.pValue() <= 0.05 ? 1 : 0;
        }
        assertTrue(rejected > 10 && rejected <= 100, rejected + " of 2,000");
    }

    @Test
    void twoCommonValuesHaveNoEnds() {
        Sample sample = Sample.ofCounts(new double[] {0, 1}, new long[] {400, 600});
        assertEquals(1, Ends.of(sample, sample).pValue());
        assertEquals(Optional.empty(), Ends.of(sample, sample).strongest());
    }

    private static long outside(double[] values, Ends.Count count) {
        return Arrays.stream(values)
                .filter(value -> value < count.below() || value > count.above())
                .count();
    }
}
