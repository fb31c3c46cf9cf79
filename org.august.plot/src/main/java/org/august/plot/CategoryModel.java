package org.august.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.explanation.CategoryExplanation;
import org.august.core.explanation.Side;
import org.august.core.format.Numbers;
import org.august.core.outcome.Conclusion;
import org.august.core.report.CategoryOutcome;
import org.august.core.report.Criterion;

/** A test of categories or of missing values, as the scripts take it. See {@code CategoryModel} in category-figure.js. */
record CategoryModel(
        Heading heading,
        String finding,
        List<String> notices,
        String smallPrint,
        GapModel gap,
        double minGap,
        boolean significant,
        SamplesModel samples,
        List<Row> rows) {

    /** A figure has room for this many pairs of bars. Where there are more categories, the last pair pools the rest. */
    private static final int MOST_ROWS = 12;

    private static final int MOST_FOR_A_LABEL = 80;

    /** The two categories of a test of missing values. */
    private static final List<Integer> MISSING = List.of(0);

    private static final List<Integer> PRESENT = List.of(1);

    /**
     * A pair of bars.
     *
     * @param marked whether the finding names it
     * @param pooled whether it stands for several rare categories
     */
    record Row(String label, Map<Side, Long> counts, Map<Side, String> percents, boolean marked, boolean pooled) {}

    static Figure figure(CategoryOutcome test, Criterion criterion, List<String> runNotices, Options options) {
        CategoryModel model = new CategoryModel(
                Heading.of(ShortNames.heading(options.titleOr(ShortNames.title(test.subject()))), test),
                ShortNames.paragraph(test.finding()),
                Notices.ofTest(test, runNotices),
                SmallPrint.of(test, criterion),
                GapModel.of(test.gap().orElseThrow()),
                test.verdict().minGap(),
                test.verdict().significant(),
                SamplesModel.of(test, test.explanation()::size),
                rows(test));
        return new Figure("categories", model, Map.of());
    }

    /** The categories from the most common down. Those that differ most clearly are shown even if they are rare. */
    static List<Row> rows(CategoryOutcome test) {
        CategoryExplanation explanation = test.explanation();
        List<Integer> marked = test.conclusion() != Conclusion.DIFFERENT
                ? List.of()
                : test.isOfMissingShare() ? MISSING : explanation.highlighted();
        if (test.isOfMissingShare()) {
            return List.of(row(explanation, MISSING, marked), row(explanation, PRESENT, marked));
        }
        List<Integer> commonFirst = IntStream.range(0, explanation.labels().size())
                .boxed()
                .sorted(Comparator.comparingDouble(category -> -Math.max(
                        explanation.share(List.of(category), Side.X), explanation.share(List.of(category), Side.Y))))
                .toList();
        Set<Integer> shown = Stream.of(
                        marked,
                        explanation.overTwiceAsCommon().stream()
                                .limit(MOST_ROWS / 2)
                                .toList(),
                        commonFirst)
                .flatMap(List::stream)
                .distinct()
                .limit(commonFirst.size() <= MOST_ROWS ? MOST_ROWS : MOST_ROWS - 1)
                .collect(Collectors.toSet());
        List<Integer> rest = commonFirst.stream()
                .filter(category -> !shown.contains(category))
                .toList();
        return Stream.concat(commonFirst.stream().filter(shown::contains).map(List::of), Stream.of(rest))
                .filter(categories -> !categories.isEmpty())
                .map(categories -> row(explanation, categories, marked))
                .toList();
    }

    private static Row row(CategoryExplanation explanation, List<Integer> categories, List<Integer> marked) {
        boolean pooled = categories.size() > 1;
        Function<Side, Long> count = side -> explanation.count(categories, side);
        boolean named = marked.contains(categories.get(0));
        // Shares that the finding names get the digits that it gives them. The others need not be told apart.
        int decimals =
                Math.max(explanation.share(categories, Side.X), explanation.share(categories, Side.Y)) < 0.1 ? 1 : 0;
        Map<Side, String> percents = named
                ? Sides.percents(count, explanation::size)
                : Sides.map(side -> Numbers.percent(count.apply(side), explanation.size(side), decimals));
        return new Row(
                pooled
                        ? Numbers.count(categories.size()) + " other categories"
                        : ShortNames.shorten(explanation.labels().get(categories.get(0)), MOST_FOR_A_LABEL),
                Sides.map(count),
                percents,
                named,
                pooled);
    }
}
