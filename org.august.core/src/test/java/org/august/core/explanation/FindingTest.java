package org.august.core.explanation;

import static org.august.core.explanation.Cases.explain;
import static org.august.core.explanation.Cases.scale;
import static org.august.core.explanation.Cases.sequence;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.august.core.InvalidInputException;
import org.august.core.Sample;
import org.august.core.outcome.Finding;
import org.junit.jupiter.api.Test;

/** The expected shares can be read off the counts and sequences that each test starts from. */
class FindingTest {
    private static final Names GROUPS = new Names("score", "new", "old");
    private static final Names COLUMNS = new Names("", "after", "before");

    @Test
    void aShift() {
        Explanation explanation = explain(sequence(1, 1, 80), sequence(21, 1, 80), 3);
        assertEquals(
                "score tends to be lower for new than for old: 61% of new lies below 50, against 36% of old.",
                explanation.finding(GROUPS, true));
        assertEquals(
                "before tends to be higher than after: 63% of before lies above 50, against 38% of after.",
                explanation.finding(COLUMNS, true, Side.X));
    }

    @Test
    void aWiderSpreadOnAFivePointScale() {
        Explanation explanation = explain(scale(35, 10, 10, 10, 35), scale(5, 30, 30, 30, 5), 3);
        assertEquals(
                "after is more often at either end than before: 70% of after lies below 2 or above 4, against 10% of before.",
                explanation.finding(COLUMNS, true));
    }

    @Test
    void aConstantAgainstAVaryingSample() {
        Explanation explanation = explain(sequence(3, 0, 40), sequence(1, 0.125, 33), 3);
        assertEquals(
                "after is more often 3 than before: 100% of after is 3, against 3% of before. Every value of after is 3.",
                explanation.finding(COLUMNS, true, Side.X));
    }

    @Test
    void tiedValuesWithEndlessDigitsAreRounded() {
        double[] thirds = {1.0 / 3, 2.0 / 3, 4.0 / 3};
        Explanation explanation = explain(
                Sample.ofCounts(thirds, new long[] {60, 20, 20}), Sample.ofCounts(thirds, new long[] {30, 40, 30}), 3);
        assertEquals(
                "after tends to be lower than before: 60% of after is about 0.3333, against 30% of before.",
                explanation.finding(COLUMNS, true));
    }

    @Test
    void completeSeparation() {
        assertEquals(
                "after is lower than before, with no overlap: 100% of after lies below 100, against none of before.",
                explain(sequence(0.123, 1, 40), sequence(105.321, 1, 40), 3).finding(COLUMNS, true));
    }

    @Test
    void crossingDistributionsAreNotCalledLowerOrHigher() {
        Explanation explanation = explain(scale(0, 70, 0, 0, 30), scale(25, 25, 25, 25, 0), 1);
        assertFalse(explanation.finding(COLUMNS, true).contains("tends"), explanation.finding(COLUMNS, true));
    }

    @Test
    void noStoryWithoutSignificance() {
        Explanation explanation = explain(sequence(1, 1, 80), sequence(21, 1, 80), 3);
        assertEquals("No difference in score was detected between new and old.", explanation.finding(GROUPS, false));
        assertEquals("No difference was detected between after and before.", explanation.finding(COLUMNS, false));
    }

    @Test
    void aSmallDifferenceInHugeSamplesIsCalledSmall() {
        assertEquals(
                "before tends to be higher than after: 50.00% of before is 2, against 49.96% of after."
                        + " The difference is small, though samples this large reveal it.",
                explain(scale(500_400_000_000L, 499_600_000_000L), scale(500_000_000_000L, 500_000_000_000L), 3)
                        .finding(COLUMNS, true));
    }

    @Test
    void aRareValueThatTriplesIsNotCalledSmall() {
        assertEquals(
                "after is more often 2 than before: 3,000 values of after (0.30%) are 2, against 1,000 of before (0.10%).",
                explain(scale(997_000, 3_000), scale(999_000, 1_000), 3).finding(COLUMNS, true));
    }

    @Test
    void boundsStayShortInLargeContinuousSamples() {
        Random random = new Random(7);
        String finding = explain(
                        Cases.draw(200_000, () -> 170 + 9 * random.nextGaussian()),
                        Cases.draw(200_000, () -> 173.3 + 9 * random.nextGaussian()),
                        3)
                .finding(COLUMNS, true);
        assertTrue(finding.matches(".*: 50% of after lies below 170, against 36% of before\\."), finding);
    }

    @Test
    void bareGroupLabelsAreGivenTheirColumn() {
        assertEquals(new Names("visits", "poor = 1", "poor = 0"), Names.ofGroups("visits", "poor", "1", "0"));
        assertEquals(new Names("mass", "Adelie", "kind = true"), Names.ofGroups("mass", "kind", "Adelie", "true"));
    }

    @Test
    void aResultOfOtherSamplesIsRefused() {
        Sample x = scale(20, 20);
        Sample y = scale(30, 30);
        assertThrows(
                InvalidInputException.class,
                () -> Explanation.of(y, x, explain(x, y, 2).result()));
    }

    private static double[] normals(int seed, int size, double mean) {
        Random random = new Random(seed);
        return DoubleStream.generate(() -> mean + 10 * random.nextGaussian())
                .limit(size)
                .toArray();
    }

    private static double[] withFirst(int count, IntToDoubleFunction value, double[] values) {
        IntStream.range(0, count).forEach(i -> values[i] = value.applyAsDouble(i));
        return values;
    }

    private static Explanation timeOuts(double mean) {
        return explain(withFirst(40, i -> 2100 + 50 * i, normals(1, 5000, mean)), normals(2, 5000, 55), 3);
    }

    @Test
    void aFewTimeOutsAreCountedAndNeverCalledSmall() {
        Finding finding = timeOuts(55).finding(GROUPS, true, Side.Y, 0);
        assertEquals(
                "score is more often very high for new than for old: 40 values of new (0.8%) lie above 2000, against none of old.",
                finding.text());
        assertEquals(0.008, finding.shareX().orElseThrow());
        assertEquals(0, finding.shareY().orElseThrow());
        assertFalse(timeOuts(55).contrast(Side.Y).small());
    }

    @Test
    void timeOutsAreToldBesidesAShift() {
        String finding = timeOuts(65).finding(COLUMNS, true);
        assertTrue(finding.startsWith("after tends to be higher than before: "), finding);
        assertTrue(
                finding.endsWith(" Also, 40 values of after (0.8%) lie above 2000, against none of before."), finding);
    }

    @Test
    void timeOutsKeepASmallGapFromBeingNegligible() {
        assertEquals(
                "No difference was detected between after and before overall, but they are not alike: 40 values of after"
                        + " (0.8%) lie above 2000, against none of before.",
                timeOuts(55).finding(COLUMNS, false, Side.Y, 0.1).text());
    }

    @Test
    void aCodeForUnknownIsNamedWhetherCommonOrRare() {
        Explanation common = explain(withFirst(30, i -> -999, normals(1, 100, 50)), normals(2, 100, 50), 3);
        assertEquals(
                "after is more often -999 than before: 30% of after is -999, against none of before.",
                common.finding(COLUMNS, true));
        assertEquals(30, common.histogram().bins().get(0).countX(), "The code stays out of the histogram's scale");
        assertEquals(
                "before is more often -999 than after: 25 values of before (0.5%) are -999, against none of after.",
                explain(normals(2, 5000, 50), withFirst(25, i -> -999, normals(1, 5000, 50)), 3)
                        .finding(COLUMNS, true));
    }

    @Test
    void aCapIsNamed() {
        double[] capped = DoubleStream.of(sequence(1, 1, 200))
                .map(value -> Math.min(value, 161))
                .toArray();
        assertEquals(
                "after is more often 161 than before: 20% of after is 161, against 1% of before. No value of after is"
                        + " higher, though some of before are.",
                explain(capped, sequence(1, 1, 200), 3).finding(COLUMNS, true));
    }

    @Test
    void nearSeparationIsNotUnderstated() {
        assertEquals(
                "after tends to be lower than before: 99% of after lies below 100, against 4% of before.",
                explain(sequence(1, 1, 100), sequence(96, 1, 100), 3).finding(COLUMNS, true));
    }

    @Test
    void aYesOrNoColumnQuotesItsRarerValue() {
        assertEquals(
                "after tends to be higher than before: 30% of after is 2, against 20% of before.",
                explain(scale(700, 300), scale(800, 200), 3).finding(COLUMNS, true));
    }

    @Test
    void aFindingSaysWhenOneRangeIsNotTheWholeStory() {
        String finding = explain(scale(15, 10, 15, 10, 15, 10, 15, 10), scale(10, 15, 10, 15, 10, 15, 10, 15), 3)
                .finding(COLUMNS, true);
        assertTrue(finding.endsWith(" They differ in other ranges too."), finding);
    }

    @Test
    void aShiftOnAShortScaleKeepsItsDirection() {
        assertEquals(
                "after tends to be higher than before: 95% of after lies above 2, against 65% of before.",
                explain(scale(0, 5, 45, 35, 15), scale(3, 32, 40, 20, 5), 3).finding(COLUMNS, true));
    }
}
