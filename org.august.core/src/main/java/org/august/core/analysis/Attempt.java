package org.august.core.analysis;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.august.core.PValue;
import org.august.core.outcome.Caution;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Verdict;

/** A test that has no verdict yet, because the verdict depends on the p-values of all the others. */
sealed interface Attempt {

    /** The test ran. The function makes its outcome once the verdict is known. */
    record Ran(PValue significance, Function<Verdict, Outcome> outcome) implements Attempt {

        @Override
        public boolean lackedData() {
            return false;
        }
    }

    /** The test did not run. */
    record Skipped(Outcome.Skipped outcome, boolean lackedData) implements Attempt, Step {}

    /** Whether the test was skipped for too little data, and not for a bad value or a setting that does not suit. */
    boolean lackedData();

    /** A test that ran, with the cautions that it gets in any case and those that it gets unless it is significant. */
    static Attempt ran(
            PValue significance, Function<Verdict, Outcome> outcome, List<Caution> always, List<Caution> otherwise) {
        return new Ran(significance, verdict -> outcome.apply(verdict)
                .withCautions(
                        verdict.significant()
                                ? always
                                : Stream.concat(always.stream(), otherwise.stream())
                                        .toList()));
    }

    /** Adjusts the tests that ran as one family, and returns the outcomes of all, in order. */
    static List<Outcome> judge(List<Attempt> attempts, Criterion criterion) {
        List<PValue> family = new ArrayList<>(attempts.size());
        for (Attempt attempt : attempts) {
            if (attempt instanceof Ran ran) {
                family.add(ran.significance());
            }
        }
        Iterator<Verdict> verdicts = criterion.verdicts(family).iterator();
        List<Outcome> outcomes = new ArrayList<>(attempts.size());
        for (Attempt attempt : attempts) {
            outcomes.add(
                    attempt instanceof Ran ran ? ran.outcome().apply(verdicts.next()) : ((Skipped) attempt).outcome());
        }
        return outcomes;
    }
}
