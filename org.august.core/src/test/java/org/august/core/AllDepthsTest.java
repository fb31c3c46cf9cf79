package org.august.core;

import static org.august.core.Data.pick;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllDepthsTest {
    private static final AugustTest ALL = AugustTest.withDefaults().withDepth(Depth.ALL);

    @ParameterizedTest
    @CsvSource({"6, 1", "7, 2", "15, 3", "30, 3", "31, 4", "500, 4"})
    void triesTheDepthsThatTheSamplesAllow(int size, int depths) {
        Random random = new Random(size);
        assertEquals(
                depths,
                ALL.withDraws(99)
                        .test(Data.NORMAL.draw(random, size), Data.NORMAL.draw(random, 600))
                        .depthsTried());
    }

    /** The oracle labels the 14 values in all 3,432 ways, and applies the definition with the direct algorithm. */
    @Test
    void matchesTheDefinitionOnEveryLabelling() {
        double[] pooled = {1, 2, 2, 3, 5, 8, 9, 4, 4, 5, 6, 7, 7, 9};
        int[] masks = IntStream.range(0, 1 << 14)
                .filter(mask -> Integer.bitCount(mask) == 7)
                .toArray();
        long[] fewest = new long[masks.length];
        Arrays.fill(fewest, Long.MAX_VALUE);
        for (int depth : new int[] {1, 2}) {
            double[] statistics = Arrays.stream(masks)
                    .mapToDouble(mask -> DirectAlgorithm.statistic(pick(pooled, mask), pick(pooled, ~mask), depth))
                    .toArray();
            Arrays.setAll(
                    fewest,
                    i -> Math.min(
                            fewest[i],
                            Arrays.stream(statistics)
                                    .filter(s -> s >= statistics[i] - 1e-11)
                                    .count()));
        }
        for (int i = 0; i < masks.length; i += 401) {
            long own = fewest[i];
            double expected =
                    (double) Arrays.stream(fewest).filter(f -> f <= own).count() / masks.length;
            double[] x = pick(pooled, masks[i]);
            double[] y = pick(pooled, ~masks[i]);
            assertEquals(expected, ALL.test(x, y).pValue(), 1e-12);
            assertEquals(
                    expected,
                    ALL.withPValueMethod(PValueMethod.PERMUTATION)
                            .withDraws(199_999)
                            .test(x, y)
                            .pValue(),
                    0.005);
        }
    }

    @ParameterizedTest
    @CsvSource({"200, 0.3", "3000, 0.07", "3000, 0.2", "3000, 1"})
    void costsAtMostTheNumberOfDepthsAndExplainsAtTheDecidingOne(int size, double shift) {
        Random random = new Random(size);
        double[] x = Data.NORMAL.draw(random, size);
        double[] y = Arrays.stream(Data.NORMAL.draw(random, size))
                .map(v -> v + shift)
                .toArray();
        AugustResult all = ALL.test(x, y);
        AugustResult deciding = ALL.withDepth(all.depth()).test(x, y);
        assertEquals(deciding.statistic(), all.statistic(), 1e-11);
        for (int depth = 1; depth <= 4; depth++) {
            assertTrue(deciding.log10PValue() <= ALL.withDepth(depth).test(x, y).log10PValue());
        }
        double cost = Math.pow(10, all.log10PValue() - deciding.log10PValue());
        assertTrue(cost > 1.2 && cost < 4.001, "cost " + cost);
    }

    @Test
    void findsFineStructureAtAHighDepthEvenAtThePermutationFloor() {
        Random random = new Random(1);
        double[] uniform = random.doubles(400).toArray();
        double[] striped =
                random.doubles(400).map(u -> (2 * random.nextInt(3) + u) / 5).toArray();
        AugustResult result = ALL.test(uniform, striped);
        assertEquals(4, result.depth());
        assertTrue(result.pValue() < 0.001);
    }
}
