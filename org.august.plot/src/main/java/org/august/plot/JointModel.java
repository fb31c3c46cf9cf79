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

/** A test of several columns together, as the scripts take it. See {@code JointModel} in joint-figure.js. */
record JointModel(TestModel distances, List<String> columns, List<Density> densities, Map<Side, RingsModel> rings) {

    record RingsModel(List<Double> radii, List<ColumnModel> columns) {}

    record ColumnModel(String name, double share, boolean outwards, List<String> numbers) {}

    static Figure figure(Outcome.Joint test, Criterion criterion, List<String> runNotices, Options options) {
        MultivariateResult result = test.joint();
        Names names = ShortNames.of(test.subject().names());
        TestModel distances = TestModel.of(
                test,
                criterion,
                runNotices,
                options.withTitle(options.titleOr(
                        ShortNames.jointTitle(test.subject(), result.columns().size()))),
                reference -> result.finding(names.x(), names.y(), test.verdict().significant(), reference),
                reference -> "Mahalanobis distance from the centre of " + names.of(reference));
        JointModel model = new JointModel(
                distances,
                result.columns().stream().map(ShortNames::jointColumn).toList(),
                result.densities(),
                Sides.map(reference -> new RingsModel(
                        radii(test.explanation(reference).regions(reference)),
                        rankedColumns(result.around(reference).contributions()))));
        return new Figure("joint", model, TestModel.state(test, options));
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
                        ShortNames.jointColumn(column.column()),
                        total > 0 ? Math.abs(column.excess()) / total : 0,
                        column.excess() >= 0,
                        List.of(Numbers.number(column.other(), 3), Numbers.number(column.own(), 3))))
                .sorted(Comparator.comparingDouble(ColumnModel::share).reversed())
                .toList();
    }
}
