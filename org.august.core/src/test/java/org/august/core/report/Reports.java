package org.august.core.report;

import static org.august.core.comparison.TestTable.normal;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.august.core.comparison.Grouping;
import org.august.core.comparison.Layout;
import org.august.core.comparison.TestTable;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.outcome.Caution;

/** Reports with every kind of outcome and awkward value. */
final class Reports {

    static final String AWKWARD = "<b>\"重さ\"\\ 𝛼\n";

    static final List<Caution> CAUTIONS = List.of(
            new Caution(Caution.Kind.LOOKS_PAIRED, "Mind the pairs."),
            new Caution(Caution.Kind.SERIAL, "Mind the order."));

    private static final Layout BY_GROUP = Layout.grouped("g", Grouping.allPairs());

    /** Tests of a shifted column with infinities, of a tied one with an awkward name, and a skipped one. */
    static final Report EACH_COLUMN = new TestTable("t", "g$", "shifted", AWKWARD, "empty")
            .group("a", withInfinities(normal(1, 40, 2)), tied(2), gaps())
            .group("b", normal(3, 40, 0), tied(4), gaps())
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
        outcomes.replaceAll(outcome -> outcome.withCautions(CAUTIONS));
        return new Report(EACH_COLUMN.criterion().withMinGap(0.05), outcomes, EACH_COLUMN.warnings());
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

    private static double[] gaps() {
        return normal(0, 40, Double.NaN);
    }
}
