package org.august.core.power;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.august.core.Depth;
import org.august.core.explanation.Names;
import org.august.core.report.OutputColumn;
import org.august.core.report.OutputTable;
import org.junit.jupiter.api.Test;

/** The columns, keys and stored bytes here are promises to users: add to them, and never change them. */
class PowerOutputTest {
    private static final PowerPoint SMALL = new PowerPoint(20, 40, 2, 0.25, 0.007, PowerMethod.SIMULATION);
    private static final PowerPoint ENOUGH = new PowerPoint(400, 800, 3, 0.81, 0.004, PowerMethod.BLEND);
    private static final PowerPoint LARGE =
            new PowerPoint(1_000_000_000, 2_000_000_000, 3, 1, 0.001, PowerMethod.LIMIT);
    private static final PowerResult REACHED = result(List.of(), ENOUGH);
    private static final PowerResult UNREACHED = result(List.of(SMALL), null);

    private static PowerResult result(List<PowerPoint> requested, PowerPoint required) {
        return new PowerResult(
                new Names("mass", "<a>", "\u00e9"),
                0.05,
                0.8,
                2,
                Depth.AUTOMATIC,
                List.of(SMALL, ENOUGH, LARGE),
                requested,
                required,
                List.of(new PopulationSymmetry(1, 1, "+-", "Low vs high", 0.5, -0.25, 1)),
                "Finding.",
                List.of("Warning."));
    }

    @Test
    void tablesHoldTheResult() {
        assertEquals("Size X, Size Y, Power, Standard error, Depth, Method", headings(PowerTables.CURVE));
        assertEquals(3, rows(PowerTables.CURVE, REACHED).size());
        assertEquals(List.of(List.of(20L, 40L, 0.25, 0.007, 2, "simulation")), rows(PowerTables.CURVE, UNREACHED));
        assertEquals(
                "Population X, Population Y, Level, Target power, Reachable, Required size X, Required size Y, Power,"
                        + " Population statistic, Finding",
                headings(PowerTables.REQUIRED));
        assertEquals(
                List.of(List.of("<a>", "\u00e9", 0.05, 0.8, true, 400L, 800L, 0.81, 0.125, "Finding.")),
                rows(PowerTables.REQUIRED, REACHED));
        assertEquals(
                Arrays.asList(false, null, null, null),
                rows(PowerTables.REQUIRED, UNREACHED).get(0).subList(4, 8));
        assertEquals("Rank, Symmetry, Name, Pattern, S_X, S_Y, Contribution, Share", headings(PowerTables.SYMMETRIES));
        assertEquals(
                List.of(List.of(1, 1, "Low vs high", "+-", 0.5, -0.25, 0.125, 1.0)),
                rows(PowerTables.SYMMETRIES, REACHED));
    }

    @Test
    void jsonHoldsTheResult() throws IOException {
        String expected = """
                {"x": "<a>", "y": "\u00e9", "alpha": 0.05, "targetPower": 0.8, "reachable": false, "requiredNX": null,
                 "requiredNY": null, "powerAtRequired": null, "statistic": 0.125, "finding": "Finding.",
                 "depth": "auto", "sizeRatio": 2, "warnings": ["Warning."],
                 "curve": [{"nX": 20, "nY": 40, "power": 0.25, "standardError": 0.007, "depth": 2,
                            "method": "simulation"}],
                 "ranking": [{"rank": 1, "symmetry": 1, "name": "Low vs high", "pattern": "+-", "sX": 0.5, "sY": -0.25,
                              "contribution": 0.125, "share": 1}]}""";
        assertEquals(JsonParser.parseString(expected), json(UNREACHED));
        assertEquals("400", json(REACHED).get("requiredNX").toString());
        assertEquals("800", json(REACHED).get("requiredNY").toString());
    }

    @Test
    void aStoredResultComesBackExactlyOrNotAtAll() throws IOException {
        for (PowerResult result : List.of(REACHED, UNREACHED)) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            StoredPowerResult.write(result, out);
            byte[] bytes = out.toByteArray();
            assertEquals(result, StoredPowerResult.read(new ByteArrayInputStream(bytes)));
            InputStream cut = new ByteArrayInputStream(bytes, 0, bytes.length - 20);
            assertTrue(assertThrows(IOException.class, () -> StoredPowerResult.read(cut))
                    .getMessage()
                    .contains("damaged"));
        }
    }

    @Test
    void theFirstFormatStillOpens() throws IOException {
        try (InputStream in = PowerOutputTest.class.getResourceAsStream("format-1.bin")) {
            assertEquals(REACHED, StoredPowerResult.read(in));
        }
    }

    private static String headings(OutputTable<PowerResult> table) {
        return String.join(
                ", ", table.columns().stream().map(OutputColumn::name).toList());
    }

    private static List<List<Object>> rows(OutputTable<PowerResult> table, PowerResult result) {
        List<List<Object>> rows = new ArrayList<>();
        table.rows(result).forEach(rows::add);
        return rows;
    }

    private static JsonObject json(PowerResult result) throws IOException {
        StringWriter out = new StringWriter();
        PowerJson.write(result, out);
        return JsonParser.parseString(out.toString()).getAsJsonObject();
    }
}
