package org.august.core.setup;

import org.august.core.outcome.Caution;
import org.august.core.outcome.Conclusion;
import org.august.core.outcome.Gap;
import org.august.core.report.Outcome;
import org.august.core.report.Report;

/**
 * What a test node's flow variables say of a report. The figures are those of its first test by rank, or NaN if no test
 * ran.
 *
 * @param statistic the test's statistic
 * @param pValue its p-value
 * @param log10PValue the logarithm of that
 * @param adjustedPValue its p-value after the adjustment
 * @param gap its gap, from 0 to 1
 * @param significantTests the number of significant tests
 * @param differentTests the number of those that are not negligible
 * @param conclusion that of the whole run, which is negligible only if every test ran and found so
 */
public record ResultVariables(
        double statistic,
        double pValue,
        double log10PValue,
        double adjustedPValue,
        double gap,
        int significantTests,
        int differentTests,
        Conclusion conclusion) {
    /** Placeholders, so that dialogs downstream can offer the variables before the node has run. */
    public static final ResultVariables BEFORE_EXECUTION =
            new ResultVariables(0, 1, 0, 1, 0, 0, 0, Conclusion.UNDECIDED);

    private static final ResultVariables NO_TEST =
            new ResultVariables(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0, 0, Conclusion.UNDECIDED);

    /** Returns the variables of a report. */
    public static ResultVariables of(Report report) {
        if (report.completed().isEmpty()) {
            return NO_TEST;
        }
        Outcome.Completed first = (Outcome.Completed) report.ranked().get(0);
        int different = report.count(Conclusion.DIFFERENT);
        // An identifier is left out on purpose, but any other skipped test leaves open whether the samples are alike.
        long wanted = report.outcomes().stream()
                .filter(outcome -> outcome instanceof Outcome.Completed
                        || outcome.cautions().stream().noneMatch(caution -> caution.kind() == Caution.Kind.IDENTIFIER))
                .count();
        return new ResultVariables(
                first.statistic(),
                first.significance().value(),
                first.significance().log10(),
                first.verdict().adjustedPValue(),
                first.gap().map(Gap::value).orElse(Double.NaN),
                report.significantCount(),
                different,
                Conclusion.of(different > 0, report.count(Conclusion.NEGLIGIBLE) == wanted));
    }
}
