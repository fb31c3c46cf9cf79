package org.august.core;

import static org.august.core.Refusals.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.august.core.multivariate.MultivariateTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BroadTestTest {
    private static final AugustTest BROAD = AugustTest.withDefaults().withDepth(Depth.BROAD);

    @ParameterizedTest
    @CsvSource({"5000, 40, ASYMPTOTIC", "400, 16, PERMUTATION"})
    void aFewExtremeValuesAreFoundAtTheEnds(int size, int extremes, PValueMethod method) {
        Random random = new Random(1);
        double[] x = Data.NORMAL.draw(random, size);
        double[] y = Data.NORMAL.draw(random, size);
        Arrays.setAll(y, i -> i < extremes ? 100 + i : y[i]);
        AugustResult paper = AugustTest.withDefaults().test(x, y);
        AugustResult broad = BROAD.test(x, y);
        assertTrue(paper.pValue() > 0.05, "the paper's p = " + paper.pValue());
        assertTrue(broad.pValue() < 0.01, "p = " + broad.pValue());
        assertEquals(method, broad.significance().method());
        assertEquals(DecidingPart.ENDS, broad.decidedBy());
        assertEquals(paper.statistic(), broad.statistic(), 1e-12);
        assertEquals(3, broad.depth());
    }

    @ParameterizedTest
    @CsvSource({"100", "2000"})
    void aShiftShowsTheAutomaticDepthAndFineStructureTheFinest(int size) {
        Random random = new Random(2);
        double[] x = Data.NORMAL.draw(random, size);
        double[] shifted =
                Arrays.stream(Data.NORMAL.draw(random, size)).map(v -> v + 1).toArray();
        AugustResult shift = BROAD.test(x, shifted);
        assertEquals(DecidingPart.SHIFT, shift.decidedBy());
        List<Symmetry> expected = AugustTest.withDefaults().test(x, shifted).symmetries();
        for (int j = 0; j < expected.size(); j++) {
            assertEquals(
                    expected.get(j).adjustedPValue(), shift.symmetries().get(j).adjustedPValue(), 1e-9);
        }
        double[] hollow = Arrays.stream(Data.NORMAL.draw(random, size))
                .map(v -> Math.abs(v) < 0.5 ? v + Math.copySign(0.5, v) : v)
                .toArray();
        AugustResult shape = BROAD.test(x, hollow);
        assertEquals(DecidingPart.SHAPE, shape.decidedBy());
        assertEquals(15, shape.symmetries().size());
    }

    /** With an exact p-value, the splits whose p-value is at most any one's must have just that probability. */
    @Test
    void theExactPValueIsUniformOverAllSplits() {
        long[] sizes = {4, 20, 30, 6};
        double[] values = {1, 2, 3, 4};
        TestSeries series = BROAD.series();
        List<double[]> splits = new ArrayList<>();
        // X takes 16 of the 60 values. The code counts through its shares of three groups, and the fourth gives the
        // rest.
        for (int code = 0; code < 5 * 21 * 7; code++) {
            long[] taken = {code % 5, code / 5 % 21, 0, code / 105};
            taken[2] = 16 - taken[0] - taken[1] - taken[3];
            if (taken[2] >= 0) {
                long[] rest = IntStream.range(0, 4)
                        .mapToLong(g -> sizes[g] - taken[g])
                        .toArray();
                double ways = 1 / CombinatoricsUtils.binomialCoefficientDouble(60, 16);
                for (int g = 0; g < 4; g++) {
                    ways *= CombinatoricsUtils.binomialCoefficientDouble((int) sizes[g], (int) taken[g]);
                }
                AugustResult result = series.test(Sample.ofCounts(values, taken), Sample.ofCounts(values, rest));
                splits.add(new double[] {result.pValue(), ways});
            }
        }
        for (double[] split : splits) {
            double asSmall = splits.stream()
                    .filter(other -> other[0] <= split[0] * (1 + 1e-9))
                    .mapToDouble(other -> other[1])
                    .sum();
            assertEquals(split[0], asSmall, 1e-9 * asSmall);
        }
    }

    @ParameterizedTest
    @CsvSource({"NORMAL, 3, 60", "FIVE_POINT, 16, 70", "RARE_VALUES, 200, 250"})
    void permutationsAgreeWithEnumeration(Data data, int m, int n) {
        Random random = new Random(m);
        double[] x = data.draw(random, m);
        double[] y = data.draw(random, n);
        PValue drawn =
                BROAD.withPValueMethod(PValueMethod.PERMUTATION).test(x, y).significance();
        assertEquals(
                BROAD.withPValueMethod(PValueMethod.EXACT).test(x, y).pValue(),
                drawn.value(),
                4 * drawn.monteCarloError());
    }

    @ParameterizedTest
    @EnumSource(Data.class)
    void swappingCountingAndThreadsChangeNothing(Data data) {
        Random random = new Random(3);
        for (int[] sizes : new int[][] {{3, 3}, {70, 70}, {20, 300}, {900, 700}}) {
            double[] x = data.draw(random, sizes[0]);
            double[] y = data.draw(random, sizes[1]);
            AugustTest test = BROAD.withDraws(299);
            AugustResult result = test.withThreads(1).test(x, y);
            assertEquals(result.significance(), test.withThreads(3).test(y, x).significance());
            long[] ones = new long[x.length];
            Arrays.fill(ones, 1);
            assertEquals(result, test.test(Sample.ofCounts(x, ones), Sample.of(y)));
        }
    }

    @ParameterizedTest
    @CsvSource({"AUTOMATIC", "PERMUTATION"})
    void thirtyExtremesAmongATrillionAreFound(PValueMethod method) {
        long many = 300_000_000_000L;
        Sample x = Sample.ofCounts(new double[] {1, 2, 3}, new long[] {many, many, many});
        Sample y = Sample.ofCounts(new double[] {1, 2, 3, 9}, new long[] {many, many, many, 30});
        AugustResult result = BROAD.withPValueMethod(method).withDraws(999).test(x, y);
        assertEquals(DecidingPart.ENDS, result.decidedBy());
        // Fisher's p-value is 2 / 2^30, and the ends have two fifths of the weight.
        assertEquals(method == PValueMethod.PERMUTATION ? 1e-3 : 5 / Math.pow(2, 30), result.pValue(), 1e-13);
    }

    @Test
    void equalConstantsDoNotDiffer() {
        AugustResult result = BROAD.test(new double[100], new double[100]);
        assertEquals(1, result.pValue());
        assertEquals(3, result.depth());
    }

    @Test
    void theJointTestRefusesItByName() {
        assertTrue(refusal(() -> MultivariateTest.withDefaults().withDepth(Depth.parse("Broad")))
                .startsWith("The broad test is for one column"));
    }
}
