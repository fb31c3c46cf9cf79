package org.august.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.august.core.explanation.CategoryExplanation;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Histogram.Bin;
import org.august.core.explanation.Side;
import org.august.core.format.Numbers;
import org.august.core.outcome.Conclusion;
import org.august.core.outcome.Sampling;
import org.august.core.report.Adjustment;
import org.august.core.report.CategoryOutcome;
import org.august.core.report.CrossOutcome;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.jspecify.annotations.Nullable;

/** A run's tests as the scripts take them. See {@code OverviewModel} in overview.js. */
record OverviewModel(
        String title,
        String summary,
        List<String> notices,
        String smallPrint,
        String pValueHeading,
        double minGap,
        int total,
        List<Row> rows) {

    /** An outline writes each height as one digit. */
    private static final int HIGHEST_DIGIT = 9;

    /** A category's bar in an outline is this many digits wide. */
    private static final int DIGITS_OF_A_BAR = 3;

    record Row(
            String title,
            String finding,
            String warning,
            int figure,
            boolean different,
            @Nullable GapModel gap,
            String pValue,
            List<String> outlines) {}

    /**
     * The overview of some of a report's outcomes, whose figures follow it in the page in the same order. Skipped tests
     * have no figure, so they must be listed last.
     */
    static Figure figure(Report report, List<Outcome> listed, Options options) {
        List<Row> rows = new ArrayList<>();
        for (Outcome outcome : listed) {
            String title = outcome instanceof CrossOutcome cross
                    ? ShortNames.jointTitle(
                            cross.subject(), cross.result().columns().size())
                    : ShortNames.title(outcome.subject());
            rows.add(
                    outcome instanceof Outcome.Completed test
                            ? row(title, test, rows.size() + 1)
                            : new Row(title, "", "Skipped. " + outcome.message(), 0, false, null, "", List.of()));
        }
        OverviewModel model = new OverviewModel(
                ShortNames.heading(
                        options.titleOr(report.testedCount() == 0 ? "Nothing was tested" : "Which samples differ?")),
                report.summary(),
                Notices.ofOverview(report),
                (design(report) + " " + smallPrint(report)).strip(),
                report.criterion().adjustment() == Adjustment.NONE ? "p" : "Adjusted p",
                report.criterion().minGap(),
                report.outcomes().size(),
                rows);
        return new Figure("overview", model, Map.of("search", ""));
    }

    private static Row row(String title, Outcome.Completed test, int figure) {
        return new Row(
                title,
                ShortNames.paragraph(test.finding()),
                ShortNames.paragraph(test.message()),
                figure,
                test.conclusion() == Conclusion.DIFFERENT,
                test.gap().map(GapModel::of).orElse(null),
                Heading.adjustedPValue(test),
                outlinesOf(test));
    }

    /** No one pair of histograms stands for a cross test. */
    private static List<String> outlinesOf(Outcome.Completed test) {
        if (test instanceof Outcome.Tested august) {
            return outlines(august);
        }
        return test instanceof CategoryOutcome categories ? outlines(categories) : List.of();
    }

    /** The units and weights of the run. Missing values and segments can make them differ from test to test. */
    private static String design(Report report) {
        List<Sampling> samplings =
                report.completed().stream().map(Outcome.Completed::sampling).toList();
        if (samplings.stream().allMatch(Sampling::isIndependent)) {
            return "";
        }
        if (samplings.stream().map(Sampling::description).distinct().count() == 1) {
            return ShortNames.paragraph(samplings.get(0).description());
        }
        return samplings.stream().anyMatch(Sampling::isWeighted)
                ? "Shares are weighted; each test's figure gives its design."
                : "The tests allow for rows that belong together; each test's figure says how.";
    }

    private static String smallPrint(Report report) {
        if (report.completed().stream().anyMatch(CrossOutcome.class::isInstance)) {
            return "The gap is that of the column with the widest, and its bar the 95% interval. It is left out where the"
                    + " relation of a pair differs by more.";
        }
        if (report.completed().stream().anyMatch(test -> test.gap().isEmpty())) {
            return GapModel.NOT_STORED;
        }
        double minGap = report.criterion().minGap();
        return report.testedCount() == 0
                ? ""
                : "The gap is the most by which the samples' shares of any one range, or set of categories, differ; chance inflates it, so go by its bar, the 95% interval."
                        + (minGap > 0
                                ? " The dashed line is the minimum gap, " + Numbers.exactPoints(minGap) + "."
                                : "");
    }

    private static List<String> outlines(Outcome.Tested test) {
        Side reference = test.defaultReference();
        Explanation explanation = test.explanation(reference);
        return List.of(outline(explanation, reference.other()), outline(explanation, reference));
    }

    /** Each sample's shares of the categories that the test's figure shows, as digits. */
    private static List<String> outlines(CategoryOutcome test) {
        List<CategoryModel.Row> rows = CategoryModel.rows(test);
        CategoryExplanation explanation = test.explanation();
        List<double[]> shares = Stream.of(Side.values())
                .map(side -> rows.stream()
                        .mapToDouble(row -> (double) row.counts().getOrDefault(side, 0L) / explanation.size(side))
                        .toArray())
                .toList();
        double highest = shares.stream().flatMapToDouble(DoubleStream::of).max().orElseThrow();
        // An empty slot on each side of a category sets its bar apart.
        return shares.stream()
                .map(ofSample -> DoubleStream.of(ofSample)
                        .mapToObj(share -> digit(share, highest).repeat(DIGITS_OF_A_BAR))
                        .collect(Collectors.joining("0", "0", "0")))
                .toList();
    }

    /** A sample's histogram as a digit for each bin, where 9 is the highest bar of either sample. */
    private static String outline(Explanation explanation, Side side) {
        List<Bin> bins = explanation.histogram().bins();
        double highest = bins.stream()
                .mapToDouble(bin -> Math.max(share(explanation, bin, Side.X), share(explanation, bin, Side.Y)))
                .max()
                .orElseThrow();
        StringBuilder digits = new StringBuilder();
        for (Bin bin : bins) {
            digits.append(digit(share(explanation, bin, side), highest));
        }
        return digits.toString();
    }

    private static String digit(double share, double highest) {
        return Long.toString(Math.round(HIGHEST_DIGIT * share / highest));
    }

    private static double share(Explanation explanation, Bin bin, Side side) {
        return (double) bin.count(side) / explanation.size(side);
    }
}
