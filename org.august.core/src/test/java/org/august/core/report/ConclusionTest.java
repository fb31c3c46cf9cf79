package org.august.core.report;

import static org.august.core.Refusals.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.august.core.AugustResult;
import org.august.core.AugustTest;
import org.august.core.Sample;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Names;
import org.august.core.outcome.Conclusion;
import org.junit.jupiter.api.Test;

/** The gaps can be read off the counts of the values 0 and 1. With a million a side, an interval is 0.4 points wide. */
class ConclusionTest {
    private static final Criterion FIVE_POINTS = Criterion.DEFAULT.withMinGap(0.05);
    private static final long MANY = 1_000_000;

    private static Outcome.OneColumn test(Criterion criterion, long size, double onesInX, double onesInY) {
        Sample x = onesAndZeros(size, onesInX);
        Sample y = onesAndZeros(size, onesInY);
        AugustResult result = AugustTest.withDefaults().test(x, y);
        return new Outcome.OneColumn(
                new Subject("v", "a", "b", new Names("v", "a", "b")),
                Explanation.of(x, y, result),
                criterion.verdicts(List.of(result.significance())).get(0));
    }

    private static Sample onesAndZeros(long size, double share) {
        long ones = Math.round(size * share);
        return Sample.ofCounts(new double[] {0, 1}, new long[] {size - ones, ones});
    }

    private static Report report(Outcome... outcomes) {
        return new Report(FIVE_POINTS, List.of(outcomes), List.of());
    }

    @Test
    void withoutAMinimumNothingIsNegligible() {
        assertEquals(
                Conclusion.DIFFERENT, test(Criterion.DEFAULT, MANY, 0.31, 0.3).conclusion());
        assertEquals(
                Conclusion.UNDECIDED, test(Criterion.DEFAULT, MANY, 0.3, 0.3).conclusion());
    }

    @Test
    void aGapSurelyUnderTheMinimumIsNegligibleThoughSignificant() {
        Outcome.OneColumn test = test(FIVE_POINTS, MANY, 0.31, 0.3);
        assertTrue(test.verdict().significant());
        assertEquals(Conclusion.NEGLIGIBLE, test.conclusion());
        assertEquals(
                "Any difference in v between a and b is negligible: the gap is 1 point (95% interval 0.7 to 1.2), under"
                        + " the minimum of 5 points.",
                test.finding());
        assertTrue(test.findingWithShares().shareX().isEmpty());
        assertEquals(
                "The test found any difference to be negligible (gap under 5 points).",
                report(test).summary());
    }

    @Test
    void smallSamplesCannotShowThatTheyAreAlike() {
        Outcome.OneColumn test = test(FIVE_POINTS, 200, 0.3, 0.3);
        assertEquals(Conclusion.UNDECIDED, test.conclusion());
        assertEquals(
                "No difference in v was detected between a and b, but a gap of 5 points cannot be ruled out: it is 0"
                        + " points (95% interval 0 to 9.8).",
                test.finding());
    }

    @Test
    void aSignificantGapThatMayBeUnderTheMinimumIsDifferentAndSaysSo() {
        Outcome.OneColumn test = test(FIVE_POINTS, MANY, 0.3495, 0.3);
        assertEquals(Conclusion.DIFFERENT, test.conclusion());
        assertTrue(test.finding().endsWith("so it may be under the minimum of 5 points."), test.finding());
    }

    @Test
    void aRareValueThatTriplesIsNotNegligible() {
        assertEquals(Conclusion.DIFFERENT, test(FIVE_POINTS, MANY, 0.003, 0.001).conclusion());
        assertEquals(
                Conclusion.NEGLIGIBLE, test(FIVE_POINTS, MANY, 0.0015, 0.001).conclusion());
    }

    @Test
    void theSummaryCountsTheConclusionsAndTheRankingPutsDifferencesFirst() {
        Outcome negligible = test(FIVE_POINTS, MANY, 0.33, 0.3);
        Outcome undecided = test(FIVE_POINTS, 200, 0.3, 0.3);
        Outcome different = test(FIVE_POINTS, 200, 0.5, 0.3);
        Report report = report(negligible, undecided, different);
        assertEquals(
                "1 of 3 tests found a difference at level 0.05 (Holm adjustment); 1 negligible (gap under 5 points); 1"
                        + " undecided.",
                report.summary());
        assertEquals(List.of(different, undecided, negligible), report.ranked());
        assertEquals(2, report.significantCount());
    }

    @Test
    void aJointTestIsNeverNegligibleAndSaysWhy() {
        Outcome.Joint joint = (Outcome.Joint) Reports.JOINT.outcomes().get(0);
        Outcome.Joint lenient = new Outcome.Joint(joint.subject(), joint.joint(), new Verdict(0.5, -0.3, false, 0.99));
        assertEquals(Conclusion.UNDECIDED, lenient.conclusion());
        assertTrue(lenient.message().contains("The minimum gap was not applied"), lenient.message());
    }

    @Test
    void aMinimumGivenInPointsIsRefusedWithTheRightForm() {
        for (double minGap : new double[] {5, 1, -0.01, Double.NaN}) {
            String message = refusal(() -> Criterion.DEFAULT.withMinGap(minGap));
            assertTrue(message.endsWith("such as 0.05 for 5 percentage points."), message);
        }
    }
}
