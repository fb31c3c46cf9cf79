package org.august.core.explanation;

import java.util.List;
import java.util.Objects;

/**
 * Both samples counted in the same bins, chosen to be looked at. The bins hold every value.
 *
 * @param scale how the bins are laid out
 * @param bins the bins from low to high. Unless the scale is {@link Scale#VALUES}, the first and the last are open: they
 *     reach to infinity and hold the outliers, if there are any. But where the smallest value is common, the first
 *     holds just that.
 * @param grid the step to which the values seem to be rounded, or 0; the bins' edges then lie halfway between steps
 */
public record Histogram(Scale scale, List<Bin> bins, double grid) {
    /** Keeps a copy of the bins. */
    public Histogram {
        Objects.requireNonNull(scale, "scale");
        bins = List.copyOf(bins);
    }

    /** How a histogram's bins are laid out. */
    public enum Scale {
        /** One bin for each of a few distinct values. */
        VALUES,
        /** Bins of equal width, or for dates of equally many months. */
        LINEAR,
        /** Bins of about equal ratio, for positive values that span several powers of ten. */
        LOGARITHMIC
    }

    /**
     * A bin: the values from its lower edge up to but not including its upper edge, or one value if the edges are equal.
     *
     * @param lower the lower edge
     * @param upper the upper edge, which is included if it is infinite
     * @param countX how many values of X it holds
     * @param countY how many values of Y it holds
     */
    public record Bin(double lower, double upper, long countX, long countY) {
        /** How many values of one sample it holds. */
        public long count(Side side) {
            return side.choose(countX, countY);
        }
    }
}
