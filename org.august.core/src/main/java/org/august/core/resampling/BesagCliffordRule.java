package org.august.core.resampling;

import org.august.core.PValue;
import org.august.core.PValueMethod;

/**
 * Besag and Clifford's sequential test (Biometrika 78, 1991). It stops at the draw that brings the h-th hit, and its
 * p-value is then h / draws. If the draws run out first, the p-value is the usual (hits + 1) / (draws + 1).
 *
 * @param mostDraws the number of draws unless the test stops early
 * @param enoughHits h
 */
public record BesagCliffordRule(int mostDraws, int enoughHits) implements StoppingRule {
    @Override
    public int usualDraws() {
        return mostDraws;
    }

    /** A draw brings one hit at most, so the test cannot stop before it has drawn once for each hit that it lacks. */
    @Override
    public int nextLook(int draws, long hits) {
        return (int) Math.min(mostDraws, draws + enoughHits - hits);
    }

    @Override
    public PValue pValue(int draws, long hits, long seed) {
        if (hits < enoughHits) {
            return PValue.ofDraws(hits, draws, seed);
        }
        double p = (double) hits / draws;
        return new PValue(p, Math.log10(p), PValueMethod.PERMUTATION, draws, seed, Math.sqrt(p * (1 - p) / draws));
    }
}
