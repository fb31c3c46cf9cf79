package org.august.core.explanation;

import org.august.core.Sample;
import org.august.core.explanation.Highlight.Kind;
import org.august.core.outcome.ValueScale;

/** Counts two samples in a set of values, and measures how much their shares of it differ. */
record TwoSamples(Sample x, Sample y, ValueScale scale, ShareTests tests) {
    Sample of(Side side) {
        return side == Side.X ? x : y;
    }

    Highlight at(Kind kind, double value) {
        return count(kind, value, value, false);
    }

    /** The values from one bound to another, both included, or else those outside them. */
    Highlight count(Kind kind, double lower, double upper, boolean outside) {
        long belowX = x.countBelow(lower);
        long belowY = y.countBelow(lower);
        long insideX = x.countAtMost(upper) - belowX;
        long insideY = y.countAtMost(upper) - belowY;
        return new Highlight(
                kind,
                new Range(lower, upper),
                outside,
                outside ? x.size() - insideX : insideX,
                outside ? y.size() - insideY : insideY,
                belowX + belowY);
    }

    double share(Highlight values, Side side) {
        return (double) values.count(side) / of(side).size();
    }

    /** One sample's share of the values less the other's. */
    double excess(Highlight values, Side side) {
        return share(values, side) - share(values, side.other());
    }

    /** The sample with the greater share of the values. */
    Side fuller(Highlight values) {
        return excess(values, Side.X) >= 0 ? Side.X : Side.Y;
    }

    /** The difference between the shares, whichever is greater. */
    double gap(Highlight values) {
        return Math.abs(excess(values, Side.X));
    }

    /** How strongly the two counts speak against equal shares. */
    double evidence(Highlight values) {
        return tests.evidence(values.count(Side.X), values.count(Side.Y));
    }

    /** The smallest value of either sample above a bound; infinity if there is none. */
    double next(double bound) {
        return Math.min(next(x, bound), next(y, bound));
    }

    /** The largest value of either sample below a bound; minus infinity if there is none. */
    double previous(double bound) {
        return Math.max(previous(x, bound), previous(y, bound));
    }

    private static double next(Sample sample, double bound) {
        long passed = sample.countAtMost(bound);
        return passed == sample.size() ? Double.POSITIVE_INFINITY : sample.valueAt(passed);
    }

    private static double previous(Sample sample, double bound) {
        long passed = sample.countBelow(bound);
        return passed == 0 ? Double.NEGATIVE_INFINITY : sample.valueAt(passed - 1);
    }
}
