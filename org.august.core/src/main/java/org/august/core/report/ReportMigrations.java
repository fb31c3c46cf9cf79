package org.august.core.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.function.Consumer;

/** Turns the JSON of each older version of {@link StoredReport} into that of the next. */
final class ReportMigrations {
    private ReportMigrations() {}

    /**
     * Gives what version 2 adds its value for release 1.0: the paper's test, on numbers in independent rows, with no
     * minimum gap and no cautions. An explanation's differences cannot be made without the rows, so they stay absent,
     * and such a test has no gap.
     */
    static void from1To2(JsonObject report) {
        report.getAsJsonObject("criterion").addProperty("minGap", 0.0);
        for (JsonElement wrapped : report.getAsJsonArray("outcomes")) {
            wrapped.getAsJsonObject().asMap().values().forEach(outcome -> outcome.getAsJsonObject()
                    .add("cautions", new JsonArray()));
        }
        report.add("untestedColumns", new JsonArray());
        forEachUnder("explanation", report, ReportMigrations::ofIndependentNumbers);
        forEachUnder("distances", report, ReportMigrations::ofIndependentNumbers);
        forEachUnder("verdict", report, verdict -> verdict.addProperty("minGap", 0.0));
        forEachUnder("result", report, result -> result.addProperty("decidedBy", "SYMMETRIES"));
    }

    private static void ofIndependentNumbers(JsonObject explanation) {
        explanation.add("scale", JsonParser.parseString("{type: NUMBER, levels: [], belowLimit: '', aboveLimit: ''}"));
        explanation.add(
                "sampling", JsonParser.parseString("{description: '', weighted: false, effectiveX: 0, effectiveY: 0}"));
    }

    /** Changes every object that is stored under a key, at any depth. */
    private static void forEachUnder(String key, JsonElement json, Consumer<JsonObject> change) {
        if (json instanceof JsonArray array) {
            array.forEach(element -> forEachUnder(key, element, change));
        } else if (json instanceof JsonObject object) {
            object.asMap().values().forEach(member -> forEachUnder(key, member, change));
            if (object.get(key) instanceof JsonObject found) {
                change.accept(found);
            }
        }
    }
}
