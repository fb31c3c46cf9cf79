package org.august.core.resampling;

import org.august.core.PValue;

/**
 * Decides how many draws a test makes, in a way that keeps its p-value valid. A rule may depend on the settings and the
 * pooled data, but never on how the data is labelled.
 */
public interface StoppingRule {
    /** The most permutations that a small significance level can call for. */
    int MOST_AUTOMATIC_DRAWS = 2_499_999;

    /** The draws that it takes for a p-value at the given level to rest on five hits, up to the most automatic ones. */
    static int drawsToResolve(double level) {
        return (int) Math.min(MOST_AUTOMATIC_DRAWS, Math.ceil(5 / level) - 1);
    }

    /** The number of draws that fills the progress bar. A test may make fewer or more. */
    int usualDraws();

    /** The number of draws at which the test stops at the latest. */
    int mostDraws();

    /** The number of draws at which to ask again, which is the present number if the test is to stop. */
    int nextLook(int draws, long hits);

    /** The p-value of a test that ended with these counts. */
    default PValue pValue(int draws, long hits, long seed) {
        return PValue.ofDraws(hits, draws, seed);
    }
}
