package org.august.core.analysis;

import java.util.List;
import org.august.core.data.Observations;
import org.august.core.family.TestFamily;
import org.august.core.outcome.Caution;
import org.august.core.outcome.PearsonResult;
import org.august.core.outcome.Sampling;
import org.august.core.report.CategoryOutcome;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;

/**
 * Pearson's test of whether a column is missing as often in one sample as in the other.
 *
 * @param sizes the numbers of present and missing values
 * @param weighted the same, or their weights if there are any
 */
record MissingShareTest(Subject subject, Sizes sizes, Sizes weighted, List<Caution> cautions) implements PlainTest {

    /** Whether there is a share to compare: both samples have rows, and some values are missing but not all. */
    static boolean applies(Sizes sizes) {
        return sizes.missingX() + sizes.missingY() > 0
                && sizes.nX() + sizes.nY() > 0
                && sizes.nX() + sizes.missingX() >= SizeCheck.FEWEST
                && sizes.nY() + sizes.missingY() >= SizeCheck.FEWEST;
    }

    @Override
    public TestFamily.Member member() {
        return new TestFamily.Counts(
                new long[] {weighted.missingX(), weighted.nX()}, new long[] {weighted.missingY(), weighted.nY()});
    }

    @Override
    public Observations asTested(Observations rows) {
        return rows.map(value -> Double.isNaN(value) ? 0 : 1);
    }

    @Override
    public Attempt explain(TestFamily.Run run, BlindSpots blindSpots) {
        return explain(run, Sampling.INDEPENDENT, List.of());
    }

    @Override
    public Attempt explain(TestFamily.Run run, Sampling sampling, List<Caution> unlessSignificant) {
        PearsonResult result = ((TestFamily.Counted) run).result();
        return Attempt.ran(
                result.significance(),
                verdict -> CategoryOutcome.ofMissingShare(subject, weighted, result, verdict)
                        .withSampling(sampling, sizes),
                cautions,
                unlessSignificant);
    }
}
