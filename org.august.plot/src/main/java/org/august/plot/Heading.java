package org.august.plot;

import org.august.core.format.Numbers;
import org.august.core.outcome.Conclusion;
import org.august.core.report.Outcome;

/**
 * The top line of a figure. See {@code Heading} in frame.js.
 *
 * @param verdict a few words for the badge
 * @param emphasised whether the badge stands out, as it does for a difference
 * @param detail what stands beside the badge
 */
record Heading(String title, String verdict, boolean emphasised, String detail) {
    /** The conclusion of a test, with the p-value that it rests on. */
    static Heading of(String title, Outcome.Completed test) {
        String verdict =
                switch (test.conclusion()) {
                    case DIFFERENT -> "Significant difference";
                    case NEGLIGIBLE -> "Negligible difference";
                    case UNDECIDED -> test.verdict().minGap() > 0 ? "Undecided" : "No difference detected";
                };
        return new Heading(
                title,
                verdict,
                test.conclusion() == Conclusion.DIFFERENT,
                (isAdjusted(test) ? "adjusted p = " : "p = ") + adjustedPValue(test));
    }

    static String adjustedPValue(Outcome.Completed test) {
        return Numbers.pValue(test.verdict().adjustedPValue(), test.verdict().log10AdjustedPValue());
    }

    static boolean isAdjusted(Outcome.Completed test) {
        return test.verdict().log10AdjustedPValue() > test.significance().log10();
    }
}
