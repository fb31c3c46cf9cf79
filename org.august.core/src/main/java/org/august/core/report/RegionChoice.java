package org.august.core.report;

import java.util.Objects;
import org.august.core.explanation.Side;

/**
 * Which regions the Regions table lists.
 *
 * @param test the test
 * @param reference the sample whose quantiles make the regions
 * @param symmetry the index of the symmetry that shades them
 */
public record RegionChoice(Outcome.Tested test, Side reference, int symmetry) {

    /** Refuses null. */
    public RegionChoice {
        Objects.requireNonNull(test, "test");
        Objects.requireNonNull(reference, "reference");
    }

    /** Chooses the test's default reference and the highest-ranking symmetry that the counts support. */
    public static RegionChoice of(Outcome.Tested test) {
        Side reference = test.defaultReference();
        return new RegionChoice(
                test, reference, test.explanation(reference).contrast(reference).symmetry());
    }
}
