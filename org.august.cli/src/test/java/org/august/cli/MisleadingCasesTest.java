package org.august.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Generated files on which a correct p-value alone would mislead. What is expected follows from how each was made. */
class MisleadingCasesTest {

    private static JsonObject assertOutcome(String command, String conclusion, String... cautions) {
        JsonObject test = Run.onCasesAsJson(command).onlyTest();
        assertEquals(conclusion, test.get("conclusion").getAsString());
        assertEquals(List.of(cautions), cautions(test));
        return test;
    }

    private static List<String> cautions(JsonObject test) {
        return test.getAsJsonArray("cautions").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    private static void assertSays(JsonObject test, String key, String part) {
        assertTrue(test.get(key).getAsString().contains(part), test.get(key).getAsString());
    }

    @Test
    void twentyOutliersInAThousand() {
        assertOutcome("test outliers.csv --group g", "undecided", "extremes");
        JsonObject test = assertOutcome("compare outliers.csv --group g", "different");
        assertEquals(0.02, test.get("findingShareX").getAsDouble(), 1e-12);
        assertEquals(0, test.get("findingShareY").getAsDouble());
    }

    @Test
    void fourPercentOfAmountsTimesAHundred() {
        JsonObject test = assertOutcome("compare amounts-before.csv amounts-after.csv --min-gap 0.1", "different");
        assertEquals(0, test.get("findingShareX").getAsDouble());
        assertEquals(0.04, test.get("findingShareY").getAsDouble(), 1e-12);
    }

    @Test
    void aCodeForMissingValues() {
        JsonObject test = assertOutcome("compare sentinel-before.csv sentinel-after.csv", "different");
        assertSays(test, "finding", "-999");
        assertEquals(0.3, test.get("findingShareY").getAsDouble(), 1e-12);
        assertEquals(0.31, test.get("gap").getAsDouble(), 1e-12);
    }

    @Test
    void theSameValuesComputedOrStoredInTwoWays() {
        for (String input : List.of("round-off.csv --group g", "float64.csv float32.csv")) {
            assertEquals(
                    0,
                    assertOutcome("compare " + input, "undecided", "rounding")
                            .get("gap")
                            .getAsDouble());
            assertOutcome("test " + input, "different", "rounding");
        }
    }

    @Test
    void identifiersAndTimestamps() {
        Run orders = Run.onCasesAsJson("compare orders-before.csv orders-after.csv");
        assertEquals(
                List.of("order_id skipped", "created_epoch skipped", "zip ok", "amount ok", "items ok"),
                orders.each("column", "status"));
        assertEquals("different", orders.tests().get(3).get("conclusion").getAsString());
        assertEquals(List.of("identifier"), cautions(orders.tests().get(0)));
        assertOutcome("compare orders-before.csv orders-after.csv --column ORDER_ID", "different", "identifier");
    }

    @Test
    void fourValuesASide() {
        assertSays(assertOutcome("compare four-a-side.csv --group g", "undecided", "too-small"), "message", "0.05");
    }

    @Test
    void sensorsWhoseRowsFollowOneAnother() {
        List<JsonObject> tests =
                Run.onCasesAsJson("compare sensors.csv --group period").tests();
        assertEquals(5, tests.size());
        tests.forEach(test -> assertEquals(List.of("serial"), cautions(test)));
    }

    @Test
    void beforeAndAfter() {
        JsonObject test =
                assertOutcome("compare paired.csv --column before --versus after", "undecided", "looks-paired");
        assertSays(test, "message", "after is lower in 39 of the 40 pairs");
        for (String command : List.of("compare", "test")) {
            JsonObject paired =
                    assertOutcome(command + " paired.csv --column before --versus after --paired", "different");
            assertTrue(paired.get("pValue").getAsDouble() < 0.001);
        }
        Run.onCases("compare paired.csv --column before --versus after --paired")
                .assertPrints("40 pairs.");
    }

    @Test
    void surveyWeightsAsCounts() {
        assertOutcome("compare survey.csv --group g --count w", "different", "looks-weighted");
        assertOutcome("compare survey.csv --group g --exclude w", "undecided");
        assertOutcome("compare survey.csv --group g --weight W", "undecided");
        assertOutcome("test survey.csv --group g --weight w", "undecided");
    }
}
