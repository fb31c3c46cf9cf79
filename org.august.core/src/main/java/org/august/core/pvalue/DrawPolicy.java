package org.august.core.pvalue;

import org.august.core.resampling.StagedRule;
import org.august.core.resampling.StoppingRule;

/**
 * How many permutations a one-column test makes: enough to decide its verdict, and in a family of tests no more.
 *
 * @param usual the number of draws that a single test makes at an ordinary level
 * @param smallestLevel a p-value that may be this small gets more than the usual draws; 1 if none does
 * @param largestLevel a p-value that is clearly above this gets fewer than the usual draws; 1 if none does
 * @param tests the number of tests in the family
 * @param mayUseBound whether a {@link RankBound} may stand in for the draws
 * @param usesBins whether the draws work on {@link RankBins}
 * @param salt a hash of the family's data, which varies the draws beyond the usual number
 */
public record DrawPolicy(
        int usual,
        double smallestLevel,
        double largestLevel,
        int tests,
        boolean mayUseBound,
        boolean usesBins,
        long salt) {
    /** The hits that a p-value at the smallest level rests on. Untied columns share their draws, so can afford more. */
    private static final int UNTIED_HITS_AT_LEVEL = 25;

    private static final int TIED_HITS_AT_LEVEL = 5;

    /** The bound's share of the error rate, in hits among the most draws. */
    private static final double HITS_FOR_BOUND = 0.4;

    /** That share where the draws were not raised to make up for it. */
    private static final double FEW_HITS_FOR_BOUND = 0.01;

    /** A draw of this many categories costs about as much as a draw of one numeric column. */
    private static final int CATEGORIES_PER_COLUMN = 10;

    /** A test that stops early has at least this many hits, which gives its p-value a relative error under 20%. */
    private static final int FEWEST_HITS_TO_STOP = 25;

    /** The tests of a family share this many hits before they stop early, so a small family keeps its precision. */
    private static final int HITS_PER_FAMILY = 10_000;

    /** Up to this many tests, draws cost so little that no further short cuts are taken. */
    private static final int SMALL_FAMILY = 20;

    /** Symmetries are held against alpha itself, and not against a share of it, so few draws can judge them. */
    private static final int DRAWS_FOR_SYMMETRIES = 999;

    /** Just the given number of draws. */
    public static DrawPolicy fixed(int draws) {
        return new DrawPolicy(draws, 1, 1, 1, false, false, 0);
    }

    /** For a test by itself: the usual draws, and more where its p-value may be as small as the given level. */
    public static DrawPolicy single(int usual, double smallestLevel, long salt) {
        return new DrawPolicy(usual, smallestLevel, 1, 1, false, false, salt);
    }

    /**
     * For a family of tests. Bins are used only where the levels are so small that all p-values rest on few hits
     * anyway.
     *
     * @param automaticMethod whether the user left the method open; if not, there are no short cuts but stopping early
     */
    public static DrawPolicy family(
            int usual, double smallestLevel, double largestLevel, int tests, boolean automaticMethod, long salt) {
        boolean shortCuts = automaticMethod && tests > SMALL_FAMILY;
        boolean bins = shortCuts && largestLevel * (usual + 1) < TIED_HITS_AT_LEVEL;
        return new DrawPolicy(usual, smallestLevel, largestLevel, tests, shortCuts, bins, salt);
    }

    /** The rule for data with or without ties, of which no more than the given number of draws can be made in time. */
    public StoppingRule rule(boolean tied, int feasible) {
        StagedRule rule = StagedRule.of(usual, Math.min(feasible, mostDraws(tied)), smallestLevel);
        return largestLevel < 1
                ? rule.stoppingEarly(largestLevel, Math.max(FEWEST_HITS_TO_STOP, HITS_PER_FAMILY / tests))
                : rule;
    }

    /** The level of the {@link BoundShortCut} for a numeric column; 0 if it is not taken. */
    double boundLevel(boolean tied) {
        return usesBound(tied) ? HITS_FOR_BOUND / (mostDraws(tied) + 1.0) : 0;
    }

    /** The same for categories, which take the short cut whenever the draws are automatic, even in a single test. */
    double boundLevelForCategories() {
        return smallestLevel == 1 ? 0 : Math.max(boundLevel(true), FEW_HITS_FOR_BOUND / (mostDraws(true) + 1.0));
    }

    /** The draws for a test of categories. With many of them it stops early, as a family of that cost would. */
    DrawPolicy forCategories(int categories) {
        int asManyTests = Math.max(tests, categories / CATEGORIES_PER_COLUMN);
        double largest = tests == 1 ? smallestLevel : largestLevel;
        return new DrawPolicy(usual, smallestLevel, largest, asManyTests, mayUseBound, false, salt);
    }

    /** The draws for the symmetries of a broad test, whose own p-value took the given number. */
    DrawPolicy forSymmetries(int draws) {
        int most = tests > SMALL_FAMILY ? DRAWS_FOR_SYMMETRIES : usual;
        return new DrawPolicy(Math.min(draws, most), 1, 1, tests, false, usesBins, 0);
    }

    /**
     * The salt for a block of draws that starts at the given one. With a fixed seed, every large family would be held
     * against the same few most extreme draws, and its error rate would be off for good by their Monte Carlo error. The
     * salt averages that out. The usual draws go without it, so that they are those of the column when tested alone.
     */
    public long saltFrom(long firstDraw) {
        return firstDraw < usual ? 0 : salt;
    }

    private boolean usesBound(boolean tied) {
        return mayUseBound && hitsAtLevel(tied) / smallestLevel > usual + 1;
    }

    private int mostDraws(boolean tied) {
        if (smallestLevel == 1) {
            return usual;
        }
        double outcomes = usesBound(tied)
                ? roundedUp((hitsAtLevel(tied) + HITS_FOR_BOUND) / smallestLevel)
                : roundedUp(hitsAtLevel(tied) / smallestLevel / (usual + 1)) * (usual + 1);
        return (int) Math.min(StoppingRule.MOST_AUTOMATIC_DRAWS, outcomes - 1);
    }

    private static int hitsAtLevel(boolean tied) {
        return tied ? TIED_HITS_AT_LEVEL : UNTIED_HITS_AT_LEVEL;
    }

    /** The ceiling of a quotient that rounding may have left just above a whole number. */
    private static double roundedUp(double quotient) {
        return Math.ceil(quotient - 1e-9);
    }
}
