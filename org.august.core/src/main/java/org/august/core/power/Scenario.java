package org.august.core.power;

import org.august.core.Depth;
import org.august.core.statistic.Depths;

/**
 * Everything about a planned study except its size.
 *
 * @param sizeRatio the size of Y for each value of X
 */
record Scenario(Strata strata, Depth depth, double alpha, double sizeRatio, long seed) {
    static long sizeY(long sizeX, double sizeRatio) {
        return Math.round(sizeRatio * (double) sizeX);
    }

    long sizeY(long sizeX) {
        return sizeY(sizeX, sizeRatio);
    }

    long smaller(long sizeX) {
        return Math.min(sizeX, sizeY(sizeX));
    }

    /** The depths that the test looks at with this size of X. */
    Depths depths(long sizeX) {
        return Depths.of(depth, smaller(sizeX));
    }

    boolean isBroad() {
        return depth == Depth.BROAD;
    }

    /** The depth at which to describe the difference: the deepest, but for the broad test the one it usually shows. */
    int shownDepth(long sizeX) {
        return (isBroad() ? Depth.AUTOMATIC : depth).highestFor(smaller(sizeX));
    }

    /** The depths that the test looks at in the largest samples. */
    Depths finalDepths() {
        return depths(PowerAnalysis.MAX_SIZE);
    }

    /** The smallest size of X that allows the test at the given depth. */
    long smallestSize(int atDepth) {
        return Bisection.first(1, PowerAnalysis.MAX_SIZE, sizeX -> smaller(sizeX) >= Depth.minimumSize(atDepth));
    }

    /** The populations as they would be if the samples were pooled and dealt out again. */
    Strata pooled() {
        return strata.pooled(1 / (1 + sizeRatio));
    }
}
