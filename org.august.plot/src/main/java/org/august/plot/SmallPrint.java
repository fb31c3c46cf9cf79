package org.august.plot;

import java.util.Locale;
import org.august.core.PValue;
import org.august.core.explanation.Side;
import org.august.core.format.Numbers;
import org.august.core.report.Adjustment;
import org.august.core.report.CategoryOutcome;
import org.august.core.report.Criterion;
import org.august.core.report.CrossOutcome;
import org.august.core.report.Outcome;

/** The line beneath a test's figure: the method, the statistic, the design, how the p-value was obtained, and what the gap is. */
final class SmallPrint {
    private static final int MOST_FOR_A_DESIGN = 300;

    private SmallPrint() {}

    static String of(Outcome.Tested test, Criterion criterion) {
        String gap = test instanceof Outcome.Joint
                ? "The gap is the most by which the samples' shares of any one deciding ring differ; a column may differ by more."
                : "The gap is the most by which the samples' shares of any one range differ.";
        return method(test) + " at depth " + test.depth() + " and level " + Numbers.number(criterion.alpha()) + "; S = "
                + Numbers.number(test.statistic(), 3) + ". " + evidence(test, criterion) + " "
                + (test.gap().isPresent() ? gap : GapModel.NOT_STORED);
    }

    static String of(CategoryOutcome test, Criterion criterion) {
        String gap = test.isOfMissingShare()
                ? "The gap is the difference between the samples' shares of missing values."
                : "The gap is the most by which the samples' shares of any set of categories differ.";
        return "Pearson's chi-square test at level " + Numbers.number(criterion.alpha()) + "; statistic "
                + Numbers.number(test.statistic(), 4) + ". " + evidence(test, criterion) + " " + gap;
    }

    static String of(CrossOutcome test, Criterion criterion) {
        SamplesModel samples = SamplesModel.of(test, test.result()::size);
        return "Cross test at level " + Numbers.number(criterion.alpha()) + " of " + sample(samples, Side.X) + " and "
                + sample(samples, Side.Y) + ". " + evidence(test, criterion)
                + " Darker squares have stronger evidence. Their numbers are percentage points: a column's gap, or how far"
                + " a pair's shares differ. "
                + (test.gap().isPresent() ? "The test's gap is that of the column with the widest." : "");
    }

    private static String sample(SamplesModel samples, Side side) {
        return samples.names().get(side) + " (" + samples.sizes().get(side) + ")";
    }

    private static String method(Outcome.Tested test) {

        return switch (test.result().decidedBy()) {
            case SYMMETRIES -> "AUGUST test";
            case SHIFT -> broad(test, "a shift");
            case SHAPE -> broad(test, "the shape");
            case ENDS -> broad(test, "the ends");
        };
    }

    private static String broad(Outcome.Tested test, String strongest) {
        return "Broad AUGUST test" + (test.verdict().significant() ? " (strongest evidence: " + strongest + ")" : "");
    }

    private static String draws(PValue p) {
        String draws = Numbers.count(p.draws()) + " draws";
        if (p.atFloor()) {
            return " (the least that " + draws + " can give)";
        }
        return p.draws() > 0 ? " (" + draws + ")" : "";
    }

    /** The sentences on the design, on how the p-value was obtained, and on missing values. */
    private static String evidence(Outcome.Completed test, Criterion criterion) {
        PValue p = test.significance();

        String adjusted = criterion.adjustment() != Adjustment.NONE && Heading.isAdjusted(test)
                ? " before the " + criterion.adjustment().label() + " adjustment"
                : "";
        long missing = test.sizes().missingX() + test.sizes().missingY();
        String method = p.method().name();
        String design = ShortNames.shorten(test.sampling().description(), MOST_FOR_A_DESIGN);
        return (design.isEmpty() ? "" : design + " ") + method.charAt(0)
                + method.substring(1).toLowerCase(Locale.ROOT) + " p = "
                + Numbers.pValue(p.value(), p.log10())
                + draws(p) + adjusted + "."
                + (missing > 0 ? " Left out as missing: " + Numbers.count(missing) + "." : "");
    }
}
