package org.august.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.august.core.AugustTest;
import org.august.core.Progress;
import org.august.core.Sample;
import org.august.core.TestSeries;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Names;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;
import org.august.core.report.Verdict;

/** Reports of seeded samples, for the tests to draw. */
final class Reports {
    static final Names NAMES = new Names("score", "new", "old");

    private Reports() {}

    /** Normal values, each put through a function. */
    static double[] values(long seed, int size, DoubleUnaryOperator function) {
        return DoubleStream.generate(new Random(seed)::nextGaussian)
                .limit(size)
                .map(function)
                .toArray();
    }

    /** 1 to 80 against 21 to 100: the gap is 25 points, and 75% of the first lie below the second's median. */
    static Report shift(Names names) {
        return of(
                names,
                DoubleStream.iterate(1, value -> value + 1).limit(80).toArray(),
                DoubleStream.iterate(21, value -> value + 1).limit(80).toArray());
    }

    static Report of(Names names, double[] x, double[] y) {
        return of(names, x, y, AugustTest.withDefaults());
    }

    static Report of(Names names, double[] x, double[] y, AugustTest test) {
        return report(List.of(names), List.of(explain(test.series(), x, y)), List.of());
    }

    /** Columns "column 1" and so on, of which the seventh differs most and the third next, and then a skipped one. */
    static Report many(int columns) {
        TestSeries series = AugustTest.withDefaults()
                .withResolution(Criterion.DEFAULT.smallestLevel(columns))
                .series();
        List<Names> names = new ArrayList<>();
        List<Explanation> explanations = new ArrayList<>();
        for (int column = 1; column <= columns; column++) {
            double shift = column == 7 ? 2 : column == 3 ? 1 : 0;
            names.add(new Names("column " + column, "new", "old"));
            explanations.add(explain(
                    series, values(7919L * column, 128, z -> z + shift), values(-104_729L * column, 128, z -> z)));
        }
        Outcome skipped = new Outcome.Skipped(
                subject(new Names("empty", "new", "old")), new Sizes(0, 0, 128, 128), "Every value is missing.");
        return report(names, explanations, List.of(skipped));
    }

    private static Explanation explain(TestSeries series, double[] x, double[] y) {
        Sample first = Sample.of(x);
        Sample second = Sample.of(y);
        return Explanation.of(first, second, series.test(first, second, 1, Progress.NONE));
    }

    private static Report report(List<Names> names, List<Explanation> explanations, List<Outcome> skipped) {
        List<Verdict> verdicts = Criterion.DEFAULT.verdicts(explanations.stream()
                .map(explanation -> explanation.result().significance())
                .toList());
        List<Outcome> outcomes = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            outcomes.add(new Outcome.OneColumn(subject(names.get(i)), explanations.get(i), verdicts.get(i)));
        }
        outcomes.addAll(skipped);
        return new Report(Criterion.DEFAULT, outcomes, List.of());
    }

    private static Subject subject(Names names) {
        return new Subject(names.column(), names.x(), names.y(), names);
    }
}
