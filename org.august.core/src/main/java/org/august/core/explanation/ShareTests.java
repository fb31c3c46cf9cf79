package org.august.core.explanation;

import org.apache.commons.math3.special.Beta;
import org.august.core.outcome.Sampling;

/**
 * Weighs the evidence in two samples' counts of some values. With units or weights, the counts are first scaled down to
 * the samples' effective sizes.
 */
final class ShareTests {
    /** One share counts as a matter apart, however small, if it is surely over this many times the other. */
    private static final double RATIO = 2;

    private final double sizeX;
    private final double sizeY;
    private final double effectivePerCountX;
    private final double effectivePerCountY;

    /** Takes the sum of each sample's counts. */
    ShareTests(long totalX, long totalY, Sampling sampling) {
        sizeX = sampling.effectiveSizeX(totalX);
        sizeY = sampling.effectiveSizeY(totalY);
        effectivePerCountX = sizeX / totalX;
        effectivePerCountY = sizeY / totalY;
    }

    /**
     * The likelihood-ratio statistic G of two shares. It ranks sets of values by the evidence that they give, so that 20
     * values against none outweigh 530 against 470.
     */
    double evidence(long countX, long countY) {
        double x = countX * effectivePerCountX;
        double y = countY * effectivePerCountY;
        double expected = sizeX / (sizeX + sizeY);
        return deviance(x, y, expected) + deviance(sizeX - x, sizeY - y, expected);
    }

    /** The evidence that one sample's share is over twice the other's, as a binomial deviance; 0 if it is not seen to be. */
    double evidenceOfOverTwice(Side side, long count, long otherCount) {
        double own = effective(side, count);
        double other = effective(side.other(), otherCount);
        return own > expectedAtTwice(side) * (own + other) ? deviance(own, other, expectedAtTwice(side)) : 0;
    }

    /** Whether one sample's share is significantly over twice the other's, by a one-sided binomial test of the counts. */
    boolean isOverTwice(Side side, long count, long otherCount, double level) {
        double other = effective(side.other(), otherCount);
        return evidenceOfOverTwice(side, count, otherCount) > 0
                && Beta.regularizedBeta(expectedAtTwice(side), effective(side, count), other + 1) <= level;
    }

    /** The two counts' share of both samples together. */
    double pooledShare(long countX, long countY) {
        return (effective(Side.X, countX) + effective(Side.Y, countY)) / (sizeX + sizeY);
    }

    private double effective(Side side, long count) {
        return count * (side == Side.X ? effectivePerCountX : effectivePerCountY);
    }

    /** One sample's part of the two counts, if its share were just twice the other's. */
    private double expectedAtTwice(Side side) {
        double own = RATIO * (side == Side.X ? sizeX : sizeY);
        return own / (own + (side == Side.X ? sizeY : sizeX));
    }

    /** The binomial deviance of two counts, where the first is expected to be the given part of their sum. */
    private static double deviance(double first, double second, double expected) {
        double total = first + second;
        return deviancePart(first, total * expected) + deviancePart(second, total * (1 - expected));
    }

    private static double deviancePart(double count, double expected) {
        return count <= 0 || expected <= 0 ? 0 : 2 * count * Math.log1p((count - expected) / expected);
    }
}
