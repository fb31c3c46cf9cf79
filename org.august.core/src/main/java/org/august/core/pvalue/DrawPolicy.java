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
 * @param salt a hash of the family's data, which varies the draws beyond the usual number
 */
public record DrawPolicy(int usual, double smallestLevel, double largestLevel, int tests, long salt) {
    /** The hits that a p-value at the smallest level rests on. Untied columns share their draws, so can afford more. */
    private static final int UNTIED_HITS_AT_LEVEL = 25;

    private static final int TIED_HITS_AT_LEVEL = 5;

    /** A test that stops early has at least this many hits, which gives its p-value a relative error under 15%. */
    private static final int FEWEST_HITS_TO_STOP = 50;

    /** The tests of a family share this many hits before they stop early, so a small family keeps its precision. */
    private static final int HITS_PER_FAMILY = 20_000;

    /** Just the given number of draws. */
    public static DrawPolicy fixed(int draws) {
        return new DrawPolicy(draws, 1, 1, 1, 0);
    }

    /** The rule for data with or without ties, of which no more than the given number of draws can be made in time. */
    StoppingRule rule(boolean tied, int feasible) {
        int most = usual;
        if (smallestLevel < 1) {
            int hits = tied ? TIED_HITS_AT_LEVEL : UNTIED_HITS_AT_LEVEL;
            double multiples = Math.ceil(hits / smallestLevel / (usual + 1) - 1e-9);
            most = (int) Math.min(Math.min(StoppingRule.MOST_AUTOMATIC_DRAWS, feasible), multiples * (usual + 1) - 1);
        }
        StagedRule rule = StagedRule.of(usual, most, smallestLevel);
        return largestLevel < 1
                ? rule.stoppingEarly(largestLevel, Math.max(FEWEST_HITS_TO_STOP, HITS_PER_FAMILY / tests))
                : rule;
    }

    /**
     * The salt for a block of draws that starts at the given one. With a fixed seed, every large family would be held
     * against the same few most extreme draws, and its error rate would be off for good by their Monte Carlo error. The
     * salt averages that out. The usual draws go without it, so that they are those of the column when tested alone.
     */
    long saltFrom(long firstDraw) {
        return firstDraw < usual ? 0 : salt;
    }
}
