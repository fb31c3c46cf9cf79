package org.august.core.resampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.august.core.concurrent.Streams;
import org.august.core.distribution.Hypergeometric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected distributions are those of Commons Math. */
class SamplersTest {
    private static final int DRAWS = 50_000;

    private final UniformRandomProvider random = Streams.of(1, 0);

    @ParameterizedTest
    @CsvSource({"10, 3, 4", "20, 19, 12", "256, 100, 128", "5000, 2, 2500", "100000, 70000, 900"})
    void hypergeometricVariates(int population, int marked, int drawn) {
        assertFollows(
                new HypergeometricDistribution(population, marked, drawn),
                () -> Hypergeometric.sample(random, population, marked, drawn));
    }

    @Test
    void hypergeometricVariatesOfATrillion() {
        long trillion = 1_000_000_000_000L;
        assertFollows(
                new BinomialDistribution(40, 0.25), () -> Hypergeometric.sample(random, trillion, trillion / 4, 40));
        SummaryStatistics halves = new SummaryStatistics();
        for (int i = 0; i < DRAWS; i++) {
            halves.addValue(Hypergeometric.sample(random, trillion, trillion / 2, trillion / 2));
        }
        assertEquals(2.5e11, halves.getMean(), 4 * 250_000 / Math.sqrt(DRAWS));
        assertEquals(250_000, halves.getStandardDeviation(), 3000);
    }

    @ParameterizedTest
    @CsvSource({"10, 3", "64, 32", "100, 97", "129, 129", "257, 128", "1000, 20", "5000, 8"})
    void subsetsAscendAndFavourNoRank(int length, int count) {
        SubsetSampler sampler = new SubsetSampler();
        int last = length / 3;
        assertFollows(new HypergeometricDistribution(length, last, count), () -> {
            sampler.draw(random, length, count);
            long[] ranks = sampler.ranks(1000);
            long inLast = 0;
            for (int i = 0; i < count; i++) {
                assertTrue(ranks[i] > (i == 0 ? 999 : ranks[i - 1]) && ranks[i] < 1000 + length);
                inLast += ranks[i] >= 1000 + length - last ? 1 : 0;
            }
            assertTrue(!sampler.isBitSet() || inLast == count - sampler.countBelow(length - last));
            return inLast;
        });
    }

    /** By the Dvoretzky-Kiefer-Wolfowitz bound, a right sampler fails this for under 1 in 10,000 seeds. */
    private static void assertFollows(IntegerDistribution expected, LongSupplier sampler) {
        long[] counts = new long[expected.getSupportUpperBound() + 1];
        LongStream.generate(sampler).limit(DRAWS).forEach(k -> counts[(int) k]++);
        Arrays.parallelPrefix(counts, Long::sum);
        for (int k = 0; k < counts.length; k++) {
            assertEquals(expected.cumulativeProbability(k), (double) counts[k] / DRAWS, 0.01, "at " + k);
        }
    }
}
