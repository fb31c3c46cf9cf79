package org.august.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class StatisticPropertiesTest {
    private static final AugustTest QUICK = AugustTest.withDefaults().withDraws(199);

    record Case(int seed, Depth depth, double[] x, double[] y) {
        AugustResult run(double[] first, double[] second) {
            return QUICK.withDepth(depth).test(first, second);
        }

        @Override
        public String toString() {
            return "seed " + seed + ", depth " + depth + ", " + x.length + " against " + y.length;
        }
    }

    static Stream<Case> cases() {
        return IntStream.range(0, 48).mapToObj(seed -> {
            Random random = new Random(7919L * seed);
            Depth depth = Depth.values()[seed % Depth.values().length];
            Data first = Data.values()[random.nextInt(Data.values().length)];
            Data second = seed % 3 == 0 ? Data.values()[random.nextInt(Data.values().length)] : first;
            int least = depth.isFixed() ? Depth.minimumSize(depth.highestFor(Long.MAX_VALUE)) : 3;
            return new Case(
                    seed,
                    depth,
                    first.draw(random, least + random.nextInt(40)),
                    second.draw(random, least + random.nextInt(90)));
        });
    }

    @ParameterizedTest
    @MethodSource("cases")
    void agreesWithTheDirectAlgorithmAndStaysInBounds(Case data) {
        AugustResult result = data.run(data.x, data.y);
        assertEquals(DirectAlgorithm.statistic(data.x, data.y, result.depth()), result.statistic(), 1e-12);
        assertEquals(
                result.statistic(),
                result.symmetries().stream().mapToDouble(Symmetry::contribution).sum(),
                1e-12);
        assertTrue(result.statistic() <= 1);
        assertTrue(result.pValue() > 0 && result.pValue() <= 1);
        assertTrue(result.symmetries().stream()
                .allMatch(s -> s.adjustedPValue() > 0 && s.adjustedPValue() <= 1 && Double.isFinite(s.score())));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void swappingTheSamplesSwapsTheCellsAndKeepsTheTest(Case data) {
        AugustResult result = data.run(data.x, data.y);
        AugustResult swapped = data.run(data.y, data.x);
        assertEquals(result.cellsX(), swapped.cellsY());
        assertEquals(result.statistic(), swapped.statistic());
        assertEquals(result.significance(), swapped.significance());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void anIncreasingTransformationChangesNothing(Case data) {
        Random random = new Random(data.seed);
        double[] from = DoubleStream.concat(Arrays.stream(data.x), Arrays.stream(data.y))
                .map(value -> value + 0.0)
                .sorted()
                .distinct()
                .toArray();
        double[] to = DoubleStream.iterate(-50, value -> value + Math.exp(2 * random.nextGaussian()))
                .limit(from.length)
                .toArray();
        double[] x = Arrays.stream(data.x)
                .map(v -> to[Arrays.binarySearch(from, v + 0.0)])
                .toArray();
        double[] y = Arrays.stream(data.y)
                .map(v -> to[Arrays.binarySearch(from, v + 0.0)])
                .toArray();
        assertEquals(data.run(data.x, data.y), data.run(x, y));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void rowOrderChangesNothing(Case data) {
        assertEquals(data.run(data.x, data.y), data.run(shuffled(data.x), shuffled(data.y)));
    }

    @ParameterizedTest
    @EnumSource(Data.class)
    void largeSamplesGiveOneResultOnAnyThreadsInEitherRoleAndAsCounts(Data data) {
        Random random = new Random(1);
        double[] x = data.draw(random, 70_000);
        double[] y = data.draw(random, 90_000);
        AugustResult result = QUICK.withThreads(1).test(x, y);
        assertEquals(result, QUICK.withThreads(5).test(x, y));
        assertEquals(result.cellsX(), QUICK.test(y, x).cellsY());
        assertEquals(result, QUICK.test(counted(x), counted(y)));
    }

    @ParameterizedTest
    @EnumSource(
            value = Data.class,
            names = {"NORMAL", "FIVE_POINT"})
    void permutationsDoNotDependOnThreads(Data data) {
        Random random = new Random(2);
        double[] x = data.draw(random, 100);
        double[] y = data.draw(random, 150);
        AugustResult result = AugustTest.withDefaults().withThreads(1).test(x, y);
        assertEquals(PValueMethod.PERMUTATION, result.significance().method());
        assertEquals(result, AugustTest.withDefaults().withThreads(7).test(x, y));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0", "2, 0.01, 0", "3, 1, 0", "3, 0.02, -2.5", "3, 0.3, 1"})
    void blocksOfRanksInALargeSampleStayAccurate(int depth, double scale, double shift) {
        Random random = new Random(depth);
        double[] x = Arrays.stream(Data.NORMAL.draw(random, 1500))
                .map(v -> Math.rint(1e4 * (scale * v + shift)))
                .toArray();
        double[] y = Arrays.stream(Data.NORMAL.draw(random, 40_000))
                .map(v -> Math.rint(1e4 * v))
                .toArray();
        assertArrayEquals(
                DirectAlgorithm.cells(x, y, depth),
                Data.array(QUICK.withDepth(depth).test(x, y).cellsX()),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "3, 1", "300, 1", "3, 1e307"})
    void chunksWithAndWithoutTiesAreRankedRightly(int ties, double scale) {
        Random random = new Random(ties);
        double[] x = random.doubles(9000, -scale, scale).toArray();
        double[] y = random.doubles(18_000, -scale, 1.1 * scale).toArray();
        for (int i = 0; i < ties; i++) {
            x[i] = y[i];
            x[1000 + i] = x[2000 + i];
            y[1000 + i] = y[2 * i];
        }
        AugustResult result = QUICK.withDepth(1).test(x, y);
        assertArrayEquals(DirectAlgorithm.cells(x, y, 1), Data.array(result.cellsX()), 1e-12);
        assertArrayEquals(DirectAlgorithm.cells(y, x, 1), Data.array(result.cellsY()), 1e-12);
        assertEquals(result.cellsX(), QUICK.withDepth(1).test(y, x).cellsY());
    }

    @ParameterizedTest
    @CsvSource({"1", "3", "5"})
    void shortRunsAmongATrillionValuesStayAccurate(int depth) {
        double[] values = {1, 2, 3, 4, 5, 6};
        long[] x = {100_000_000_000L, 200_000_000_000L, 1, 300_000_000_000L, 150_000_000_000L, 250_000_000_000L};
        long[] y = {400_000_000_000L, 2, 90_000_000_000L, 1_000_000, 510_000_000_000L, 0};
        AugustResult result = QUICK.withDepth(depth).test(Sample.ofCounts(values, x), Sample.ofCounts(values, y));
        assertArrayEquals(DirectAlgorithm.cells(x, y, depth), Data.array(result.cellsX()), 1e-12);
        assertArrayEquals(DirectAlgorithm.cells(y, x, depth), Data.array(result.cellsY()), 1e-12);
        assertEquals(Double.MIN_NORMAL, result.pValue());
        assertTrue(result.log10PValue() < -1e9 && Double.isFinite(result.log10PValue()));
    }

    @Test
    void millionsOfValuesAreScoredInParallelWithTheSameResult() {
        Random random = new Random(3);
        double[] x = random.doubles(1_200_000).toArray();
        double[] y = random.doubles(1_100_000).toArray();
        assertEquals(QUICK.withThreads(1).test(x, y), QUICK.withThreads(4).test(x, y));
    }

    @Test
    void completeSeparationGivesOneAtEveryDepth() {
        double[] low = IntStream.range(0, 127).asDoubleStream().toArray();
        double[] high = IntStream.range(500, 900).asDoubleStream().toArray();
        for (int depth = 1; depth <= 6; depth++) {
            assertEquals(1, QUICK.withDepth(depth).test(low, high).statistic());
        }
    }

    private static Sample counted(double[] values) {
        return Sample.ofCounts(
                values, LongStream.generate(() -> 1).limit(values.length).toArray());
    }

    private static double[] shuffled(double[] values) {
        List<Double> list = new ArrayList<>(Arrays.stream(values).boxed().toList());
        Collections.shuffle(list, new Random(0));
        return Data.array(list);
    }
}
