package org.august.core.statistic;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.august.core.Sample;
import org.august.core.distribution.FisherTest;
import org.august.core.distribution.Simes;

/**
 * Compares two samples at the ends of their pooled values, which AUGUST smooths over. In each of a series of
 * {@link EndSizes sets} of extreme values, Fisher's test asks whether one sample has more than its share. The cost
 * grows only with the logarithm of the samples' sizes.
 */
public final class Ends {
    /** How many cuts are tried around the best of the series, to find the one that describes the data best. */
    private static final int FINER_CUTS = 96;

    /**
     * Found by simulation: with this share, small counts reject about as often as large ones. A mid-p-value takes 0.5.
     */
    private static final double LEAST_OWN_SHARE = 0.25;

    /**
     * The values of each sample that lie strictly below one bound or strictly above another.
     *
     * @param below negative infinity where the low end is not counted
     * @param above positive infinity where the high end is not counted
     * @param inX how many values of X lie there
     * @param inY how many values of Y lie there
     * @param logPValue the natural logarithm of Fisher's p-value for this count alone
     */
    public record Count(double below, double above, long inX, long inY, double logPValue) {}

    private final Sample x;
    private final Sample y;
    private final PooledRanks pooled;
    private final List<Count> counts;

    private Ends(Sample x, Sample y) {
        this.x = x;
        this.y = y;
        pooled = new PooledRanks(x, y);
        counts = EndSizes.series(pooled.total(), this::lowestUpTo, this::highestUpTo).stream()
                .map(this::count)
                .toList();
    }

    /**
     * Counts the ends of two samples. Under 48 pooled values, or with long runs of ties at both ends, there are none.
     */
    public static Ends of(Sample x, Sample y) {
        return new Ends(x, y);
    }

    /** The counts, in the order of {@link EndSizes#series}. */
    public List<Count> counts() {
        return counts;
    }

    /** The p-value of all the counts together, by Simes's rule; 1 if there are none. */
    public double pValue() {
        return Math.max(Double.MIN_NORMAL, Math.exp(logPValue()));
    }

    /** The natural logarithm of {@link #pValue}, which does not underflow. */
    public double logPValue() {
        return logSimes(Count::logPValue);
    }

    /**
     * The same with a correction for continuity. Small counts are discrete, which makes their exact p-values too large.
     * Counting only a share of each count's own probability mends that on average over many counts, so the correction
     * fades where there are few.
     */
    public double logCorrectedPValue() {
        double ownShare = LEAST_OWN_SHARE + (1 - LEAST_OWN_SHARE) / counts.size();
        return logSimes(count -> logFisher(count.inX(), count.inY(), ownShare));
    }

    private double logSimes(ToDoubleFunction<Count> logPValue) {

        return Simes.logPValue(counts.stream().mapToDouble(logPValue).toArray());
    }

    /** The count to quote: the most significant one, with its bound moved to where it parts the samples best. */
    public Optional<Count> strongest() {
        return counts.stream().min(Comparator.comparingDouble(Count::logPValue)).map(this::sharpen);
    }

    private Count sharpen(Count coarse) {
        long low = pooled.countBelow(coarse.below());
        long high = pooled.countAbove(coarse.above());
        Count best = coarse;
        for (long k : sizesAround(low)) {
            best = stronger(best, count(new EndSizes(lowestUpTo(k), high)));
        }
        low = pooled.countBelow(best.below());
        for (long k : sizesAround(high)) {
            best = stronger(best, count(new EndSizes(low, highestUpTo(k))));
        }
        return best;
    }

    /** Evenly spaced sizes from half the given one to one and a half times it; none for an end that is not counted. */
    private static long[] sizesAround(long size) {
        long step = 1 + size / FINER_CUTS;
        return LongStream.iterate(size / 2, k -> size > 0 && k <= size + size / 2, k -> k + step)
                .toArray();
    }

    private static Count stronger(Count first, Count second) {
        return second.logPValue() < first.logPValue() ? second : first;
    }

    private Count count(EndSizes set) {
        double below = set.low() == 0 ? Double.NEGATIVE_INFINITY : pooled.valueAt(set.low());
        double above = set.high() == 0 ? Double.POSITIVE_INFINITY : pooled.valueAt(pooled.total() - 1 - set.high());
        long inX = x.countBelow(below) + x.size() - x.countAtMost(above);
        long inY = set.size() - inX;
        return new Count(below, above, inX, inY, logFisher(inX, inY, 1));
    }

    /** Always counting the smaller sample gives the same bits when the samples are swapped. */
    private double logFisher(long inX, long inY, double ownShare) {
        long ofSmaller = x.size() == y.size() ? Math.max(inX, inY) : x.size() < y.size() ? inX : inY;
        return FisherTest.logPValue(pooled.total(), Math.min(x.size(), y.size()), inX + inY, ofSmaller, ownShare);
    }

    private long lowestUpTo(long size) {
        return pooled.countBelow(pooled.valueAt(size));
    }

    private long highestUpTo(long size) {
        return pooled.countAbove(pooled.valueAt(pooled.total() - 1 - size));
    }
}
