package org.august.core.multivariate;

import static org.august.core.Refusals.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.august.core.Depth;
import org.august.core.InvalidInputException;
import org.august.core.MissingValues;
import org.august.core.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class MultivariateInputTest {
    private static final MultivariateTest TEST = MultivariateTest.withDefaults().withDraws(99);

    private final Random random = new Random(1);
    private final double[][] x = Clouds.normal(random, 40, 2);
    private final double[][] y = Clouds.normal(random, 50, 2);

    @Test
    void dropsAndCountsRowsWithAMissingOrInfiniteValue() {
        double[][] gappy = Clouds.join(
                x, new double[] {Double.NaN, 1}, new double[] {1, Double.POSITIVE_INFINITY}, new double[] {-1 / 0.0, 0
                });
        MultivariateResult result = test(gappy, y);
        assertEquals(
                List.of(40L, 3L, 0L),
                List.of(
                        result.test().nX(),
                        result.test().missingX(),
                        result.test().missingY()));
        assertEquals(test(x, y).test().significance(), result.test().significance());
        assertRefused(
                () -> TEST.withMissingValues(MissingValues.FAIL).test(gappy, y),
                "the first sample has 3 with a missing or infinite value");
    }

    @Test
    void negativeZeroIsZeroAndUnionsAddUp() {
        MultivariateSample sample = MultivariateSample.of(new double[][] {{0.0, 1}, {-0.0, 1}, {Double.NaN, 1}});
        MultivariateSample twice = MultivariateSample.union(List.of(sample, sample));
        assertEquals(1, twice.distinctCount());
        assertEquals(4, twice.size());
        assertEquals(2, twice.missing());
    }

    @Test
    void namesAndDropsAConstantColumn() {
        assertThirdDropped(row -> 0.1, "The column \"c\" is constant, so it was left out.");
    }

    @Test
    void aColumnThatVariesOnlyByRoundingIsConstant() {
        assertThirdDropped(row -> row[0] > 0 ? 0.3 : 0.1 + 0.2, "The column \"c\" is constant, so it was left out.");
    }

    @Test
    void namesAndDropsACollinearColumn() {
        String ofBoth = "The column \"c\" is a linear function of \"a\" and \"b\" (collinear), so it was left out.";
        assertThirdDropped(row -> row[0] + row[1], ofBoth);
        assertThirdDropped(row -> 1e12 * (row[0] - 3 * row[1]), ofBoth);
        assertThirdDropped(row -> 1e12 + row[0] + row[1], ofBoth);
        assertThirdDropped(row -> Math.rint(1e6 * (row[0] + row[1])) / 1e6, ofBoth);
        assertThirdDropped(
                row -> 32 + 1.8 * row[1],
                "The column \"c\" is a linear function of \"b\" (collinear), so it was left out.");
    }

    @Test
    void keepsAColumnThatIsOnlyHighlyCorrelated() {
        double[][] first = Clouds.normal(random, 40, 3);
        double[][] second = Clouds.normal(random, 40, 3);
        ToDoubleFunction<double[]> close = row -> row[0] + 1e-4 * row[2];
        MultivariateResult result = test(withThird(first, close), withThird(second, close));
        assertEquals(List.of(), result.test().warnings());
        assertEquals(test(first, second).statistic(), result.statistic(), 1e-12);
    }

    @Test
    void refusesWhenFewerThanTwoColumnsAreLeft() {
        double[][] twins = Clouds.map(x, row -> new double[] {row[0], 2 * row[0]});
        assertRefused(() -> test(twins, twins), "\"b\" is a linear function of \"a\"", "only \"a\"", "two-sample test");
        double[][] zeros = new double[10][2];
        assertRefused(() -> test(zeros, zeros), "\"a\" is constant", "\"b\" is constant", "no column to test");
    }

    @Test
    void refusesAColumnThatIsConstantOrCollinearInOneSampleOnly() {
        double[][] varied = Clouds.normal(random, 50, 3);
        assertRefused(() -> test(withThird(x, row -> 0.1), varied), "\"c\" is constant in old", "Leave the column out");
        assertRefused(
                () -> test(varied, withThird(x, row -> row[0] - row[1])),
                "\"c\" is a linear function of \"a\" and \"b\" (collinear) in new");
        assertRefused(() -> test(withThird(x, row -> 1), withThird(y, row -> 2)), "\"c\" is constant in old");
    }

    @Test
    void refusesTooFewRowsAndWarnsOfFew() {
        double[][] many = Clouds.normal(random, 60, 10);
        assertRefused(
                () -> test(many, Clouds.normal(random, 11, 10)),
                "new has 11 complete rows, and 10 columns need at least 12");
        assertTrue(test(many, Clouds.normal(random, 12, 10))
                .test()
                .warnings()
                .get(0)
                .contains("only 12 rows of new"));
        assertRefused(() -> test(new double[][] {{1, Double.NaN}}, y), "old has 0, besides 1 with a missing");
        assertRefused(() -> TEST.test(new double[0][], y), "no rows");
    }

    @Test
    void refusesAValueThatNoCovarianceSurvives() {
        assertRefused(
                () -> test(Clouds.join(x, new double[] {1, -Double.MAX_VALUE}), y),
                "\"b\" holds the value -1.79769e308");
        assertRefused(() -> test(Clouds.join(x, new double[] {3.4e38, 3.4e38}), y), "holds the value 3.4e38");
        assertEquals(
                41, test(Clouds.join(x, new double[] {3.4e38, 0}), y).test().nX());
    }

    @Test
    void choosesAndLowersTheDepth() {
        assertEquals(2, test(x, y).test().depth());
        assertEquals(1, test(Clouds.normal(random, 13, 2), y).test().depth());
        MultivariateResult lowered = TEST.withDepth(6).test(x, y);
        assertEquals(4, lowered.test().depth());
        assertTrue(lowered.test().warnings().get(0).contains("Depth 4 was used instead"));
        assertRefused(() -> TEST.withDepth(Depth.ALL), "cannot try all depths");
    }

    @Test
    void refusesMalformedRowsAndWhatIsPastTheLimits() {
        assertRefused(() -> TEST.test(new double[5][1], y), "at least two columns");
        assertRefused(() -> new MultivariateSampleBuilder(101), "at most 100 columns");
        assertRefused(() -> TEST.test(Clouds.join(x, new double[3]), y), "3 values where 2 are expected");
        assertRefused(() -> TEST.test(x, new double[9][3]), "the same columns");
        assertRefused(() -> new MultivariateSampleBuilder(2).add(new double[2], -1), "negative");
        MultivariateSampleBuilder builder = new MultivariateSampleBuilder(100);
        double[] row = new double[100];
        for (row[0] = 0; row[0] < 50_000; row[0]++) {
            builder.add(row);
        }
        assertRefused(() -> builder.add(row), "more than 50,000 different rows");
    }

    /** Tiny, tied and wildly scaled tables must give a refusal or a result whose numbers are all finite. */
    @Test
    void awkwardTablesNeverGiveAMeaninglessNumber() {
        double[] values = {0, 0, 0, 1, 1, 2, 0.1, -1e-9, 1e9, 1e15, 1e-200, 1e60, Double.MIN_VALUE, Double.NaN};
        int ran = 0;
        for (int trial = 0; trial < 1500; trial++) {
            int columns = 2 + random.nextInt(3);
            int kinds = 4 + random.nextInt(values.length - 3);
            double[][] first = Clouds.of(4 + random.nextInt(20), columns, () -> values[random.nextInt(kinds)]);
            double[][] second = Clouds.of(4 + random.nextInt(20), columns, () -> values[random.nextInt(kinds)]);
            try {
                MultivariateResult result = TEST.withDraws(19).test(first, second);
                String finding = result.finding("old", "new", true);
                assertTrue(result.pValue() > 0 && result.pValue() <= 1 && result.statistic() <= 1);
                assertTrue(!result.toString().contains("NaN") && !finding.contains("NaN"), result::toString);
                ran++;
            } catch (InvalidInputException refusal) {
                assertTrue(refusal.getMessage().endsWith("."));
            }
        }
        assertTrue(ran > 700, ran + " ran");
    }

    private void assertThirdDropped(ToDoubleFunction<double[]> third, String warning) {
        MultivariateResult result = test(withThird(x, third), withThird(y, third));
        assertEquals(List.of(warning), result.test().warnings());
        assertEquals(List.of("a", "b"), result.columns());
        assertEquals(test(x, y).statistic(), result.statistic());
        assertEquals(test(x, y).pValue(), result.pValue());
    }

    private static double[][] withThird(double[][] rows, ToDoubleFunction<double[]> third) {
        return Clouds.map(rows, row -> new double[] {row[0], row[1], third.applyAsDouble(row)});
    }

    private static MultivariateResult test(double[][] first, double[][] second) {
        List<String> names = List.of("abcdefghij".substring(0, first[0].length).split(""));
        return TEST.test(
                names, "old", MultivariateSample.of(first), "new", MultivariateSample.of(second), Progress.NONE);
    }

    private static void assertRefused(Executable action, String... parts) {
        String message = refusal(action);
        for (String part : parts) {
            assertTrue(message.contains(part), message);
        }
    }
}
