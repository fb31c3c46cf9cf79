package org.august.core.analysis;

import java.util.List;
import org.august.core.AugustResult;
import org.august.core.Sample;
import org.august.core.data.ColumnPair;
import org.august.core.explanation.Explanation;
import org.august.core.family.TestFamily;
import org.august.core.outcome.Caution;
import org.august.core.outcome.ValueScale;
import org.august.core.report.Outcome;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;

/** The AUGUST test of a column whose values have an order. */
record RankTest(ColumnPair pair, ValueScale scale, List<Caution> cautions) implements PendingTest {

    private record Member(ColumnPair pair) implements TestFamily.Member {

        @Override
        public Sample x() {
            return pair.x();
        }

        @Override
        public Sample y() {
            return pair.y();
        }

        @Override
        public Sample yOrPooled() {
            return pair.yOrPooled();
        }
    }

    @Override
    public Subject subject() {
        return pair.subject();
    }

    @Override
    public Sizes sizes() {
        return pair.sizes();
    }

    @Override
    public TestFamily.Member member() {
        return new Member(pair);
    }

    @Override
    public Attempt explain(TestFamily.Run run, BlindSpots blindSpots) {
        AugustResult result = ((TestFamily.Completed) run).result();
        Sample x = pair.x();
        Sample y = pair.y();
        Subject subject = subject();
        Explanation explanation = Explanation.of(x, y, result, scale);
        return Attempt.ran(
                result.significance(),
                verdict -> new Outcome.OneColumn(subject, explanation, verdict),
                cautions,
                blindSpots.ofRanks(x, y, subject.names(), scale, result.significance()));
    }
}
