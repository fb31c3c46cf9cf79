package org.august.core.design;

import static org.august.core.Refusals.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.august.core.AugustResult;
import org.august.core.AugustTest;
import org.august.core.Data;
import org.august.core.DecidingPart;
import org.august.core.Depth;
import org.august.core.MissingValues;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.Sample;
import org.august.core.concurrent.Workers;
import org.august.core.outcome.PearsonResult;
import org.august.core.pvalue.DrawPolicy;
import org.august.core.pvalue.TestSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DesignTestTest {

    private static DesignResult<AugustResult> test(Rows x, Rows y, Depth depth, PValueMethod method) {
        return prepare(x, y, depth, method).ofRanks(sample(x), sample(y));
    }

    private static DesignTest prepare(Rows x, Rows y, Depth depth, PValueMethod method) {
        TestSettings settings = new TestSettings(depth, method, MissingValues.DROP, 1, DrawPolicy.fixed(4999));
        return new DesignTest(x, y, settings, Workers.SEQUENTIAL);
    }

    private static Sample sample(Rows rows) {
        double[] weights = rows.weights();
        long[] counts = rows.counts();
        if (weights != null) {
            double total = Arrays.stream(weights).sum();
            counts = Arrays.stream(weights)
                    .mapToLong(w -> Math.round(w / total * 1e12))
                    .toArray();
        }
        return counts == null ? Sample.of(rows.values()) : Sample.ofCounts(rows.values(), counts);
    }

    private static Rows inUnits(double[] values, int firstUnit, int rowsPerUnit) {
        return new Rows(
                values,
                IntStream.range(0, values.length)
                        .map(row -> firstUnit + row / rowsPerUnit)
                        .toArray(),
                null,
                null);
    }

    private static double[] plus(double[] values, double shift, double noise, Random random) {
        return Arrays.stream(values)
                .map(v -> v + shift + noise * random.nextGaussian())
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"auto", "all", "broad"})
    void aSmallShiftOfEveryPairIsFound(String depthText) {
        Random random = new Random(1);
        Depth depth = Depth.parse(depthText);
        double[] before = Data.NORMAL.draw(random, 40);
        double[] after = plus(before, -0.3, 0.1, random);
        assertTrue(
                AugustTest.withDefaults().withDepth(depth).test(before, after).pValue() > 0.2);
        DesignResult<AugustResult> paired =
                test(inUnits(before, 0, 1), inUnits(after, 0, 1), depth, PValueMethod.AUTOMATIC);
        assertTrue(paired.result().pValue() < 0.001, "p = " + paired.result().pValue());
        assertEquals(40, paired.effectiveX());
        assertEquals(2 / Math.pow(2, 40), paired.smallestPValue(), 1e-20);
    }

    /** With two values, the test of pairs is McNemar's: 9 changes up and 2 down have the binomial p = 134 / 2048. */
    @Test
    void pairsOfTwoValuesGiveMcNemarsTest() {
        double[] before = IntStream.range(0, 30).mapToDouble(i -> i < 9 ? 0 : 1).toArray();
        double[] after = IntStream.range(0, 30).mapToDouble(i -> i < 28 ? 1 : 0).toArray();
        Rows x = inUnits(before, 0, 1);
        Rows y = inUnits(after, 0, 1);
        PValue ranks = test(x, y, Depth.BROAD, PValueMethod.AUTOMATIC).result().significance();
        assertEquals(134.0 / 2048, ranks.value(), 4 * ranks.monteCarloError());
        // Without a continuity correction, chi-square is 49 / 11, whose tail is 0.034808 (SciPy).
        PearsonResult categories = prepare(x, y, Depth.BROAD, PValueMethod.ASYMPTOTIC)
                .ofCategories(new long[] {9, 21}, new long[] {2, 28})
                .result();
        assertEquals(0.034808, categories.significance().value(), 1e-6);
        assertEquals(1, categories.warnings().size());
    }

    @Test
    void repeatingEachRowWithinItsUnitAddsNoEvidence() {
        Random random = new Random(2);
        double[] x = Data.NORMAL.draw(random, 70);
        double[] y = plus(new double[70], 0.3, 1, random);
        DesignResult<AugustResult> once =
                test(inUnits(x, 0, 1), inUnits(y, 70, 1), Depth.THREE, PValueMethod.AUTOMATIC);
        long[] twenty = new long[70];
        Arrays.fill(twenty, 20);
        DesignResult<AugustResult> counted = test(
                new Rows(x, IntStream.range(0, 70).toArray(), null, twenty),
                new Rows(y, IntStream.range(70, 140).toArray(), null, twenty),
                Depth.THREE,
                PValueMethod.AUTOMATIC);
        assertEquals(once.result().pValue(), counted.result().pValue());
        assertEquals(1400, counted.result().nX());
        assertEquals(70, counted.effectiveX(), 1e-9);
        assertEquals(
                AugustTest.withDefaults().test(x, y).pValue(), once.result().pValue(), 0.05);
    }

    @Test
    void independentRowsInUnitsKeepMostOfTheirEffectiveSize() {
        Random random = new Random(3);
        Rows x = inUnits(Data.NORMAL.draw(random, 5000), 0, 10);
        Rows y = inUnits(Data.NORMAL.draw(random, 5000), 500, 10);
        DesignResult<AugustResult> result = test(x, y, Depth.BROAD, PValueMethod.AUTOMATIC);
        assertEquals(PValueMethod.ASYMPTOTIC, result.result().significance().method());
        assertEquals(4500, result.effectiveY(), 500);
        assertEquals(
                test(x, y, Depth.BROAD, PValueMethod.PERMUTATION).result().pValue(),
                result.result().pValue(),
                0.2);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "40, true"})
    void timeOutsCountOnlyIfManyUnitsHaveThem(int unitsWithTimeOuts, boolean significant) {
        Random random = new Random(4);
        double[] y = Data.NORMAL.draw(random, 5000);
        for (int i = 0; i < 40; i++) {
            y[i * (unitsWithTimeOuts == 1 ? 1 : 50)] = 1000 + i;
        }
        AugustResult result = test(
                        inUnits(Data.NORMAL.draw(random, 5000), 0, 50),
                        inUnits(y, 100, 50),
                        Depth.BROAD,
                        PValueMethod.AUTOMATIC)
                .result();
        assertEquals(significant, result.pValue() < 0.01, "p = " + result.pValue());
        assertTrue(!significant || result.decidedBy() == DecidingPart.ENDS);
    }

    @Test
    void multiplyingTheWeightsChangesNothing() {
        Random random = new Random(5);
        double[] x = Data.ROUNDED.draw(random, 200);
        double[] y = Data.ROUNDED.draw(random, 200);
        double[] weights = random.doubles(200, 0.5, 5).toArray();
        double[] huge = Arrays.stream(weights).map(w -> w * 1e200).toArray();
        DesignResult<AugustResult> small = test(
                new Rows(x, null, weights, null),
                new Rows(y, null, weights, null),
                Depth.BROAD,
                PValueMethod.AUTOMATIC);
        DesignResult<AugustResult> large =
                test(new Rows(x, null, huge, null), new Rows(y, null, huge, null), Depth.BROAD, PValueMethod.AUTOMATIC);
        assertEquals(small.result().pValue(), large.result().pValue(), 1e-9);
        double sum = Arrays.stream(weights).sum();
        assertEquals(sum * sum / Arrays.stream(weights).map(w -> w * w).sum(), large.effectiveX(), 1e-9);
    }

    @Test
    void unitsOfBothKindsAddTheirEvidence() {
        Random random = new Random(6);
        double[] x = Data.NORMAL.draw(random, 203);
        double[] y = plus(new double[203], 0.5, 1, random);
        int[] unitsOfY =
                IntStream.range(0, 203).map(row -> row < 3 ? row : 1000 + row).toArray();
        AugustResult mixed = test(
                        inUnits(x, 0, 1), new Rows(y, unitsOfY, null, null), Depth.BROAD, PValueMethod.AUTOMATIC)
                .result();
        assertTrue(mixed.pValue() < 0.001, "p = " + mixed.pValue());
        assertEquals(List.of(), mixed.warnings());
        AugustResult dropOuts = test(
                        inUnits(x, 0, 1), inUnits(Arrays.copyOf(y, 30), 0, 1), Depth.BROAD, PValueMethod.AUTOMATIC)
                .result();
        assertTrue(dropOuts.warnings().get(0).startsWith("173 units have rows in just one sample"));
    }

    @ParameterizedTest
    @EnumSource(Data.class)
    void unchangedPairsDoNotDiffer(Data data) {
        Rows rows = inUnits(data.draw(new Random(7), 100), 0, 1);
        assertEquals(
                1,
                test(rows, rows, Depth.BROAD, PValueMethod.AUTOMATIC).result().pValue());
    }

    @Test
    void methodsThatDoNotSuitAreRefusedByName() {
        double[] values = {1, 2, 3, 4};
        Rows pairs = inUnits(values, 0, 1);
        Rows weighted = new Rows(values, null, values, null);
        assertTrue(refusal(() -> test(pairs, pairs, Depth.BROAD, PValueMethod.EXACT))
                .startsWith("Exact p-values"));
        assertTrue(refusal(() -> test(weighted, weighted, Depth.BROAD, PValueMethod.PERMUTATION))
                .startsWith("Permutation p-values"));
    }

    /** The expected values are R's, from reference/design_reference.R, which makes the same rows. Ours bins the
     * rarest values together, and centres the sandwich at the pooled mean where survey uses the mean of each sample. */
    @ParameterizedTest
    @CsvSource({"blocks, 0.02573638564, 1e-5", "clusters, 0.276305205, 0.05", "weights, 0.3055854717, 0.05"})
    void depthOneAgreesWithCoinAndSurvey(String design, double expected, double relativeTolerance) {
        List<Rows> samples = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            int shift = side;
            int[] rows = IntStream.range(0, 1800)
                    .filter(i -> (design.equals("blocks") ? i % 3 / 2 : i / 3 % 2) == shift)
                    .toArray();
            samples.add(new Rows(
                    IntStream.of(rows)
                            .mapToDouble(i -> i * i % 31 + i / 3 * 7 % 23 + shift)
                            .toArray(),
                    IntStream.of(rows).map(i -> i / 3).toArray(),
                    design.equals("weights")
                            ? IntStream.of(rows).mapToDouble(i -> 1 + i % 5).toArray()
                            : null,
                    null));
        }
        double p = test(samples.get(0), samples.get(1), Depth.ONE, PValueMethod.ASYMPTOTIC)
                .result()
                .pValue();
        assertEquals(expected, p, relativeTolerance * expected);
    }
}
