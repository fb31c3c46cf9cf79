package org.august.core.outcome;

import java.util.Objects;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.august.core.format.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The size of a difference: the most by which the two samples' shares of any one range of values differ, from 0 to 1,
 * with a 95% confidence interval. This is Kuiper's distance. The observed gap is biased upwards, since the range is
 * picked where the samples differ most, so always show the interval with it.
 *
 * @since 1.1
 */
public final class Gap {
    /** The 97.5% point of Kuiper's limit distribution. It bounds the sampling error of all ranges at once. */
    private static final double KUIPER_QUANTILE = 1.862;

    /**
     * The 97.5% point of the normal distribution times 1/2, the greatest standard deviation of a yes-or-no variable.
     * The upper end needs to allow for one range only: the observed gap is at least that of the truly widest range.
     */
    private static final double ONE_RANGE_QUANTILE = 0.98;

    private final double value;
    private final double lower;
    private final double upper;

    private Gap(double value, double lower, double upper) {
        this.value = value;
        this.lower = Math.max(0, lower);
        this.upper = Math.min(1, upper);
    }

    /**
     * Returns an observed gap with its interval, for two samples of the given sizes. With units or weights these are
     * the {@link Sampling effective sizes}.
     *
     * @throws IllegalArgumentException unless the gap is from 0 to 1 and both sizes are positive
     */
    public static Gap of(double observed, double sizeX, double sizeY) {
        if (!(observed >= 0 && observed <= 1 && sizeX > 0 && sizeY > 0)) {
            throw new IllegalArgumentException("A gap is from 0 to 1, between samples that are not empty, but got "
                    + observed + " for sizes " + sizeX + " and " + sizeY + ".");
        }
        double scale = Math.sqrt(1.0 / sizeX + 1.0 / sizeY);
        return new Gap(observed, observed - KUIPER_QUANTILE * scale, observed + ONE_RANGE_QUANTILE * scale);
    }

    /**
     * Returns the observed gap between two samples of unordered categories, with its interval. Any set of categories
     * counts as a range, so this is the total variation distance, and chance adds more to it the more categories there are.
     *
     * @throws IllegalArgumentException as {@link #of} does
     */
    public static Gap ofCategories(double observed, int categories, double sizeX, double sizeY) {
        Gap ordered = of(observed, sizeX, sizeY);
        // By the Cauchy-Schwarz inequality, the errors of all the shares add up to at most the root of a chi-square.
        double quantile =
                new ChiSquaredDistribution(null, Math.max(1, categories - 1)).inverseCumulativeProbability(0.975);
        return new Gap(observed, observed - Math.sqrt(quantile * (1 / sizeX + 1 / sizeY)) / 2, ordered.upper);
    }

    /**
     * Returns the widest of so many gaps between the same two samples, such as those of their columns. Its lower end
     * allows for that choice by Bonferroni's rule.
     */
    public static Gap widestOf(int gaps, double observed, double sizeX, double sizeY) {
        Gap single = of(observed, sizeX, sizeY);
        // Kuiper's tail at q is about 2 (4 q^2 - 1) exp(-2 q^2). Iterating finds the q that divides it by the gaps.
        double least = KUIPER_QUANTILE * KUIPER_QUANTILE;
        double squared = least;
        for (int step = 0; step < 10; step++) {
            squared = least + Math.log(gaps * (4 * squared - 1) / (4 * least - 1)) / 2;
        }
        return new Gap(observed, observed - Math.sqrt(squared * (1 / sizeX + 1 / sizeY)), single.upper);
    }

    /** Returns this gap with an interval that also allows for a bias of this size in either direction. */
    public Gap allowingFor(double bias) {
        return new Gap(value, lower - Math.abs(bias), upper + Math.abs(bias));
    }

    /** Returns the observed gap. */
    public double value() {
        return value;
    }

    /** Returns the lower end of the interval. It can be 0 although the test is significant. */
    public double lower() {
        return lower;
    }

    /** Returns the upper end of the interval. */
    public double upper() {
        return upper;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Gap gap && value == gap.value && lower == gap.lower && upper == gap.upper;
    }

    @Override
    public int hashCode() {
        return Objects.hash(value, lower, upper);
    }

    /** Returns the gap in percentage points, such as "31 points (95% interval 23 to 36)". */
    @Override
    public String toString() {
        return Numbers.withUnit(Numbers.points(value)) + " (95% interval " + Numbers.pointsInterval(lower, upper) + ")";
    }
}
