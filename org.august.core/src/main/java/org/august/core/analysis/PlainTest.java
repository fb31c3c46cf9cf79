package org.august.core.analysis;

import java.util.List;
import org.august.core.data.Observations;
import org.august.core.family.TestFamily;
import org.august.core.outcome.Caution;
import org.august.core.outcome.Sampling;

/** The test of one statistic, for independent rows. A {@link DesignedTest} makes it one for units or weights. */
interface PlainTest extends PendingTest {

    /** Returns the rows that the test uses, with the values that stand for them in its {@link #member}. */
    Observations asTested(Observations rows);

    /** Makes the outcome, which gets the further cautions unless it is significant. */
    Attempt explain(TestFamily.Run run, Sampling sampling, List<Caution> unlessSignificant);
}
