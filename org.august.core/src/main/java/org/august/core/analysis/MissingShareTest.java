package org.august.core.analysis;

import java.util.List;
import org.august.core.family.TestFamily;
import org.august.core.outcome.Caution;
import org.august.core.outcome.PearsonResult;
import org.august.core.report.CategoryOutcome;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;

/** Pearson's test of whether a column is missing as often in one sample as in the other. */
record MissingShareTest(Subject subject, Sizes sizes, List<Caution> cautions) implements PendingTest {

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
                new long[] {sizes.missingX(), sizes.nX()}, new long[] {sizes.missingY(), sizes.nY()});
    }

    @Override
    public Attempt explain(TestFamily.Run run, BlindSpots blindSpots) {
        PearsonResult result = ((TestFamily.Counted) run).result();
        return Attempt.ran(
                result.significance(),
                verdict -> CategoryOutcome.ofMissingShare(subject, sizes, result, verdict),
                cautions,
                List.of());
    }
}
