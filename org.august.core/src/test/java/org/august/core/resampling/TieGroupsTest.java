package org.august.core.resampling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.august.core.Data;
import org.august.core.concurrent.Workers;
import org.august.core.sort.SortedValues;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The oracle is a scan of the pooled values after the JDK's sort. */
class TieGroupsTest {
    @ParameterizedTest
    @EnumSource(Data.class)
    void findsJustTheRunsThatAreLongEnough(Data data) {
        Random random = new Random(1);
        double[] x = data.draw(random, 3000);
        double[] y = data.draw(random, 2000);
        // Among values that may have no other ties: runs of 2 + 1, 3 + 3, 7 + 0 and 3 + 4.
        Arrays.fill(x, 0, 2, y[100]);
        Arrays.fill(x, 2, 5, 0.123);
        Arrays.fill(y, 0, 3, 0.123);
        Arrays.fill(x, 5, 12, -0.456);
        Arrays.fill(x, 12, 15, 1e300);
        Arrays.fill(y, 3, 7, 1e300);
        double[] pooled =
                DoubleStream.concat(Arrays.stream(x), Arrays.stream(y)).sorted().toArray();
        for (int smallest : new int[] {2, 3, 4, 6, 7, 8, 61, 1000}) {
            TieGroups ties = TieGroups.of(sorted(x), sorted(y), smallest);
            assertEquals(pooled.length, ties.total());
            assertEquals(
                    runs(pooled, smallest),
                    IntStream.range(0, ties.count())
                            .mapToObj(run -> List.of(ties.start(run), ties.size(run)))
                            .toList());
        }
    }

    private static List<List<Long>> runs(double[] pooled, int smallest) {
        List<List<Long>> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= pooled.length; end++) {
            if (end == pooled.length || pooled[end] != pooled[start]) {
                if (end - start >= smallest) {
                    runs.add(List.of((long) start, (long) end - start));
                }
                start = end;
            }
        }
        return runs;
    }

    private static SortedValues sorted(double[] values) {
        return SortedValues.of(values, values.length, Workers.SEQUENTIAL);
    }
}
