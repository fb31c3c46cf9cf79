package org.august.plot;

import org.august.core.format.Numbers;
import org.august.core.outcome.Gap;

/**
 * A gap as the scripts take it. See {@code GapModel} in gap-gauge.js.
 *
 * @param points the gap in percentage points, as text
 * @param interval its interval in percentage points, as text
 */
record GapModel(double value, double lower, double upper, String points, String interval) {
    /** What a figure says in place of a gap. */
    static final String NOT_STORED = "Release 1.0 saved this result without a gap. Run the test again to see its size.";

    /** The minimum gap in the figures of joint tests, which apply none. */
    static final double NO_MINIMUM = 0;

    static GapModel of(Gap gap) {
        return new GapModel(
                rounded(gap.value()),
                rounded(gap.lower()),
                rounded(gap.upper()),
                Numbers.points(gap.value()),
                Numbers.pointsInterval(gap.lower(), gap.upper()));
    }

    /** Four decimals are finer than a pixel, and keep the page small. */
    static double rounded(double share) {
        return Math.round(share * 1e4) / 1e4;
    }
}
