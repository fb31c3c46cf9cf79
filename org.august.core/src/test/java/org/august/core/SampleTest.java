package org.august.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The oracle for the order is the JDK's sort. */
class SampleTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @EnumSource(Data.class)
    void sortsEveryKindOfDataInEveryOrder(Data data) {
        for (int size : new int[] {0, 1, 100, 1023, 1024, 5000, 150_000}) {
            double[] values = data.draw(random, size);
            assertSorts(values);
            Arrays.sort(values);
            assertSorts(values);
            assertSorts(IntStream.range(0, size)
                    .mapToDouble(i -> values[size - 1 - i])
                    .toArray());
            if (size > 3) {
                values[size / 2 + 1] = -7;
                assertSorts(values);
            }
            for (int i = 0; i < size; i += 17) {
                values[i] = Double.NaN;
            }
            assertSorts(values);
        }
    }

    @Test
    void sortsDataThatMisleadsTheProbe() {
        int size = 140_000;
        assertSorts(random.longs(size).mapToDouble(Double::longBitsToDouble).toArray());
        assertSorts(random.longs(size, -500, 5000)
                .mapToDouble(k -> k * Double.MIN_VALUE)
                .toArray());
        assertSorts(random.ints(size, -1070, 1024)
                .mapToDouble(k -> Math.scalb(1.0, k))
                .toArray());
        assertSorts(IntStream.range(0, size)
                .mapToDouble(i -> i < 100_000 ? 1 : random.nextGaussian())
                .toArray());
        assertSorts(IntStream.range(0, size)
                .mapToDouble(i -> i % 1000 == 7 ? -1e300 : 1 + i % 5000 * 1e-15)
                .toArray());
        assertSorts(DoubleStream.generate(() -> Double.NaN).limit(size).toArray());
        assertSorts(DoubleStream.generate(() -> Double.NaN).limit(2000).toArray());
    }

    @Test
    void sortsExtremesAmongOrdinaryValues() {
        double[] extremes = {
            0.0,
            -0.0,
            Double.MIN_VALUE,
            -Double.MIN_VALUE,
            Double.MAX_VALUE,
            -Double.MAX_VALUE,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.longBitsToDouble(0x7FF0000000000001L),
            Double.longBitsToDouble(0xFFF0000000000001L),
            Double.longBitsToDouble(0xFFF8000000000000L)
        };
        for (double centre : new double[] {0, -1e9, 1e308}) {
            for (double scale : new double[] {1e-320, 1e-6, 1, 1e308}) {
                for (double shareOfExtremes : new double[] {0.001, 0.6}) {
                    assertSorts(DoubleStream.generate(() -> random.nextDouble() < shareOfExtremes
                                    ? extremes[random.nextInt(extremes.length)]
                                    : centre + scale * random.nextGaussian())
                            .limit(9000)
                            .toArray());
                }
            }
        }
    }

    @Test
    void leavesOutMissingValuesAtTheEndsOfOrderedOnes() {
        for (int step : new int[] {1, -1}) {
            for (double missing : new double[] {Double.NaN, Double.longBitsToDouble(-1)}) {
                for (int index : new int[] {0, 70_000}) {
                    double[] values = IntStream.rangeClosed(0, 70_000)
                            .mapToDouble(i -> step * (i / 3 - 99))
                            .toArray();
                    values[index] = missing;
                    assertSorts(values);
                }
            }
        }
    }

    @Test
    void takesValuesInPieces() {
        double[] values = Data.NORMAL.draw(random, 5000);
        values[1234] = Double.NaN;
        SampleBuilder builder = new SampleBuilder();
        builder.addAll(values, 0, 10);
        builder.add(values[10]);
        builder.addAll(values, 11, 11);
        builder.addAll(values, 11, 4000);
        assertEquals(3999, builder.build().size());
        builder.addAll(values, 4000, 5000);
        assertThrows(IndexOutOfBoundsException.class, () -> builder.addAll(values, 4000, 5001));
        assertEquals(1, builder.build().missing());
        assertArrayEquals(Arrays.stream(values).sorted().limit(4999).toArray(), expand(builder.build()));
    }

    @Test
    void answersByRankAndByValue() {
        Sample sample = Sample.ofCounts(new double[] {5, -0.0, Double.NaN, 0, 9, 5}, new long[] {2, 1, 4, 2, 0, 3});
        assertArrayEquals(new double[] {0, 0, 0, 5, 5, 5, 5, 5}, expand(sample));
        assertEquals(4, sample.missing());
        assertEquals(2, sample.distinctCount());
        assertEquals(5, sample.distinctValue(1));
        assertEquals(5, sample.distinctFrequency(1));
        assertEquals(List.of(3L, 8L), List.of(sample.countBelow(5), sample.countAtMost(5)));
        assertEquals(List.of(0L, 3L), List.of(sample.countBelow(0), sample.countAtMost(-0.0)));
        assertThrows(IndexOutOfBoundsException.class, () -> sample.valueAt(8));
    }

    @Test
    void joinsAndSubtracts() {
        Sample first = Sample.of(1, 2, 2, Double.NaN);
        Sample all = Sample.union(List.of(first, Sample.of(), Sample.of(2, 3), Sample.of(0, Double.NaN)));
        assertArrayEquals(new double[] {0, 1, 2, 2, 2, 3}, expand(all));
        assertArrayEquals(new double[] {0, 2, 3}, expand(all.without(first)));
        assertEquals(1, all.without(first).missing());
        assertThrows(IllegalArgumentException.class, () -> all.without(Sample.of(3, 3)));
        assertThrows(IllegalArgumentException.class, () -> all.without(Sample.of(7)));
    }

    @Test
    void refusesImpossibleCounts() {
        double[] values = {1, 2};
        assertThrows(InvalidInputException.class, () -> Sample.ofCounts(values, new long[] {1, -1}));
        assertThrows(InvalidInputException.class, () -> Sample.ofCounts(values, new long[] {1, Long.MAX_VALUE}));
        assertThrows(InvalidInputException.class, () -> Sample.ofCounts(values, new long[] {1}));
    }

    private static void assertSorts(double[] values) {
        double[] expected = Arrays.stream(values)
                .filter(v -> !Double.isNaN(v))
                .map(v -> v + 0.0)
                .sorted()
                .toArray();
        SampleBuilder builder = new SampleBuilder();
        Arrays.stream(values).forEach(builder::add);
        Sample sample = builder.build(3, Progress.NONE);
        assertArrayEquals(expected, expand(sample));
        assertArrayEquals(expected, expand(Sample.of(values)));
        assertEquals(values.length - expected.length, sample.missing());
        assertEquals(
                IntStream.range(0, expected.length)
                        .filter(i -> i == 0 || expected[i] != expected[i - 1])
                        .count(),
                sample.distinctCount());
    }

    private static double[] expand(Sample sample) {
        return LongStream.range(0, sample.size()).mapToDouble(sample::valueAt).toArray();
    }
}
