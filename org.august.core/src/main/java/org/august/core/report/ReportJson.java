package org.august.core.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import org.august.core.AugustResult;
import org.august.core.Symmetry;
import org.august.core.explanation.Side;
import org.august.core.multivariate.MultivariateResult;
import org.jspecify.annotations.Nullable;

/**
 * Writes a report as JSON for scripts. What a skipped test lacks is null. JSON has no infinite numbers, so an infinite
 * bound is the string "Infinity" or "-Infinity".
 */
public final class ReportJson {

    private static final List<Field<ResultRow>> SUBJECT = Field.subject(ResultRow::subject);

    private final JsonWriter json;

    private ReportJson(Writer out) {
        json = new JsonWriter(out);
        json.setIndent("  ");
    }

    /** Writes one JSON object and a line break. Flushes the writer and leaves it open. */
    public static void write(Report report, Writer out) throws IOException {
        new ReportJson(out).report(report);
        out.write('\n');
        out.flush();
    }

    private void report(Report report) throws IOException {
        json.beginObject().name("tests").beginArray();
        for (Outcome outcome : report.outcomes()) {
            test(new ResultRow(outcome, report.criterion()));
        }
        json.endArray();
        entry("summary", report.summary());
        entry("warnings", report.warnings());
        entry("untestedColumns", report.allUntestedColumns());
        json.endObject();
    }

    private void test(ResultRow row) throws IOException {
        json.beginObject();
        fields(SUBJECT, row);
        fields(ResultRow.FIELDS, row);
        entry("segment", row.subject().segment());
        Outcome.Tested test = row.outcome() instanceof Outcome.Tested tested ? tested : null;
        entry("symmetriesX", test == null ? null : symmetries(test.result(), Symmetry::x));
        entry("symmetriesY", test == null ? null : symmetries(test.result(), Symmetry::y));
        entry("cellsX", test == null ? null : test.result().cellsX());
        entry("cellsY", test == null ? null : test.result().cellsY());
        objects(
                "ranking",
                SymmetryRow.FIELDS,
                test == null ? null : SymmetryRow.of(test).toList());
        objects(
                "regions",
                RegionRow.FIELDS,
                test == null ? null : RegionRow.of(RegionChoice.of(test)).toList());
        if (row.outcome() instanceof CategoryOutcome categories) {
            objects("categories", CategoryRow.FIELDS, CategoryRow.of(categories).toList());
        }
        if (row.outcome() instanceof CrossOutcome cross) {
            entry("columns", cross.result().columns());
            objects("terms", TermRow.FIELDS, TermRow.of(cross).toList());
        }
        if (test instanceof Outcome.Joint joint) {
            MultivariateResult result = joint.joint();
            entry("columns", result.columns());
            entry("decidedBy", joint.defaultReference() == Side.X ? "x" : "y");
            entry("statisticAroundX", result.aroundX().test().statistic());
            entry("statisticAroundY", result.aroundY().test().statistic());
        }
        json.endObject();
    }

    private static List<Double> symmetries(AugustResult result, Function<Symmetry, Double> side) {
        return result.symmetries().stream().map(side).toList();
    }

    private <T> void objects(String key, List<Field<T>> fields, @Nullable List<T> items) throws IOException {
        if (items == null) {
            entry(key, null);
            return;
        }
        json.name(key).beginArray();
        for (T item : items) {
            json.beginObject();
            fields(fields, item);
            json.endObject();
        }
        json.endArray();
    }

    private <T> void fields(List<Field<T>> fields, T item) throws IOException {
        for (Field<T> field : fields) {
            entry(field.key(), field.cell().apply(item));
        }
    }

    private void entry(String key, @Nullable Object value) throws IOException {
        json.name(key);
        value(value);
    }

    private void value(@Nullable Object value) throws IOException {
        if (value == null) {
            json.nullValue();
        } else if (value instanceof List<?> list) {
            json.beginArray();
            for (Object element : list) {
                value(element);
            }
            json.endArray();
        } else if (value instanceof Boolean truth) {
            json.value(truth);
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            json.value(number);
        } else {
            json.value(value.toString());
        }
    }
}
