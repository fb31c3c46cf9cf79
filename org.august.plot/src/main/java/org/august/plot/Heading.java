package org.august.plot;

import org.august.core.format.Numbers;
import org.august.core.report.Outcome;
import org.august.core.report.Verdict;

/** The top line of a figure. See {@code Heading} in frame.js. */
record Heading(String title, String verdict, boolean significant, String detail) {
    /** The verdict of a test, with the p-value that it rests on. */
    static Heading of(String title, Outcome.Tested test) {
        Verdict verdict = test.verdict();
        return new Heading(
                title,
                verdict.significant() ? "Significant difference" : "No difference detected",
                verdict.significant(),
                (isAdjusted(test) ? "adjusted p = " : "p = ") + adjustedPValue(test));
    }

    static String adjustedPValue(Outcome.Tested test) {
        return Numbers.pValue(test.verdict().adjustedPValue(), test.verdict().log10AdjustedPValue());
    }

    static boolean isAdjusted(Outcome.Tested test) {
        return test.verdict().log10AdjustedPValue() > test.significance().log10();
    }
}
