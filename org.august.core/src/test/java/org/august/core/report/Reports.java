package org.august.core.report;

import static org.august.core.comparison.TestTable.normal;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.august.core.AugustTest;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.Sample;
import org.august.core.comparison.Grouping;
import org.august.core.comparison.Layout;
import org.august.core.comparison.TestTable;
import org.august.core.cross.CrossTest;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Names;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.outcome.CategoryCounts;
import org.august.core.outcome.Caution;
import org.august.core.outcome.Gap;
import org.august.core.outcome.PairChanges;
import org.august.core.outcome.PearsonResult;
import org.august.core.outcome.Sampling;
import org.august.core.outcome.ValueScale;

/** Reports with every kind of outcome and awkward value. */
final class Reports {

    static final String AWKWARD = "<b>\"重さ\"\\ 𝛼\n";

    static final List<Caution> CAUTIONS = List.of(
            new Caution(Caution.Kind.LOOKS_PAIRED, "Mind the pairs."),
            new Caution(Caution.Kind.SERIAL, "Mind the order."));

    private static final Layout BY_GROUP = Layout.grouped("g", Grouping.allPairs());

    /** Tests of a shifted column with infinities, of a tied one with an awkward name, and a skipped one. */
    static final Report EACH_COLUMN = new TestTable("t", "g$", "shifted", AWKWARD, "empty")
            .group("a", withInfinities(normal(1, 40, 2)), tied(2), allMissing())
            .group("b", normal(3, 40, 0), tied(4), allMissing())
            .row(null, 1, 1, 1)
            .run(BY_GROUP);

    static final Report JOINT = new TestTable("t", "g$", "u", "v")
            .group(0, normal(1, 40, 2), normal(2, 40, 0))
            .group(1, normal(3, 40, 0), normal(4, 40, 0))
            .runJointly(BY_GROUP, MultivariateTest.withDefaults().withDraws(199));

    private Reports() {}

    static Report everything() {
        List<Outcome> outcomes = new ArrayList<>(EACH_COLUMN.outcomes());
        outcomes.addAll(JOINT.outcomes());
        outcomes.add(categories(List.of("web", AWKWARD), new long[] {30, 10}, new long[] {10, 30}, true, 0));
        outcomes.add(missing(new Sizes(40, 2, 0, 38), true, 0)
                .withSampling(
                        Sampling.of("Weighted by w.", true, 30.5, 20).withPairChanges(new PairChanges(20, 3, 15)),
                        new Sizes(40, 2, 0, 38)));
        Sample x = Sample.of(0, 0, 1, 1, 1, 2);
        Sample y = Sample.of(1, 2, 2, 2, Double.POSITIVE_INFINITY);
        ValueScale scale = ValueScale.levels(List.of("low", "mid", "high")).withLimits("", "off the scale");
        outcomes.add(new Outcome.OneColumn(
                subject("rating").inSegment("region", "North"),
                Explanation.of(x, y, AugustTest.withDefaults().test(x, y), scale),
                verdict(true, 0.05)));
        double[][] rows = {{1, 2, 0}, {2, 1, 0}, {3, 4, 0}, {4, Double.POSITIVE_INFINITY, 0}, {Double.NaN, 0, 0}};
        double[][] others = {{5, 3, 0}, {6, 2, 0}, {7, 1, 0}, {Double.NEGATIVE_INFINITY, 0, 0}};
        outcomes.add(
                CrossOutcome.of(subject("a, b, c"), CrossTest.withDefaults().test(rows, others), verdict(true, 0.05)));
        outcomes.replaceAll(outcome -> outcome.withCautions(CAUTIONS));
        return new Report(EACH_COLUMN.criterion().withMinGap(0.05), outcomes, EACH_COLUMN.warnings(), List.of("note"));
    }

    /** An outcome with the given verdict, whose gap is counted and whose statistic and p-value are arbitrary. */
    static CategoryOutcome categories(List<String> labels, long[] x, long[] y, boolean significant, double minGap) {
        return CategoryOutcome.of(
                subject("channel"), new CategoryCounts(labels, x, y), 0, 0, result(x, y), verdict(significant, minGap));
    }

    static CategoryOutcome missing(Sizes sizes, boolean significant, double minGap) {
        PearsonResult result =
                result(new long[] {sizes.missingX(), sizes.nX()}, new long[] {sizes.missingY(), sizes.nY()});
        return CategoryOutcome.ofMissingShare(subject("income"), sizes, result, verdict(significant, minGap));
    }

    private static PearsonResult result(long[] x, long[] y) {
        long sizeX = Arrays.stream(x).sum();
        long sizeY = Arrays.stream(y).sum();
        double gap = IntStream.range(0, x.length)
                .mapToDouble(i -> Math.max(0, (double) x[i] / sizeX - (double) y[i] / sizeY))
                .sum();
        return new PearsonResult(20, PValue.ofLog(-5, PValueMethod.EXACT, 1), Gap.of(gap, sizeX, sizeY), List.of());
    }

    static Subject subject(String column) {
        return new Subject(column, "April", "May", new Names(column, "April", "May"));
    }

    private static Verdict verdict(boolean significant, double minGap) {
        return new Verdict(significant ? 0.01 : 1, significant ? -2 : 0, significant, minGap);
    }

    static String json(Report report) throws IOException {
        StringWriter json = new StringWriter();
        ReportJson.write(report, json);
        return json.toString();
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Reports.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    static List<String> lines(String resource) throws IOException {
        return new String(resource(resource), StandardCharsets.UTF_8).lines().toList();
    }

    private static double[] withInfinities(double[] values) {
        values[0] = Double.NEGATIVE_INFINITY;
        values[1] = Double.POSITIVE_INFINITY;
        return values;
    }

    private static double[] tied(long seed) {
        return Arrays.stream(normal(seed, 40, 0)).map(Math::rint).toArray();
    }

    private static double[] allMissing() {
        return normal(0, 40, Double.NaN);
    }
}
