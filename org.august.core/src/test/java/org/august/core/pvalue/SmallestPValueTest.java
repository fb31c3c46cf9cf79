package org.august.core.pvalue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.august.core.AugustTest;
import org.august.core.Data;
import org.august.core.Depth;
import org.august.core.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmallestPValueTest {
    /** The oracle is the test itself, run on every way of dealing the values out. */
    @ParameterizedTest
    @CsvSource({
        "1 2 3 4 5 6 7 8, 4, auto",
        "1 1 1 2 2 3 9 9 9, 3, auto",
        "0 0 0 0 0 0 0 0 1 1, 5, all",
        "7 7 7 7 7 7, 3, 1",
        "1 2 2 4 5 6 7 8, 3, broad"
    })
    void isTheLeastOverAllSplits(String pooled, int sizeX, String depthText) {
        double[] values = Arrays.stream(pooled.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Depth depth = Depth.parse(depthText);
        double least = IntStream.range(0, 1 << values.length)
                .filter(mask -> Integer.bitCount(mask) == sizeX)
                .mapToDouble(mask -> AugustTest.withDefaults()
                        .withDepth(depth)
                        .test(pick(values, mask), pick(values, ~mask))
                        .pValue())
                .min()
                .orElseThrow();
        int first = (1 << sizeX) - 1;
        assertEquals(least, SmallestPValue.of(depth, pick(values, first), pick(values, ~first)), 1e-12);
    }

    @Test
    void isNoObstacleWithManySplits() {
        Random random = new Random(1);
        Sample x = Sample.of(Data.NORMAL.draw(random, 30));
        assertEquals(0, SmallestPValue.of(Depth.AUTOMATIC, x, Sample.of(Data.NORMAL.draw(random, 30))));
    }

    private static Sample pick(double[] values, int mask) {
        return Sample.of(Data.pick(values, mask));
    }
}
