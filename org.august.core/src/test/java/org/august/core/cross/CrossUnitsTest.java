package org.august.core.cross;

import static org.august.core.cross.Rows.each;
import static org.august.core.cross.Rows.linked;
import static org.august.core.cross.Rows.normal;
import static org.august.core.cross.Rows.term;
import static org.august.core.multivariate.Clouds.map;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.august.core.InvalidInputException;
import org.august.core.PValueMethod;
import org.august.core.Progress;
import org.august.core.cross.Term.Kind;
import org.august.core.explanation.Names;
import org.august.core.explanation.Side;
import org.august.core.outcome.ValueScale;
import org.junit.jupiter.api.Test;

/** The cross test of rows that belong to units. */
class CrossUnitsTest {
    private static final CrossTest TEST = CrossTest.withDefaults().withDraws(999);

    /** Each row is a unit, which holds so many copies of it. */
    private static CrossSample units(double[][] rows, int firstUnit, long copies) {
        CrossSample.Builder builder = new CrossSample.Builder(2);
        for (int row = 0; row < rows.length; row++) {
            builder.add(rows[row], copies, firstUnit + row);
        }
        return builder.build();
    }

    private static CrossResult test(CrossTest test, CrossSample x, CrossSample y) {
        return test.test(
                List.of("a", "b"),
                Collections.nCopies(2, ValueScale.NUMBERS),
                new Names("", "X", "Y"),
                x,
                y,
                Progress.NONE);
    }

    @Test
    void pairsRevealAShiftThatIsSmallBesideTheirSpread() {
        double[][] before = normal(1, 40, 2);
        double[][] after = map(before, row -> new double[] {row[0] + 0.15, row[1]});
        assertTrue(TEST.test(before, after).pValue() > 0.5);
        CrossResult paired = test(TEST, units(before, 0, 1), units(after, 0, 1));
        assertEquals(0.001, paired.pValue());
        assertEquals(List.of(0), paired.leadingTerms().get(0).columns());
        assertTrue(term(paired, Kind.LOCATION, 0).score().orElseThrow() < 0);
        assertEquals(2 / Math.pow(2, 40), paired.smallestPValue(), 1e-20);
    }

    /** Within each of 20 pairs the first column goes from 0 to 1 or back, so its score is McNemar's. */
    @Test
    void thePairedScoreOfABinaryColumnIsMcNemars() {
        double[][] before = normal(1, 20, 2);
        double[][] after = normal(2, 20, 2);
        for (int pair = 0; pair < 20; pair++) {
            before[pair][0] = pair < 13 || pair >= 17 ? 1 : 0;
            after[pair][0] = pair < 13 ? 0 : 1;
        }
        CrossResult result = test(TEST, units(before, 0, 1), units(after, 0, 1));
        assertEquals(
                (13 - 4) / Math.sqrt(13 + 4),
                term(result, Kind.LOCATION, 0).score().orElseThrow(),
                1e-9);
    }

    @Test
    void copiesWithinAUnitAreNoEvidence() {
        double[][] x = normal(1, 30, 2);
        double[][] y = normal(2, 30, 2);
        CrossTest limit = TEST.withPValueMethod(PValueMethod.ASYMPTOTIC);
        CrossResult result = test(limit, units(x, 0, 50), units(y, 30, 50));
        assertEquals(limit.test(x, y).pValue(), result.pValue(), 1e-6);
        assertEquals(30, result.effectiveSize(Side.X), 1e-6);
    }

    /** At level 0.05, 150 trials give 7.5 rejections on average, with a standard deviation of 2.7. */
    @Test
    void theLevelHoldsWhereOneSampleHasTheLargerUnits() {
        int rejections = 0;
        for (int trial = 0; trial < 150; trial++) {
            CrossSample small = units(normal(7919L * trial, 40, 2), 0, 3);
            CrossSample large = units(normal(104_729L * trial + 1, 8, 2), 40, 15);
            rejections += test(TEST.withDraws(19).withSeed(trial).withThreads(1), small, large)
                                    .pValue()
                            <= 0.05
                    ? 1
                    : 0;
        }
        assertTrue(rejections <= 14, rejections + " rejections");
    }

    @Test
    void aRelationIsJudgedByTheUnitsToo() {
        CrossSample x = units(normal(1, 30, 2), 0, 50);
        CrossResult shifted = test(TEST, x, units(each(normal(2, 30, 2), value -> value + 3), 30, 50));
        assertEquals(0.001, shifted.pValue());
        assertFalse(shifted.terms().stream().anyMatch(term -> term.kind().isOfPair() && term.standsOut()));
        CrossResult changed = test(TEST, units(normal(1, 90, 2), 0, 5), units(linked(2, 90, 2, 0.9), 90, 5));
        assertTrue(term(changed, Kind.TOGETHER, 0, 1).standsOut());
    }

    @Test
    void pairsThatNeverDifferAndLoneUnitsGiveAPValueOf1() {
        double[][] rows = normal(1, 12, 2);
        for (CrossTest test : List.of(TEST, TEST.withPValueMethod(PValueMethod.ASYMPTOTIC))) {
            assertEquals(1, test(test, units(rows, 0, 1), units(rows, 0, 1)).pValue());
        }
        CrossSample lone = units(rows, 0, 1).withUnitsRenumbered(unit -> 0);
        CrossSample other = units(each(rows, value -> value + 9), 0, 1).withUnitsRenumbered(unit -> 1);
        assertEquals(1, test(TEST, lone, other).pValue());
    }

    @Test
    void saysWhenDropOutsHaveNothingToBeComparedWith() {
        CrossResult result = test(TEST, units(normal(1, 15, 2), 0, 1), units(normal(2, 12, 2), 0, 1));
        assertTrue(result.warnings().get(0).startsWith("3 units have rows in just one sample"));
    }

    @Test
    void refusesUnitsForOnlySomeRows() {
        double[][] rows = normal(1, 9, 2);
        assertThrows(InvalidInputException.class, () -> test(TEST, units(rows, 0, 1), CrossSample.of(rows)));
        assertThrows(
                InvalidInputException.class, () -> CrossSample.union(List.of(units(rows, 0, 1), CrossSample.of(rows))));
        assertThrows(InvalidInputException.class, () -> units(rows, -1, 1));
    }
}
