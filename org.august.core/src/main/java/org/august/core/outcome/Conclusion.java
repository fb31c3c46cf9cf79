package org.august.core.outcome;

import java.util.Locale;

/**
 * What a test shows, once the size of the difference is weighed as well as its significance.
 *
 * @since 1.1
 */
public enum Conclusion {
    /** The test is significant, and the difference is not known to be negligible. */
    DIFFERENT,
    /** The samples are shown neither to differ nor to be alike. */
    UNDECIDED,
    /**
     * A minimum gap is set, the gap's whole interval lies below it, and at neither end is one sample's share
     * significantly over twice the other's. The test may be significant or not.
     */
    NEGLIGIBLE;

    /** Returns the conclusion of a test. A negligible difference stays so even if it is significant. */
    public static Conclusion of(boolean significant, boolean negligible) {
        return negligible ? NEGLIGIBLE : significant ? DIFFERENT : UNDECIDED;
    }

    /** Returns the name for scripts: different, undecided or negligible. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
