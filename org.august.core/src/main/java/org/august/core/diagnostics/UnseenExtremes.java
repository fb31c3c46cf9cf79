package org.august.core.diagnostics;

import java.util.Optional;
import org.august.core.Sample;
import org.august.core.explanation.Names;
import org.august.core.format.Numbers;
import org.august.core.outcome.Caution;
import org.august.core.outcome.ValueScale;
import org.august.core.statistic.Ends;

/** Looks for a difference in the most extreme values, which the paper's test smooths over. */
public final class UnseenExtremes {

    /** The ends must reach this p-value even in a single test, so that clean data seldom gets the caution. */
    private static final double LARGEST_P_VALUE = 0.005;

    private UnseenExtremes() {}

    /** Cautions if the ends by themselves are significant at the given level. */
    public static Optional<Caution> caution(Sample x, Sample y, Names names, ValueScale scale, double level) {
        Ends ends = Ends.of(x, y);
        return ends.pValue() <= Math.min(LARGEST_P_VALUE, level)
                ? ends.strongest().map(count -> new Caution(Caution.Kind.EXTREMES, sentence(count, x, y, names, scale)))
                : Optional.empty();
    }

    private static String sentence(Ends.Count count, Sample x, Sample y, Names names, ValueScale scale) {
        String below = count.below() == Double.NEGATIVE_INFINITY ? "" : "below " + scale.name(count.below());
        String above = count.above() == Double.POSITIVE_INFINITY ? "" : "above " + scale.name(count.above());
        String inX = part(count.inX(), x);
        String inY = part(count.inY(), y);
        boolean xHasMore = (double) count.inX() / (double) x.size() > (double) count.inY() / (double) y.size();
        String fuller = xHasMore ? inX + " values of " + names.x() : inY + " values of " + names.y();
        String other = xHasMore ? inY + " of " + names.y() : inX + " of " + names.x();
        return "The extremes differ: " + fuller + " lie " + below + (below.isEmpty() || above.isEmpty() ? "" : " or ")
                + above + ", against " + other + ". The paper's test barely sees the extremes: choose the broad test.";
    }

    private static String part(long count, Sample sample) {
        return (count == 0 ? "none" : Numbers.count(count)) + " of the " + Numbers.count(sample.size());
    }
}
