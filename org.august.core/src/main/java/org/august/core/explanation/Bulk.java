package org.august.core.explanation;

import java.util.Optional;
import org.august.core.Sample;

/**
 * Where a sample's finite values lie, outliers aside.
 *
 * @param low the smallest value that is no outlier
 * @param firstDecile the value with a tenth of the values below it
 * @param lastDecile the value with a tenth of the values above it
 * @param high the largest value that is no outlier
 */
record Bulk(double low, double firstDecile, double lastDecile, double high) {
    /** Values beyond this count as infinite, so that sums and differences of the others cannot overflow. */
    private static final double LARGEST = 1e300;

    /** A value is an outlier if it lies beyond the nearer decile by this many times the interdecile range. */
    private static final double REACH = 1.25;

    /** The multiple that applies where the values stop just past a decile, as bounded ones do, apart from a few. */
    private static final double SHORT_REACH = 0.4;

    /** A value is a stray code if its distance from the others is this many times their whole range. */
    private static final double STRAY = 3;

    /** To judge where a tail stops, its outermost 1 in this many values are ignored. */
    private static final int THIN_TAIL = 100;

    /** The bulk of a sample, which is empty if no value is finite. */
    static Optional<Bulk> of(Sample sample) {
        long first = sample.countBelow(-LARGEST);
        long last = sample.countAtMost(LARGEST) - 1;
        if (last < first) {
            return Optional.empty();
        }
        long aboveLowest = sample.countAtMost(sample.valueAt(first));
        long belowHighest = sample.countBelow(sample.valueAt(last)) - 1;
        if (isStrayCode(sample, first, aboveLowest, last)) {
            first = aboveLowest;
        } else if (isStrayCode(sample, last, first, belowHighest)) {
            last = belowHighest;
        }
        long trimmed = (last - first + 6) / 10;
        double firstDecile = sample.valueAt(first + trimmed);
        double lastDecile = sample.valueAt(last - trimmed);
        if (firstDecile == lastDecile) {
            // One value fills four fifths of the sample, so the deciles are taken among the values on each side of it.
            long below = sample.countBelow(firstDecile) - first;
            long above = last + 1 - sample.countAtMost(lastDecile);
            firstDecile = sample.valueAt(first + (below + 9) / 10);
            lastDecile = sample.valueAt(last - (above + 9) / 10);
        }
        double spread = lastDecile - firstDecile;
        long thin = (last - first) / THIN_TAIL;
        double lowFence = firstDecile - reach(firstDecile - sample.valueAt(first + thin), spread);
        double highFence = lastDecile + reach(sample.valueAt(last - thin) - lastDecile, spread);
        double low = sample.valueAt(Math.max(first, sample.countBelow(lowFence)));
        double high = sample.valueAt(Math.min(last, sample.countAtMost(highFence) - 1));
        return Optional.of(new Bulk(low, firstDecile, lastDecile, high));
    }

    /**
     * Whether the value at a rank lies far from all those between two other ranks, as -999 does from temperatures.
     * However common it is, it must not set the scale, or the real values would fall into one bin.
     */
    private static boolean isStrayCode(Sample sample, long rank, long restFrom, long restTo) {
        if (restTo <= restFrom) {
            return false;
        }
        double value = sample.valueAt(rank);
        double low = sample.valueAt(restFrom);
        double high = sample.valueAt(restTo);
        return high > low && Math.max(low - value, value - high) > STRAY * (high - low);
    }

    /** How far beyond a decile the bulk reaches, given how far the tail does without its outermost values. */
    private static double reach(double tail, double spread) {
        return spread * (tail < spread * SHORT_REACH / 2 ? SHORT_REACH : REACH);
    }

    /** The distance between the deciles. */
    double spread() {
        return lastDecile - firstDecile;
    }

    /** The smallest bulk that covers this one and another. */
    Bulk union(Bulk other) {
        return new Bulk(
                Math.min(low, other.low),
                Math.min(firstDecile, other.firstDecile),
                Math.max(lastDecile, other.lastDecile),
                Math.max(high, other.high));
    }
}
