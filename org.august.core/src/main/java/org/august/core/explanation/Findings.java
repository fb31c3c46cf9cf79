package org.august.core.explanation;

/**
 * Two sentences of a finding.
 *
 * @deprecated It served AUGUST's own front ends, and was not meant as API. Use {@link
 *     Explanation#finding(Names, boolean)}.
 */
@Deprecated(since = "1.1")
public final class Findings {
    private Findings() {}

    /** The finding of a test that does not reject. */
    public static String noDifference(Names names) {
        return new Claims(names).noneDetected() + ".";
    }

    /** What follows a finding whose difference is small, with a space before it; otherwise nothing. */
    public static String sizeNote(Contrast contrast) {
        return contrast.small() ? Claims.SMALL : "";
    }
}
