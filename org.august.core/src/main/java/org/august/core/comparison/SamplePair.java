package org.august.core.comparison;

import static java.util.Objects.requireNonNull;

import org.august.core.Sample;
import org.august.core.report.Subject;

/**
 * The two samples of one test.
 *
 * @param subject what they are
 * @param x the first sample, which may be empty
 * @param y the second sample, which may be empty
 */
public record SamplePair(Subject subject, Sample x, Sample y) {

    /** Refuses null. */
    public SamplePair {
        requireNonNull(subject, "subject");
        requireNonNull(x, "x");
        requireNonNull(y, "y");
    }
}
