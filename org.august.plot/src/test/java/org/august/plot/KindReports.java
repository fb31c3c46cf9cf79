package org.august.plot;

import static org.august.plot.Reports.values;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.august.core.AugustResult;
import org.august.core.AugustTest;
import org.august.core.PValue;
import org.august.core.Sample;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Names;
import org.august.core.outcome.CategoryCounts;
import org.august.core.outcome.Gap;
import org.august.core.outcome.PearsonResult;
import org.august.core.outcome.Sampling;
import org.august.core.outcome.ValueScale;
import org.august.core.report.CategoryOutcome;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;
import org.august.core.report.Verdict;

/** Reports of every kind of column besides numbers, for the tests to draw. */
final class KindReports {
    static final Map<String, Report> ALL = all();

    private KindReports() {}

    private static Map<String, Report> all() {
        double day = 86_400_000;
        Map<String, Report> cases = new LinkedHashMap<>();
        cases.put("dates", shifted(ValueScale.DATES, z -> z > 2.4 ? 2_932_896 : Math.rint(19_800 + 90 * z)));
        cases.put("few-days", shifted(ValueScale.DATES, z -> Math.rint(19_800 + 3 * z)));
        cases.put("instants", shifted(ValueScale.INSTANTS, z -> Math.rint(19_800 * day + z * day / 2)));
        cases.put("times", shifted(ValueScale.TIMES, z -> 60_000 * Math.rint(720 + 120 * z)));
        cases.put("durations", shifted(ValueScale.DURATIONS, z -> 1000 * Math.rint(600 * Math.exp(z))));
        cases.put(
                "limits",
                shifted(
                        ValueScale.NUMBERS.withLimits("<0.5", ">9"),
                        z -> Math.abs(z - 0.8) > 1 ? (z - 0.8) / 0 : 4 * z + 1.5));
        cases.put("booleans", shifted(ValueScale.levels(List.of("false", "true")), z -> z > 0.7 ? 1 : 0));
        List<String> levels = List.of(
                "Strongly disagree with every part of the statement",
                "どちらかといえばそう思わない",
                "محايد",
                "<b>Agree</b>",
                "Полностью согласен");
        cases.put("levels", shifted(ValueScale.levels(levels), z -> Math.max(0, Math.min(4, Math.rint(2 + z)))));
        cases.put(
                "categories",
                categories(
                        List.of("web", "shop", "phone", "app"), new long[] {100, 60, 40, 0}, new long[] {42, 25, 15, 118
                        }));
        List<String> many = IntStream.range(0, 200)
                .mapToObj(i -> i < levels.size() ? levels.get(i) + " " + levels.get(i) : "product " + i)
                .toList();
        cases.put(
                "many-categories",
                categories(
                        many,
                        IntStream.range(0, 200)
                                .mapToLong(i -> i == 150 ? 0 : 4000 / (i + 1))
                                .toArray(),
                        IntStream.range(0, 200)
                                .mapToLong(i -> i == 150 ? 90 : 4000 / (i + 1))
                                .toArray()));
        PearsonResult result = result(new long[] {0, 300}, new long[] {285, 15});
        cases.put(
                "missing",
                report(CategoryOutcome.ofMissingShare(subject(), new Sizes(300, 15, 0, 285), result, verdict())));
        cases.put("weighted", weighted());
        return cases;
    }

    /** In one segment, with weights scaled to billions, and a few far values. */
    private static Report weighted() {
        double[] x = values(11, 2000, z -> z > 2 ? 900 + z : z);
        double[] y = values(977, 2000, z -> z);
        long[] weights = new Random(1).longs(2000, 100_000_000, 1_000_000_000).toArray();
        Explanation explanation = Explanation.of(
                Sample.ofCounts(x, weights),
                Sample.ofCounts(y, weights),
                AugustTest.withDefaults().withDraws(99).test(x, y),
                ValueScale.NUMBERS,
                Sampling.of("Weighted by w.", true, 1635.2, 1635.2));
        return report(new Outcome.OneColumn(subject().inSegment("region", "North"), explanation, verdict()));
    }

    /** All the cases in one report. */
    static Report together() {
        return new Report(
                Criterion.DEFAULT,
                ALL.values().stream().map(report -> report.outcomes().get(0)).toList(),
                List.of());
    }

    private static Report shifted(ValueScale scale, DoubleUnaryOperator value) {
        Sample x = Sample.of(values(11, 400, z -> value.applyAsDouble(z + 0.6)));
        Sample y = Sample.of(values(977, 400, value));
        AugustResult result = AugustTest.withDefaults().withDraws(99).test(x, y);
        return report(new Outcome.OneColumn(subject(), Explanation.of(x, y, result, scale), verdict()));
    }

    private static Report categories(List<String> labels, long[] x, long[] y) {
        return report(CategoryOutcome.of(subject(), new CategoryCounts(labels, x, y), 0, 0, result(x, y), verdict()));
    }

    /** The gap is counted. Figures only print the statistic and the p-value, so those are arbitrary. */
    private static PearsonResult result(long[] x, long[] y) {
        long sizeX = Arrays.stream(x).sum();
        long sizeY = Arrays.stream(y).sum();
        double gap = IntStream.range(0, x.length)
                .mapToDouble(i -> Math.max(0, (double) x[i] / sizeX - (double) y[i] / sizeY))
                .sum();
        return new PearsonResult(20, PValue.ofDraws(0, 99, 1), Gap.of(gap, sizeX, sizeY), List.of());
    }

    private static Subject subject() {
        return new Subject("field", "May", "April", new Names("field", "May", "April"));
    }

    private static Verdict verdict() {
        return new Verdict(0.01, -2, true);
    }

    private static Report report(Outcome outcome) {
        return new Report(Criterion.DEFAULT, List.of(outcome), List.of());
    }
}
