package org.august.core.power;

import static org.august.core.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.august.core.AugustTest;
import org.august.core.Progress;
import org.august.core.comparison.SamplePair;
import org.august.core.explanation.Names;
import org.august.core.report.Subject;
import org.junit.jupiter.api.Test;

class PowerAnalysisTest {
    private static final PowerAnalysis QUICK = PowerAnalysis.withDefaults().withTrials(200);
    private static final Population NORMAL = Population.parse("normal(0,1)");
    private static final Population NEAR = Population.parse("normal(0.02,1)");

    @Test
    void theRequiredSizeIsTheFirstThatReachesTheTarget() {
        PowerAnalysis analysis = QUICK.withTargetPower(0.9).withSizeRatio(2);
        PowerResult result = analysis.analyze(NORMAL, NEAR);
        PowerPoint required = result.required().orElseThrow();
        assertEquals(2 * required.nX(), required.nY());
        assertTrue(result.curve().contains(required));
        assertTrue(result.curve().get(0).power() < 0.2 && last(result.curve()).power() >= 0.99);
        assertEquals(4, result.symmetries().get(0).index());
        assertEquals(List.of(), result.warnings());

        PowerResult asked =
                analysis.withSizes(required.nX(), required.nX() - 100).analyze(NORMAL, NEAR);
        assertEquals(result.curve(), asked.curve());
        assertEquals(required, asked.points().get(1));
        assertTrue(asked.points().get(0).power() < 0.9 && required.power() >= 0.9);
    }

    /** Depth 2 reaches 65% just under 30 a side, where depth 3 takes over and falls back below it. */
    @Test
    void theRequiredSizeLiesBeyondADipInTheCurve() {
        PowerResult result = PowerAnalysis.withDefaults()
                .withTargetPower(0.65)
                .withSizes(13, 14, 29, 30)
                .analyze(NORMAL, Population.parse("normal(0.7,1)"));
        assertEquals(
                List.of(1, 2, 2, 3),
                result.points().stream().map(PowerPoint::depth).toList());
        assertTrue(
                result.points().get(2).power() > 0.65 && result.points().get(3).power() < 0.65);
        assertTrue(result.required().orElseThrow().nX() > 30);
    }

    /** At 4 a side, 4 of the 70 splits have S = 1, so that even complete separation has p = 0.057. */
    @Test
    void separatedPopulationsNeedFiveValuesASide() {
        PowerResult result = QUICK.withSizes(5).analyze(NORMAL, Population.parse("normal(100,1)"));
        assertEquals(
                "With 5 values in each sample, the power is above 99.9%. To tell normal(0, 1) from normal(100, 1) with"
                        + " 80% power at level 0.05, you need 5 values in each sample.",
                result.finding());
        assertEquals(4, result.curve().get(0).nX());
        assertEquals(0, result.curve().get(0).power());
        assertEquals(
                4.0 / 70,
                AugustTest.withDefaults()
                        .test(new double[] {1, 2, 3, 4}, new double[] {5, 6, 7, 8})
                        .pValue(),
                1e-12);
        assertEquals(1, result.statistic(), 1e-9);
    }

    @Test
    void whatIsNotReachableIsSaidWithItsCause() {
        assertNotReachable(
                "have the same distribution", QUICK.analyze(NORMAL, Population.parse("mixture(0,1,0,1,0.3)")));
        assertNotReachable("have the same distribution", QUICK.analyze(Pilots.counted(5), Pilots.counted(9)));
        assertNotReachable(
                "depth 1 cannot see. Choose depth 2",
                QUICK.withDepth(1).analyze(NORMAL, Population.parse("normal(0,2)")));
        assertNotReachable("more than 1,000,000,000 values", QUICK.analyze(NORMAL, Population.parse("normal(1e-5,1)")));
    }

    @Test
    void aSmallPilotGetsACaution() {
        Subject subject = new Subject("score", "0", "1", Names.ofGroups("score", "treated", "0", "1"));
        SamplePair small = new SamplePair(subject, Pilots.sample(20, 20), Pilots.sample(10, 30));
        PowerResult result = QUICK.analyzePilot(List.of(small), Progress.NONE);
        assertTrue(result.finding().startsWith("To tell treated = 0 from treated = 1 by score with 80% power"));
        // Chance explains about one over the squared z-score of the two proportions, which is 5.3.
        assertTrue(
                result.warnings().get(0).matches("A small pilot overstates.* about (19|2\\d)% .* 40 and 40 values.*"),
                result.warnings().get(0));

        SamplePair large = new SamplePair(subject, Pilots.sample(2000, 2000), Pilots.sample(1000, 3000));
        PowerResult fromLarge = QUICK.analyzePilot(List.of(large), Progress.NONE);
        assertEquals(List.of(), fromLarge.warnings());
        assertEquals(result.curve(), fromLarge.curve());
        assertRefused("gives 2 pairs", () -> QUICK.analyzePilot(List.of(small, large), Progress.NONE));
    }

    @Test
    void theResultDependsOnTheSeedAndNotOnTheThreads() {
        for (Population x : List.of(Population.parse("uniform(-1,4)"), Pilots.counted(4, 3, 2, 1, 1))) {
            Population y = x.pilotSize().isPresent() ? Pilots.counted(1, 1, 2, 3, 4) : NORMAL;
            PowerResult result = QUICK.withThreads(1).analyze(x, y);
            assertEquals(result, QUICK.withThreads(3).analyze(x, y));
            assertNotEquals(result.curve(), QUICK.withSeed(2).analyze(x, y).curve());
        }
    }

    @Test
    void aDepthThatDoesNotFitIsLoweredWithAWarning() {
        PowerResult result = QUICK.withDepth(4).withSizes(20).analyze(NORMAL, NEAR);
        assertEquals(3, result.points().get(0).depth());
        assertTrue(result.warnings().get(0).startsWith("Depth 4 needs 31 values"));
    }

    @Test
    void progressRisesToOneAndCancellingStopsASimulation() {
        List<Double> reports = new ArrayList<>();
        QUICK.analyze(NORMAL, NEAR, reports::add);
        assertEquals(reports.stream().sorted().toList(), reports);
        assertTrue(reports.get(0) < 0.2 && last(reports) == 1);

        AtomicInteger polls = new AtomicInteger();
        Progress cancelling = new Progress() {
            @Override
            public void report(double fraction) {
                throw new AssertionError("All the trials ended before the cancellation");
            }

            @Override
            public boolean isCancelled() {
                return polls.incrementAndGet() > 500;
            }
        };
        PowerAnalysis slow = QUICK.withTrials(PowerAnalysis.MAX_TRIALS);
        assertThrows(
                CancellationException.class, () -> slow.analyze(NORMAL, Population.parse("normal(0.5,1)"), cancelling));
    }

    @Test
    void badSettingsAreRefused() {
        assertRefused("significance level is 5. Choose a number from 0.0001 to 0.5", () -> QUICK.withAlpha(5));
        assertRefused("target power is 80.", () -> QUICK.withTargetPower(80));
        assertRefused("ratio of the sizes is NaN", () -> QUICK.withSizeRatio(Double.NaN));
        assertRefused("sample size is 2.", () -> QUICK.withSizes(10, 2));
        assertRefused("number of sample sizes", () -> QUICK.withSizes(new long[1001]));
        assertRefused("number of trials is 0", () -> QUICK.withTrials(0));
        assertRefused("not above the significance level", () -> QUICK.withTargetPower(0.05)
                .analyze(NORMAL, NEAR));
        assertRefused(
                "second sample under 3",
                () -> QUICK.withSizes(20).withSizeRatio(0.1).check());
    }

    private static void assertNotReachable(String cause, PowerResult result) {
        assertTrue(result.required().isEmpty());
        assertTrue(result.finding().startsWith("80% power at level 0.05 is not reachable: "), result.finding());
        assertTrue(result.finding().contains(cause), result.finding());
        assertTrue(result.curve().size() >= 5 && result.curve().stream().allMatch(point -> point.power() < 0.15));
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
