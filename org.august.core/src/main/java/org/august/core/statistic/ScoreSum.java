package org.august.core.statistic;

import org.august.core.resampling.Split;

/** Sums the symmetry scores of one sample's values against the other sample, the reference. */
@FunctionalInterface
interface ScoreSum {
    /**
     * Writes the sum for each symmetry.
     *
     * @param own by cut of a {@link Split}, the values of the scored sample below it
     * @param reference likewise for the reference
     */
    void sum(long[] own, long[] reference, int segments, double[] symmetries);
}
