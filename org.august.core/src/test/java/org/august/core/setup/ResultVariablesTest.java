package org.august.core.setup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.august.core.AugustTest;
import org.august.core.Sample;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Names;
import org.august.core.outcome.Caution;
import org.august.core.outcome.Conclusion;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;
import org.august.core.report.Verdict;
import org.junit.jupiter.api.Test;

class ResultVariablesTest {
    private static final Subject SUBJECT = new Subject("v", "a", "b", new Names("v", "a", "b"));
    private static final Outcome SKIPPED = new Outcome.Skipped(SUBJECT, new Sizes(0, 0, 0, 0), "No rows.");

    /** Two ranges of 10,000 whole numbers, whose gap is the shift divided by that. */
    private static Outcome shiftedBy(int shift, boolean significant) {
        Sample x = Sample.of(IntStream.range(0, 10_000).asDoubleStream().toArray());
        Sample y = Sample.of(
                IntStream.range(shift, shift + 10_000).asDoubleStream().toArray());
        Explanation explanation = Explanation.of(x, y, AugustTest.withDefaults().test(x, y));
        return new Outcome.OneColumn(SUBJECT, explanation, new Verdict(0.5, -0.3, significant, 0.05));
    }

    private static ResultVariables of(Outcome... outcomes) {
        return ResultVariables.of(new Report(Criterion.DEFAULT, List.of(outcomes), List.of()));
    }

    @Test
    void oneDifferenceDecidesTheRun() {
        ResultVariables variables = of(shiftedBy(0, false), shiftedBy(3_000, true), SKIPPED);
        assertEquals(Conclusion.DIFFERENT, variables.conclusion());
        assertEquals(1, variables.differentTests());
        assertEquals(0.3, variables.gap(), 1e-12);
    }

    @Test
    void samplesAreAlikeOnlyIfNoWantedTestWasSkipped() {
        Outcome identifier = SKIPPED.withCautions(List.of(new Caution(Caution.Kind.IDENTIFIER, "An ID.")));
        assertEquals(Conclusion.NEGLIGIBLE, of(shiftedBy(0, false), identifier).conclusion());
        assertEquals(Conclusion.UNDECIDED, of(shiftedBy(0, false), SKIPPED).conclusion());
    }

    @Test
    void withoutATestThereIsNoPValue() {
        assertTrue(Double.isNaN(of(SKIPPED).pValue()));
        assertEquals(Conclusion.UNDECIDED, of(SKIPPED).conclusion());
    }
}
