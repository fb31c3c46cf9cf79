package org.august.core.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.august.core.explanation.Side;
import org.junit.jupiter.api.Test;

class OutputTablesTest {

    /** Reads the rows by column name, and checks every cell against its column's type. */
    private static <S> List<Map<String, Object>> read(OutputTable<S> table, S source) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (List<Object> cells : table.rows(source)) {
            assertEquals(table.columns().size(), cells.size());
            Map<String, Object> row = new HashMap<>();
            for (int i = 0; i < cells.size(); i++) {
                OutputColumn column = table.columns().get(i);
                if (cells.get(i) != null) {
                    assertInstanceOf(javaType(column.type()), cells.get(i), column.name());
                }
                row.put(column.name(), cells.get(i));
            }
            rows.add(row);
        }
        return rows;
    }

    private static Class<?> javaType(OutputColumn.Type type) {
        return switch (type) {
            case TEXT -> String.class;
            case INTEGER -> Integer.class;
            case LONG -> Long.class;
            case NUMBER, P_VALUE -> Double.class;
            case BOOLEAN -> Boolean.class;
        };
    }

    private static DoubleStream numbers(List<Map<String, Object>> rows, String column) {
        return rows.stream().mapToDouble(row -> ((Number) row.get(column)).doubleValue());
    }

    /** Workflows depend on these names, types and positions: the snapshot may only grow at the end of a table. */
    @Test
    void columnsAreThoseOfTheSnapshot() throws IOException {
        assertEquals(
                Reports.lines("output-columns.txt"),
                Stream.of(
                                OutputTables.RESULTS,
                                OutputTables.SYMMETRIES,
                                OutputTables.REGIONS,
                                OutputTables.CATEGORIES,
                                OutputTables.TERMS)
                        .flatMap(table -> table.columns().stream()
                                .map(column -> table.name() + " | " + column.name() + " | " + column.type()))
                        .toList());
    }

    @Test
    void resultsHaveARowForEveryTest() {
        List<Map<String, Object>> rows = read(OutputTables.RESULTS, Reports.everything());
        assertEquals(
                List.of("ok", "ok", "skipped", "ok", "ok", "ok", "ok", "ok"),
                rows.stream().map(row -> row.get("Status")).toList());
        Map<String, Object> shifted = rows.get(0);
        assertEquals(
                List.of("shifted", "a", "b", true, 4, 40L, "permutation", 9999),
                Stream.of(
                                "Column",
                                "Sample X",
                                "Sample Y",
                                "Significant",
                                "Top symmetry",
                                "Size X",
                                "p-value method",
                                "Draws")
                        .map(shifted::get)
                        .toList());
        assertEquals(1e-4, shifted.get("p-value"));
        assertEquals(2e-4, shifted.get("Adjusted p-value"));
        assertNull(rows.get(2).get("p-value"));
        assertNull(rows.get(2).get("Significant"));
        assertEquals(40L, rows.get(2).get("Missing Y"));
    }

    @Test
    void symmetriesAreRankedAndSumToTheStatistic() {
        List<Map<String, Object>> rows = read(OutputTables.SYMMETRIES, Reports.everything());
        assertEquals(7 + 7 + 3 + 1, rows.size());
        assertEquals("++++----", rows.get(0).get("Pattern"));
        assertEquals(
                List.of(1.0, 2.0, 3.0),
                numbers(rows.subList(14, 17), "Rank").boxed().toList());
        assertEquals(
                Reports.EACH_COLUMN.tested().get(0).statistic(),
                numbers(rows.subList(0, 7), "Contribution").sum(),
                1e-12);
        assertEquals(
                Reports.JOINT.tested().get(0).statistic(),
                numbers(rows.subList(14, 17), "Contribution").sum(),
                1e-12);
    }

    @Test
    void regionsCoverBothSamplesFromEitherReference() {
        for (Outcome.Tested test : Reports.everything().tested()) {
            for (Side reference : Side.values()) {
                List<Map<String, Object>> rows = read(OutputTables.REGIONS, new RegionChoice(test, reference, 1));
                assertEquals(
                        reference == Side.X
                                ? test.subject().x()
                                : test.subject().y(),
                        rows.get(0).get("Reference"));
                assertEquals(test.sizes().nX(), numbers(rows, "Count X").sum());
                assertEquals(1, numbers(rows, "Share Y").sum(), 1e-12);
                assertEquals(1, numbers(rows, "Cell probability").sum(), 1e-12);
            }
        }
    }

    @Test
    void theUpperRegionsAreShadedForAHigherSample() {
        List<Map<String, Object>> rows = read(
                OutputTables.REGIONS,
                RegionChoice.of(Reports.EACH_COLUMN.tested().get(0)));
        assertEquals(
                List.of(false, false, false, false, true, true, true, true),
                rows.stream().map(row -> row.get("Shaded")).toList());
    }
}
