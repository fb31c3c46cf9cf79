package org.august.plot;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.august.core.Symmetry;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Histogram.Scale;
import org.august.core.explanation.Names;
import org.august.core.explanation.RankedSymmetry;
import org.august.core.explanation.Side;
import org.august.core.format.Numbers;
import org.august.core.outcome.ValueScale;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.jspecify.annotations.Nullable;

/** One test as the scripts take it. See {@code TestModel} in test-figure.js. */
record TestModel(
        Heading heading,
        List<String> notices,
        String smallPrint,
        @Nullable GapModel gap,
        double minGap,
        boolean significant,
        SamplesModel samples,
        List<Summary> summaries,
        Map<Side, View> views) {

    record Summary(HistogramModel histogram, List<SymmetryModel> symmetries) {
        static Summary of(Explanation explanation) {
            List<RankedSymmetry> ranking = explanation.ranking();
            return new Summary(
                    HistogramModel.of(explanation),
                    ranking.stream()
                            .map(ranked -> SymmetryModel.of(ranked, ranking.get(0)))
                            .toList());
        }
    }

    record SymmetryModel(
            int index, String name, String pattern, double share, boolean spillover, List<String> numbers) {
        static SymmetryModel of(RankedSymmetry ranked, RankedSymmetry leader) {
            Symmetry symmetry = ranked.symmetry();
            double p = symmetry.adjustedPValue();
            return new SymmetryModel(
                    symmetry.index(),
                    ranked.name(),
                    ranked.pattern(),
                    GapModel.rounded(ranked.share()),
                    Spillover.accountsFor(leader.pattern(), leader.symmetry().contribution(), ranked.pattern()),
                    List.of(
                            Numbers.number(symmetry.contribution(), 3),
                            Numbers.number(symmetry.score(), 3),
                            p < 1e-300 ? "below 1e-300" : Numbers.pValue(p, Math.log10(p))));
        }
    }

    /** The figure of a test of one column. */
    static Figure figure(Outcome.OneColumn test, Criterion criterion, List<String> runNotices, Options options) {
        return new Figure("test", of(test, criterion, runNotices, options), state(test, options));
    }

    /** The model of a test of one column. */
    static TestModel of(Outcome.OneColumn test, Criterion criterion, List<String> runNotices, Options options) {
        Names names = ShortNames.of(test.subject().names());
        return of(
                test,
                criterion,
                runNotices,
                options,
                reference -> test.explanation()
                        .finding(
                                names,
                                test.verdict().significant(),
                                reference,
                                test.verdict().minGap())
                        .text(),
                reference -> names.column().isEmpty() ? "Value" : names.column());
    }

    /** The model of any test, given its finding and the title of its axis for each reference sample. */
    static TestModel of(
            Outcome.Tested test,
            Criterion criterion,
            List<String> runNotices,
            Options options,
            Function<Side, String> finding,
            Function<Side, String> axisTitle) {
        List<Explanation> distinct =
                Stream.of(Side.values()).map(test::explanation).distinct().toList();
        Map<Side, View> views = Sides.map(reference -> {
            Explanation explanation = test.explanation(reference);
            boolean logarithmic = explanation.histogram().scale() == Scale.LOGARITHMIC;
            boolean inUtc = explanation.scale().type() == ValueScale.Type.INSTANT;
            return new View(
                    finding.apply(reference),
                    axisTitle.apply(reference) + (logarithmic ? " (logarithmic scale)" : inUtc ? " (UTC)" : ""),
                    View.marks(test, reference),
                    // A result that release 1.0 stored has no marks, and its finding quotes a symmetry's regions.
                    test.verdict().significant() && explanation.differences() == null
                            ? explanation.contrast(reference).symmetry()
                            : 0,
                    distinct.indexOf(explanation),
                    View.regions(explanation, reference),
                    HistogramModel.cuts(explanation, explanation.regions(reference)),
                    View.shadings(explanation, reference));
        });
        return new TestModel(
                Heading.of(ShortNames.heading(options.titleOr(ShortNames.title(test.subject()))), test),
                Notices.ofTest(test, runNotices),
                SmallPrint.of(test, criterion),
                test.gap().map(GapModel::of).orElse(null),
                test instanceof Outcome.Joint
                        ? GapModel.NO_MINIMUM
                        : test.verdict().minGap(),
                test.verdict().significant(),
                SamplesModel.of(test, test.explanation(Side.Y)::size),
                distinct.stream().map(Summary::of).toList(),
                views);
    }

    /** The choices that a test's figure opens with. A symmetry that its depth lacks is left to the figure. */
    static Map<String, Object> state(Outcome.Tested test, Options options) {
        Side reference = options.reference();
        Integer symmetry = options.symmetry();
        return Map.of(
                "reference",
                reference == null ? test.defaultReference() : reference,
                "symmetry",
                symmetry == null || symmetry > test.result().symmetries().size() ? 0 : symmetry);
    }
}
