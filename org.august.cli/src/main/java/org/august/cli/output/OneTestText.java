package org.august.cli.output;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.august.core.DecidingPart;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.explanation.CategoryExplanation;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Names;
import org.august.core.explanation.RankedSymmetry;
import org.august.core.explanation.Region;
import org.august.core.explanation.Side;
import org.august.core.format.Numbers;
import org.august.core.outcome.Caution;
import org.august.core.outcome.Gap;
import org.august.core.outcome.Sampling;
import org.august.core.report.CategoryOutcome;
import org.august.core.report.CrossOutcome;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.august.core.report.Sizes;

/** The text of a run of one test, in full. */
final class OneTestText {
    private static final int PATTERNS_SHOWN = 3;
    private static final int CATEGORIES_SHOWN = 10;

    private final Prose prose;

    OneTestText(Prose prose) {
        this.prose = prose;
    }

    void write(Report report, Outcome.Completed test) throws IOException {
        prose.line(test.subject().title());
        prose.paragraph(report.summary());
        prose.line(test.finding());
        for (Caution caution : test.cautions()) {
            prose.paragraph("Caution: " + caution.sentence());
        }
        Names names = test.subject().names();
        Sizes sizes = test.sizes();
        String unit = test instanceof Outcome.Joint || test instanceof CrossOutcome ? " rows" : " values";
        TextTable table = new TextTable("ll")
                .row("Conclusion", test.conclusion().key())
                .row(gapTitle(test), test.gap().map(Gap::toString).orElse("not given, as a relation differs by more"))
                .row("p-value", pValue(test.significance()) + " (" + howFound(test.significance()) + ")")
                .row("Statistic", statistic(test))
                .row("X", names.x() + ": " + Numbers.count(sizes.nX()) + unit + dropped(sizes.missingX()))
                .row("Y", names.y() + ": " + Numbers.count(sizes.nY()) + unit + dropped(sizes.missingY()));
        Sampling sampling = test.sampling();
        if (!sampling.isIndependent()) {
            table.row("Design", sampling.description())
                    .row(
                            "Effective sizes",
                            Numbers.count(Math.round(sampling.effectiveSizeX(sizes.nX()))) + " and "
                                    + Numbers.count(Math.round(sampling.effectiveSizeY(sizes.nY()))));
        }
        prose.table(table);
        if (test.verdict().significant() && test instanceof Outcome.Tested ranked) {
            Explanation explanation = ranked.explanation(ranked.defaultReference());
            patterns(explanation);
            regions(ranked, explanation);
        } else if (test.verdict().significant() && test instanceof CategoryOutcome categorical) {
            categories(categorical.explanation(), names);
        } else if (test.verdict().significant() && test instanceof CrossOutcome cross) {
            TermsText.write(cross, prose);
        }
        for (String note : otherNotes(test)) {
            prose.paragraph("Note: " + note);
        }
    }

    /** Returns a test's notes without its cautions, which come first among them. */
    static List<String> otherNotes(Outcome.Completed test) {
        List<String> notes = test.notes();
        return notes.subList(test.cautions().size(), notes.size());
    }

    private static String gapTitle(Outcome.Completed test) {
        return test instanceof Outcome.Joint ? "Gap in distance" : test instanceof CrossOutcome ? "Widest gap" : "Gap";
    }

    static String pValue(PValue p) {
        return Numbers.pValue(p.value(), p.log10());
    }

    private static String howFound(PValue p) {
        String method = p.method().name().toLowerCase(Locale.ROOT);
        if (p.method() != PValueMethod.PERMUTATION) {
            return String.format(Locale.ROOT, "%s; log10 p = %.2f", method, p.log10());
        }
        return method + ", " + Numbers.count(p.draws()) + " draws, seed " + p.seed() + "; "
                + (p.atFloor()
                        ? "the smallest that these draws can give"
                        : "Monte Carlo error " + Numbers.number(p.monteCarloError(), 2));
    }

    private static String statistic(Outcome.Completed test) {
        String value = Numbers.number(test.statistic(), 9);
        if (test instanceof Outcome.Tested ranked) {
            return "S = " + value + " at depth " + depth(ranked);
        }
        return test instanceof CategoryOutcome ? "Pearson's X2 = " + value : value;
    }

    private static String depth(Outcome.Tested test) {
        if (test.result().decidedBy() != DecidingPart.SYMMETRIES) {
            return test.depth() + ", within the broad test";
        }
        int tried = test.result().depthsTried();
        return test.depth() + (tried > 1 ? ", the best of depths 1 to " + tried : "");
    }

    private static String dropped(long missing) {
        return missing == 0 ? "" : " (and " + Numbers.count(missing) + " missing)";
    }

    private void patterns(Explanation explanation) throws IOException {
        TextTable table =
                new TextTable("llrrr").row("Strongest patterns", "Low to high", "Symmetry", "Share", "Adjusted p");
        for (RankedSymmetry ranked : explanation.ranking()) {
            if (ranked.rank() <= PATTERNS_SHOWN) {
                double p = ranked.symmetry().adjustedPValue();
                table.row(
                        ranked.name(),
                        ranked.pattern(),
                        Integer.toString(ranked.symmetry().index()),
                        Math.round(100 * ranked.share()) + "%",
                        (p <= Double.MIN_NORMAL ? "< " : "") + Numbers.pValue(p, Math.log10(p)));
            }
        }
        prose.table(table);
    }

    private void regions(Outcome.Tested test, Explanation explanation) throws IOException {
        Names names = test.subject().names();
        Side reference = test.defaultReference();
        String measure = test instanceof Outcome.Joint ? "Distance from the centre of " + names.of(reference) : "Range";
        TextTable table = new TextTable("lrr").row(measure, names.x(), names.y());
        for (Region region : explanation.regions(reference)) {
            String upper = region.lower() == region.upper() ? "" : " to " + bound(test, explanation, region.upper());
            table.row(
                    bound(test, explanation, region.lower()) + upper,
                    Numbers.percent(region.countX(), explanation.size(Side.X)),
                    Numbers.percent(region.countY(), explanation.size(Side.Y)));
        }
        prose.table(table);
    }

    /** A value keeps the digits that it has in the file; a computed distance has too many. */
    private static String bound(Outcome.Tested test, Explanation explanation, double value) {
        return test instanceof Outcome.Joint
                ? Numbers.number(value, 4)
                : explanation.scale().name(value);
    }

    /** Lists the categories whose shares differ most. */
    private void categories(CategoryExplanation explanation, Names names) throws IOException {
        List<String> labels = explanation.labels();
        TextTable table = new TextTable("lrr").row("Category", names.x(), names.y());
        IntStream.range(0, labels.size())
                .mapToObj(List::of)
                .sorted(Comparator.comparingDouble(
                        one -> -Math.abs(explanation.share(one, Side.X) - explanation.share(one, Side.Y))))
                .limit(CATEGORIES_SHOWN)
                .forEach(one -> table.row(
                        labels.get(one.get(0)),
                        Numbers.percent(explanation.count(one, Side.X), explanation.size(Side.X)),
                        Numbers.percent(explanation.count(one, Side.Y), explanation.size(Side.Y))));
        prose.table(table);
        if (labels.size() > CATEGORIES_SHOWN) {
            prose.line("  These " + CATEGORIES_SHOWN + " differ most. --format csv --table categories has all "
                    + Numbers.count(labels.size()) + ".");
        }
    }
}
