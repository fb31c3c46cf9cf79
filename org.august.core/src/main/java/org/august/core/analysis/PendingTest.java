package org.august.core.analysis;

import org.august.core.family.TestFamily;
import org.august.core.report.Outcome;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;

/** A test of one column that is ready to run. */
non-sealed interface PendingTest extends Step {

    Subject subject();

    Sizes sizes();

    /** Returns the samples, as the family of tests takes them. */
    TestFamily.Member member();

    /** Makes the outcome of a run that was not refused. */
    Attempt explain(TestFamily.Run run, BlindSpots blindSpots);

    default Attempt skip(String reason) {
        return new Attempt.Skipped(new Outcome.Skipped(subject(), sizes(), reason), false);
    }
}
