package org.august.plot;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.august.core.Progress;
import org.august.core.cross.CrossResult;
import org.august.core.cross.CrossSample;
import org.august.core.cross.CrossTest;
import org.august.core.explanation.Names;
import org.august.core.outcome.ValueScale;
import org.august.core.report.Criterion;
import org.august.core.report.CrossOutcome;
import org.august.core.report.Report;
import org.august.core.report.Subject;

/** Reports of cross tests to draw. */
final class CrossReports {
    private static final Names MONTHS = new Names("", "April", "May");

    /** In May, price and size go together, and age is higher. */
    static final Report HOUSES = of(List.of("price", "size", "age", "rooms"), MONTHS, 200, CrossReports::change);

    private CrossReports() {}

    static Report alike() {
        return of(List.of("a", "b"), MONTHS, 30, row -> {});
    }

    /** More columns than rows, and than the map shows. Only the last differs. */
    static Report wide() {
        return of(
                IntStream.range(0, 30).mapToObj(column -> "sensor " + column).toList(),
                MONTHS,
                20,
                row -> row[29] += 3);
    }

    static Report markup() {
        List<String> columns = List.of(HardCases.MARKUP.column(), "a very long name ".repeat(9), "c");
        return of(columns, HardCases.MARKUP, 100, CrossReports::change);
    }

    private static void change(double[] row) {
        row[1] = 0.8 * row[0] + 0.6 * row[1];
        row[2] += 0.7;
    }

    private static Report of(List<String> columns, Names samples, int size, Consumer<double[]> changeOfY) {
        Names names = new Names(String.join(", ", columns), samples.x(), samples.y());
        CrossResult result = CrossTest.withDefaults()
                .withDraws(199)
                .test(
                        columns,
                        Collections.nCopies(columns.size(), ValueScale.NUMBERS),
                        names,
                        sample(1, size, columns.size(), row -> {}),
                        sample(2, size, columns.size(), changeOfY),
                        Progress.NONE);
        CrossOutcome outcome = CrossOutcome.of(
                new Subject(names.column(), names.x(), names.y(), names),
                result,
                Criterion.DEFAULT.verdicts(List.of(result.significance())).get(0));
        return new Report(Criterion.DEFAULT, List.of(outcome), List.of());
    }

    private static CrossSample sample(long seed, int size, int columns, Consumer<double[]> change) {
        Random random = new Random(seed);
        double[][] rows = new double[size][columns];
        for (double[] row : rows) {
            Arrays.setAll(row, column -> random.nextGaussian());
            change.accept(row);
        }
        return CrossSample.of(rows);
    }
}
