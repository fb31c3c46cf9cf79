package org.august.core.explanation;

import static org.august.core.Refusals.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Patterns are the rows of the Hadamard matrix printed in the paper's "Interpreting the results". */
class RankingTest {
    @ParameterizedTest
    @CsvSource({"0.5, 1, 4", "1, 1, 4", "2, 1, 4", "3, 1, 4", "4, 1, 4", "0, 0.1, 6", "0, 1.6, 6", "0, 10, 6"})
    void namesAShiftOrAChangeOfScaleInAtLeast95Of100Trials(double shift, double scale, int expected) {
        Random random = new Random(2109);
        int named = 0;
        for (int trial = 0; trial < 100; trial++) {
            Explanation explanation = Cases.explain(
                    Cases.draw(300, () -> shift + scale * random.nextGaussian()),
                    Cases.draw(300, random::nextGaussian),
                    3);
            named += explanation.topSymmetry().symmetry().index() == expected ? 1 : 0;
        }
        assertTrue(named >= 95, named + " of 100");
    }

    @Test
    void equalContributionsGoByFewestSignChanges() {
        List<RankedSymmetry> ranking = separated(3).ranking();
        assertEquals(
                List.of("++++----", "++--++--", "+--+-++-", "+-+-+-+-", "++----++", "+--++--+", "+-+--+-+"),
                ranking.stream().map(RankedSymmetry::pattern).toList());
        assertEquals(
                List.of(1, 2, 3, 4, 5, 6, 7),
                ranking.stream().map(RankedSymmetry::rank).toList());
        for (RankedSymmetry ranked : ranking) {
            assertEquals(ranked.rank() <= 4 ? 0.25 : 0, ranked.share(), 1e-12);
        }
    }

    @Test
    void aPatternHasItsOwnNameAtEveryDepth() {
        for (int depth = 1; depth <= 6; depth++) {
            Explanation explanation = separated(depth);
            assertEquals("Low vs high", explanation.symmetry(1 << (depth - 1)).name());
            if (depth > 1) {
                assertEquals(
                        "Middle vs ends", explanation.symmetry(3 << (depth - 2)).name());
            }
            assertEquals(
                    (1 << depth) - 1,
                    explanation.ranking().stream()
                            .map(RankedSymmetry::name)
                            .distinct()
                            .count());
        }
    }

    @Test
    void identicalSamplesShareNothingOut() {
        Explanation explanation = Cases.explain(Cases.scale(40), Cases.scale(50), 3);
        assertEquals(4, explanation.topSymmetry().symmetry().index());
        assertTrue(explanation.ranking().stream().allMatch(ranked -> ranked.share() == 0));
        assertEquals(List.of(false), explanation.shaded(Side.Y, 4));
    }

    @Test
    void shadesWhereTheOtherSampleIsInExcess() {
        assertEquals(List.of(true, true, false, false), separated(2).shaded(Side.Y, 2));
        assertEquals(List.of(false, false, true, true), separated(2).shaded(Side.X, 2));
    }

    @Test
    void aSymmetryBeyondTheDepthIsRefused() {
        assertEquals("There is no symmetry 4 at depth 2. Choose one from 1 to 3.", refusal(() -> separated(2)
                .symmetry(4)));
    }

    private static Explanation separated(int depth) {
        return Cases.explain(Cases.sequence(0, 1, 130), Cases.sequence(500, 1, 140), depth);
    }
}
