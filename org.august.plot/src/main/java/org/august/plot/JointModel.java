package org.august.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.august.core.explanation.Names;
import org.august.core.explanation.Region;
import org.august.core.explanation.Side;
import org.august.core.format.Numbers;
import org.august.core.multivariate.ColumnContribution;
import org.august.core.multivariate.Density;
import org.august.core.multivariate.MultivariateResult;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Subject;

/** A test of several columns together, as the scripts take it. See {@code JointModel} in joint-figure.js. */
record JointModel(TestModel distances, List<String> columns, List<Density> densities, Map<Side, RingsModel> rings) {

    private static final int MOST_FOR_A_COLUMN = 60;
    private static final int MOST_COLUMNS_IN_A_TITLE = 3;

    record RingsModel(List<Double> radii, List<ColumnModel> columns) {}

    record ColumnModel(String name, double share, boolean outwards, List<String> numbers) {}

    static Figure figure(Outcome.Joint test, Criterion criterion, List<String> runNotices, Options options) {
        MultivariateResult result = test.joint();
        Names names = ShortNames.of(test.subject().names());
        TestModel distances = TestModel.of(
                test,
                criterion,
                runNotices,
                options.withTitle(
                        options.titleOr(title(test.subject(), result.columns().size()))),
                reference -> result.finding(names.x(), names.y(), test.verdict().significant(), reference),
                reference -> "Mahalanobis distance from the centre of " + names.of(reference));
        JointModel model = new JointModel(
                distances,
                result.columns().stream().map(JointModel::shortName).toList(),
                result.densities(),
                Sides.map(reference -> new RingsModel(
                        radii(test.explanation(reference).regions(reference)),
                        rankedColumns(result.around(reference).contributions()))));
        return new Figure("joint", model, TestModel.state(test, options));
    }

    /** The title of any test of several columns: it names a few, and counts more. */
    static String title(Subject subject, int columns) {
        Names names = ShortNames.of(subject.names());
        return columns > MOST_COLUMNS_IN_A_TITLE || subject.column().length() > MOST_FOR_A_COLUMN
                ? subject.withNames(new Names(columns + " columns together", names.x(), names.y()))
                        .title()
                : subject.title();
    }

    /** The distances at which the regions meet. JSON has no infinity. */
    private static List<Double> radii(List<Region> regions) {
        return IntStream.range(1, regions.size())
                .mapToObj(i -> Math.min(
                        Float.MAX_VALUE,
                        regions.get(i - 1).upper() / 2 + regions.get(i).lower() / 2))
                .toList();
    }

    private static List<ColumnModel> rankedColumns(List<ColumnContribution> columns) {
        double total = columns.stream()
                .mapToDouble(column -> Math.abs(column.excess()))
                .sum();
        return columns.stream()
                .map(column -> new ColumnModel(
                        shortName(column.column()),
                        total > 0 ? Math.abs(column.excess()) / total : 0,
                        column.excess() >= 0,
                        List.of(Numbers.number(column.other(), 3), Numbers.number(column.own(), 3))))
                .sorted(Comparator.comparingDouble(ColumnModel::share).reversed())
                .toList();
    }

    static String shortName(String column) {
        return ShortNames.shorten(column, MOST_FOR_A_COLUMN);
    }
}
