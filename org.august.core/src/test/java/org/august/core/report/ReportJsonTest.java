package org.august.core.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class ReportJsonTest {

    static JsonObject parseStrictly(String json) {
        return new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(json, JsonObject.class);
    }

    /** The path of every key, such as tests.regions.lower. */
    private static Set<String> keys(String prefix, JsonElement json) {
        Set<String> keys = new TreeSet<>();
        if (json instanceof JsonArray array) {
            array.forEach(element -> keys.addAll(keys(prefix, element)));
        } else if (json instanceof JsonObject object) {
            object.asMap().forEach((key, value) -> {
                keys.add(prefix + key);
                keys.addAll(keys(prefix + key + ".", value));
            });
        }
        return keys;
    }

    private static JsonObject test(int index) throws IOException {
        return parseStrictly(Reports.json(Reports.everything()))
                .getAsJsonArray("tests")
                .get(index)
                .getAsJsonObject();
    }

    /** Scripts depend on these keys: the snapshot may only grow. */
    @Test
    void keysAreThoseOfTheSnapshot() throws IOException {
        assertEquals(
                Reports.lines("json-keys.txt"),
                List.copyOf(keys("", parseStrictly(Reports.json(Reports.everything())))));
    }

    @Test
    void staysValidWithInfinitiesAndAwkwardNames() throws IOException {
        JsonArray regions = test(0).getAsJsonArray("regions");
        assertEquals(
                "\"-Infinity\"", regions.get(0).getAsJsonObject().get("lower").toString());
        assertEquals(Reports.AWKWARD, test(1).get("column").getAsString());
    }

    @Test
    void aSkippedTestHasTheSameKeysWithNulls() throws IOException {
        assertEquals(test(0).keySet(), test(2).keySet());
        assertEquals("skipped", test(2).get("status").getAsString());
        assertTrue(test(2).get("pValue").isJsonNull());
    }

    /** By the definition, symmetry j is the sum over the cells k of (-1)^popcount(j & k) times the cell's probability. */
    @Test
    void arraysAreInSylvesterOrder() throws IOException {
        for (String side : List.of("X", "Y")) {
            JsonArray cells = test(0).getAsJsonArray("cells" + side);
            JsonArray symmetries = test(0).getAsJsonArray("symmetries" + side);
            assertEquals(7, symmetries.size());
            for (int j = 1; j < 8; j++) {
                double sum = 0;
                for (int k = 0; k < 8; k++) {
                    sum += (Integer.bitCount(j & k) % 2 == 0 ? 1 : -1)
                            * cells.get(k).getAsDouble();
                }
                assertEquals(sum, symmetries.get(j - 1).getAsDouble(), 1e-12);
            }
        }
    }
}
