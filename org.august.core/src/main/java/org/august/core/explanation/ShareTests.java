package org.august.core.explanation;

import org.apache.commons.math3.special.Beta;

/** Weighs two samples' counts of some values against the samples' sizes. */
final class ShareTests {
    /** One share counts as a matter apart, however small, if it is surely over this many times the other. */
    private static final double RATIO = 2;

    private ShareTests() {}

    /**
     * The likelihood-ratio statistic G of two shares. It ranks sets of values by the evidence that they give, so that 20
     * values against none outweigh 530 against 470.
     */
    static double evidence(long count, long size, long otherCount, long otherSize) {
        double expected = (double) size / (size + otherSize);
        return deviance(count, otherCount, expected) + deviance(size - count, otherSize - otherCount, expected);
    }

    /** The evidence that the first share is over twice the other, as a binomial deviance; 0 if it is not seen to be. */
    static double evidenceOfOverTwice(long count, long size, long otherCount, long otherSize) {
        double expected = expectedAtTwice(size, otherSize);
        return count > expected * (count + otherCount) ? deviance(count, otherCount, expected) : 0;
    }

    /** Whether the first share is significantly over twice the other, by a one-sided binomial test of the two counts. */
    static boolean isOverTwice(long count, long size, long otherCount, long otherSize, double level) {
        double expected = expectedAtTwice(size, otherSize);
        return count > expected * (count + otherCount)
                && Beta.regularizedBeta(expected, (double) count, otherCount + 1.0) <= level;
    }

    /** The first sample's part of the two counts, if its share were just twice the other's. */
    private static double expectedAtTwice(long size, long otherSize) {
        return RATIO * size / (RATIO * size + otherSize);
    }

    /** The binomial deviance of two counts, where the first is expected to be the given part of their sum. */
    private static double deviance(long first, long second, double expected) {
        double total = (double) first + second;
        return deviancePart(first, total * expected) + deviancePart(second, total * (1 - expected));
    }

    private static double deviancePart(long count, double expected) {
        return count == 0 ? 0 : 2 * count * Math.log1p((count - expected) / expected);
    }
}
