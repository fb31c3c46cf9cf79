package org.august.core.explanation;

import java.util.Optional;
import org.august.core.Sample;
import org.august.core.explanation.Highlight.Kind;

/**
 * The values at one end of the pooled data in which one sample's share is most clearly over twice the other's. A few
 * extreme values barely move the gap, yet often matter most.
 *
 * @param values the values, with an exact bound
 * @param fuller the sample that is in excess
 * @param detached whether a wide empty stretch separates them from the rest, as it does outliers
 */
record Tail(Highlight values, Side fuller, boolean detached) {
    /** An end holds at most this share of the pooled values. */
    private static final double LARGEST_END = 0.125;

    /** The level 0.05, shared among two ends and two samples. */
    private static final double LEVEL = 0.05 / 4;

    /** The search for an empty stretch passes over at most a quarter of a tail, and at most this many distinct values. */
    private static final int MOST_PASSED = 32;

    /** The tail of one sample at one end, unless its share is nowhere over twice the other's. */
    static Optional<Tail> find(TwoSamples samples, Side fuller, boolean high) {
        Sample sparser = samples.of(fuller.other());
        Highlight best = null;
        double bestDeviance = 0;
        // The best bound is always a value of the sparser sample. Its first few are all tried, and then ever fewer.
        for (long depth = 0; depth < sparser.size(); depth += 1 + depth / 4) {
            Highlight values = beyond(samples, valueFromEnd(sparser, depth, high), high);
            long count = values.count(fuller);
            long otherCount = values.count(fuller.other());
            if (samples.tests().pooledShare(values.count(Side.X), values.count(Side.Y)) > LARGEST_END) {
                break;
            }
            double deviance = samples.tests().evidenceOfOverTwice(fuller, count, otherCount);
            if (deviance > bestDeviance) {
                best = values;
                bestDeviance = deviance;
            }
        }
        return Optional.ofNullable(best).map(values -> new Tail(values, fuller, false));
    }

    /**
     * The outliers of one sample: the values beyond its own bulk and beyond every value of the other, if a wide empty
     * stretch sets them apart.
     */
    static Optional<Tail> findOutliers(TwoSamples samples, Side fuller, boolean high) {
        double farthest = valueFromEnd(samples.of(fuller.other()), 0, high);
        double bound = Bulk.of(samples.of(fuller))
                .map(bulk -> high ? Math.max(farthest, bulk.high()) : Math.min(farthest, bulk.low()))
                .orElse(farthest);
        Highlight values = beyond(samples, bound, high);
        return Optional.of(new Tail(values, fuller, false).trimmed(samples)).filter(Tail::detached);
    }

    /** Whether the share is significantly over twice the other's. */
    boolean isSignificant(TwoSamples samples) {
        return samples.tests().isOverTwice(fuller, values.count(fuller), values.count(fuller.other()), LEVEL);
    }

    /**
     * This tail without the few ordinary values that precede an empty stretch wider than the middle four fifths of the
     * other sample; or this tail as it is, if it has no such stretch.
     */
    Tail trimmed(TwoSamples samples) {
        boolean high = values.hasHighEnd();
        Sample sample = samples.of(fuller);
        Sample other = samples.of(fuller.other());
        double spread = valueFromEnd(other, other.size() / 10, true) - valueFromEnd(other, other.size() / 10, false);
        long count = values.count(fuller);
        double inner = high ? values.range().upper() : values.range().lower();
        long left = count;
        for (int passed = 0; passed <= MOST_PASSED && left > 0 && count - left <= count / 4; passed++) {
            double outer = valueFromEnd(sample, left - 1, high);
            if (spread > 0 && Math.abs(outer - inner) > spread) {
                return new Tail(beyond(samples, inner, high), fuller, true);
            }
            inner = outer;
            left = high ? sample.size() - sample.countAtMost(outer) : sample.countBelow(outer);
        }
        return this;
    }

    static double valueFromEnd(Sample sample, long depth, boolean high) {
        return sample.valueAt(high ? sample.size() - 1 - depth : depth);
    }

    private static Highlight beyond(TwoSamples samples, double bound, boolean high) {
        return high
                ? samples.count(Kind.EXTREMES, Double.NEGATIVE_INFINITY, bound, true)
                : samples.count(Kind.EXTREMES, bound, Double.POSITIVE_INFINITY, true);
    }
}
