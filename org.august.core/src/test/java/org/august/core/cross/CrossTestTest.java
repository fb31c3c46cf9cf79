package org.august.core.cross;

import static org.august.core.Refusals.assertRefused;
import static org.august.core.cross.Rows.each;
import static org.august.core.cross.Rows.linked;
import static org.august.core.cross.Rows.normal;
import static org.august.core.cross.Rows.term;
import static org.august.core.multivariate.Clouds.map;
import static org.august.core.multivariate.Clouds.pick;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.august.core.MissingValues;
import org.august.core.PValueMethod;
import org.august.core.Progress;
import org.august.core.cross.Term.Kind;
import org.august.core.explanation.Names;
import org.august.core.explanation.Side;
import org.august.core.outcome.ValueScale;
import org.junit.jupiter.api.Test;

/** The cross test's p-values, what they must not depend on, and awkward input. */
class CrossTestTest {
    private static final CrossTest TEST = CrossTest.withDefaults().withDraws(499);
    private static final CrossTest LIMIT = TEST.withPValueMethod(PValueMethod.ASYMPTOTIC);

    private static CrossResult test(CrossTest test, CrossSample x, CrossSample y, Progress progress) {
        List<ValueScale> scales = Collections.nCopies(2, ValueScale.NUMBERS);
        return test.test(List.of("column 1", "column 2"), scales, new Names("", "X", "Y"), x, y, progress);
    }

    /**
     * From SciPy, with z = zscore(norm.ppf((rankdata(pooled, axis=0) - 0.5) / 12)). A score is the sum over X of a
     * standardised feature, divided by sqrt(36 / 11). Equal sizes leave the tails uncorrected.
     */
    @Test
    void termsAgreeWithSciPy() {
        double[][] x = {{1, 4}, {2, 4}, {3, 7}, {3, 1}, {5, 2}, {8, 9}};
        double[][] y = {{4, 3}, {6, 5}, {7, 5}, {9, 8}, {10, 0}, {11, 6}};
        CrossResult result = LIMIT.test(x, y);
        assertEquals(-2.21629886, term(result, Kind.LOCATION, 0).score().orElseThrow(), 1e-7);
        assertEquals(Math.log10(0.92531121), term(result, Kind.LOCATION, 1).log10PValue(), 1e-7);
        assertEquals(0.09697048830, term(result, Kind.ENDS, 0).score().orElseThrow(), 1e-9);
        // chi2.sf of the Mahalanobis length of the two sums.
        assertEquals(
                Math.log10(0.07489100067),
                term(result, Kind.LOCATIONS_GIVEN_OTHERS).log10PValue(),
                1e-7);
    }

    /** The oracle lists all 70 splits. The mirror image of the observed one ties with it, and must count as a hit. */
    @Test
    void permutationsReachTheExactPValue() {
        double[][] rows = {{1, 2}, {2, 1}, {3, 4}, {4, 3}, {11, 12}, {12, 11}, {13, 14}, {14, 13}};
        CrossResult result = TEST.withDraws(19_999).test(pick(rows, 0b1111), pick(rows, ~0b1111));
        long asExtreme = IntStream.range(0, 1 << rows.length)
                .filter(split -> Integer.bitCount(split) == 4)
                .filter(split ->
                        LIMIT.test(pick(rows, split), pick(rows, ~split)).statistic() > result.statistic() - 1e-9)
                .count();
        assertEquals(
                (double) asExtreme / 70,
                result.pValue(),
                4 * result.significance().monteCarloError());
    }

    @Test
    void thePValueDependsOnlyOnTheRanks() {
        double[][] x = each(normal(1, 40, 3), value -> Math.rint(3 * value));
        double[][] y = each(linked(2, 55, 3, 0.4), value -> Math.rint(3 * value));
        List<double[]> shuffled = new ArrayList<>(List.of(x));
        Collections.shuffle(shuffled, new Random(1));
        for (CrossTest test : List.of(TEST, LIMIT)) {
            CrossResult result = test.withThreads(1).test(x, y);
            assertEquals(result, test.withThreads(3).test(shuffled.toArray(double[][]::new), y));
            assertEquals(result.significance(), test.test(y, x).significance());
            assertEquals(
                    result.significance(),
                    test.test(each(x, Math::exp), each(y, Math::exp)).significance());
        }
    }

    @Test
    void aLargeRunDoesNotDependOnTheThreads() {
        double[][] x = normal(1, 9000, 6);
        double[][] y = linked(2, 9000, 6, 0.02);
        assertEquals(TEST.withThreads(1).test(x, y), TEST.withThreads(3).test(x, y));
    }

    @Test
    void countsGiveTheResultOfTheExpandedRows() {
        double[][] y = normal(2, 30, 2);
        CrossSample.Builder counted = new CrossSample.Builder(2);
        List<double[]> expanded = new ArrayList<>();
        for (double[] row : normal(1, 12, 2)) {
            counted.add(row, expanded.size() % 4 + 1);
            expanded.addAll(Collections.nCopies(expanded.size() % 4 + 1, row));
        }
        assertEquals(
                TEST.test(expanded.toArray(double[][]::new), y),
                test(TEST, counted.build(), CrossSample.of(y), Progress.NONE));
    }

    @Test
    void hugeCountsReachTheFarTail() {
        CrossSample.Builder x = new CrossSample.Builder(2);
        CrossSample.Builder y = new CrossSample.Builder(2);
        for (int cell = 0; cell < 4; cell++) {
            double[] row = {cell & 1, cell >> 1};
            x.add(row, 1_000_000_000_000L);
            y.add(row, row[0] == row[1] ? 1_001_000_000_000L : 999_000_000_000L);
        }
        CrossResult result = test(CrossTest.withDefaults(), x.build(), y.build(), Progress.NONE);
        // The share of equal values differs by 0.0005, with a variance of 0.25 * 2 / 4e12, so z^2 is 2e6.
        assertEquals(-1e6 / Math.log(10), result.significance().log10(), 10);
        assertEquals(Double.MIN_NORMAL, result.pValue());
        assertEquals(Kind.TOGETHER, result.terms().get(0).kind());
    }

    @Test
    void theAutomaticMethodUsesTheLimitOnlyWhereItIsAccurate() {
        double[][] x = normal(1, 600, 2);
        double[][] y = normal(2, 600, 2);
        assertEquals(PValueMethod.ASYMPTOTIC, TEST.test(x, y).significance().method());
        assertEquals(
                PValueMethod.PERMUTATION,
                TEST.test(Arrays.copyOf(x, 200), y).significance().method());
        double[][] rare = each(x, value -> value > 2 ? 1 : 0);
        double[][] otherRare = each(y, value -> value > 2 ? 1 : 0);
        assertEquals(
                PValueMethod.PERMUTATION,
                TEST.test(rare, otherRare).significance().method());
        assertTrue(LIMIT.test(rare, otherRare).warnings().get(0).contains("Choose the automatic"));
    }

    /** One of 11 marked rows falls among 20 of 2,020 in a tenth of all splits, though it is 2.7 standard errors. */
    @Test
    void theLimitIsNotFooledByARareValue() {
        double[][] x = new double[20][2];
        double[][] y = new double[2000][2];
        x[0] = new double[] {1, 1};
        Arrays.fill(y, 0, 10, x[0]);
        assertTrue(LIMIT.test(x, y).pValue() > 0.1);
    }

    @Test
    void takesConstantCollinearAndBinaryColumnsAndInfinities() {
        double[][] x = map(normal(1, 40, 2), row -> awkward(row, 0));
        double[][] y = map(normal(2, 40, 2), row -> awkward(row, 1.5));
        for (CrossTest test : List.of(TEST, LIMIT)) {
            CrossResult result = test.test(x, y);
            assertEquals(List.of("column 1", "column 3", "column 4", "column 5", "column 6"), result.columns());
            assertTrue(result.warnings().get(0).startsWith("\"column 2\" has one value"));
            assertTrue(result.pValue() <= 0.002);
            assertTrue(result.terms().stream().noneMatch(term -> term.kind().isOfPair() && term.standsOut()));
            assertTrue(test.test(x, x).pValue() > 0.9);
        }
    }

    private static double[] awkward(double[] row, double shift) {
        double value = row[0] + shift;
        return new double[] {
            value, 7, -2 * value, row[1] > 0 ? 1 : 0, shift, row[1] > 1 ? Double.POSITIVE_INFINITY : row[1]
        };
    }

    @Test
    void takesMoreColumnsThanRowsAndASingleVaryingOne() {
        double[][] x = normal(1, 6, 30);
        assertTrue(TEST.test(x, each(normal(2, 6, 30), value -> value + 1.5)).pValue() < 0.02);
        assertTrue(TEST.test(x, normal(2, 6, 30)).pValue() > 0.05);
        double[][] low = map(normal(1, 20, 1), row -> new double[] {0, row[0]});
        double[][] high = map(low, row -> new double[] {0, row[1] + 3});
        String finding =
                TEST.test(low, high).finding(new Names("", "X", "Y"), true).text();
        assertTrue(finding.startsWith("X and Y clearly differ in the one column that varies."), finding);
    }

    @Test
    void dropsIncompleteRowsOrRefusesThem() {
        double[][] x = normal(1, 10, 2);
        x[3][1] = Double.NaN;
        CrossResult result = TEST.test(x, normal(2, 10, 2));
        assertEquals(List.of(9L, 1L, 0L), List.of(result.size(Side.X), result.missing(Side.X), result.missing(Side.Y)));
        assertRefused("1 with a missing value", () -> TEST.withMissingValues(MissingValues.FAIL)
                .test(x, x));
    }

    @Test
    void refusesWhatItCannotTest() {
        assertRefused("at most 100 columns", () -> new CrossSample.Builder(101));
        assertRefused("at least two columns", () -> new CrossSample.Builder(1));
        assertRefused("no exact p-value", () -> TEST.withPValueMethod(PValueMethod.EXACT));
        assertRefused("Too few complete rows", () -> TEST.test(normal(1, 2, 2), normal(2, 9, 2)));
        assertRefused("the same columns", () -> TEST.test(normal(1, 9, 2), normal(2, 9, 3)));
        assertRefused("All rows of both samples are equal", () -> TEST.test(new double[5][2], new double[5][2]));
    }

    @Test
    void canBeCancelled() {
        Progress cancelled = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        CrossSample sample = CrossSample.of(normal(1, 20, 2));
        assertThrows(CancellationException.class, () -> test(TEST, sample, sample, cancelled));
    }
}
