package org.august.core.analysis;

import java.util.List;
import org.august.core.AugustResult;
import org.august.core.Sample;
import org.august.core.data.ColumnPair;
import org.august.core.data.Observations;
import org.august.core.explanation.Explanation;
import org.august.core.family.TestFamily;
import org.august.core.outcome.Caution;
import org.august.core.outcome.Sampling;
import org.august.core.outcome.ValueScale;
import org.august.core.report.Outcome;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;

/**
 * The AUGUST test of a column whose values have an order.
 *
 * @param pair the samples, whose counts are the weights if there are any
 * @param sizes the numbers of observations
 */
record RankTest(ColumnPair pair, Sizes sizes, ValueScale scale, List<Caution> cautions) implements PlainTest {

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
    public TestFamily.Member member() {
        return new Member(pair);
    }

    @Override
    public Observations asTested(Observations rows) {
        return rows.present();
    }

    @Override
    public Attempt explain(TestFamily.Run run, BlindSpots blindSpots) {
        Sample y = pair.y();
        AugustResult result = ((TestFamily.Completed) run).result();
        List<Caution> blind = blindSpots.ofRanks(pair.x(), y, subject().names(), scale, result.significance());
        return explain(result, y, Sampling.INDEPENDENT, blind);
    }

    @Override
    public Attempt explain(TestFamily.Run run, Sampling sampling, List<Caution> unlessSignificant) {
        return explain(((TestFamily.Completed) run).result(), pair.y(), sampling, unlessSignificant);
    }

    private Attempt explain(AugustResult result, Sample y, Sampling sampling, List<Caution> unlessSignificant) {
        Subject subject = subject();
        Explanation explanation = Explanation.of(pair.x(), y, result, scale, sampling);
        return Attempt.ran(
                result.significance(),
                verdict -> new Outcome.OneColumn(subject, explanation, verdict),
                cautions,
                unlessSignificant);
    }
}
