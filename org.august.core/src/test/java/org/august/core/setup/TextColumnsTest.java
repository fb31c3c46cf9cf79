package org.august.core.setup;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.august.core.text.CellReader;
import org.junit.jupiter.api.Test;

class TextColumnsTest {
    private final List<String> faults = new ArrayList<>();

    private double[] read(TextColumns table, String column, List<String> cells) {
        CellReader reader = table.numbers(column, () -> "row 7", faults::add);
        return cells.stream().mapToDouble(reader::read).toArray();
    }

    private double[] read(String... cells) {
        return read(new TextColumns(Map.of("a", List.of(cells))), "a", List.of(cells));
    }

    @Test
    void readsNumbersAsPeopleWriteThem() {
        assertArrayEquals(new double[] {39.1, Double.NaN, 1200, Double.NaN}, read(" 39.1 ", "NA", "1,200", "-"));
        assertArrayEquals(new double[] {1.5, 1234.5}, read("1,5", "1.234,5"));
        assertArrayEquals(new double[] {12, -3.5}, read("$12", "($3.50)"));
        assertEquals(List.of(), faults);
    }

    @Test
    void tellsNumbersFromWords() {
        TextColumns table =
                new TextColumns(Map.of("a", List.of("1", "NA", "2", "pending"), "b", List.of("x", "y", "1")));
        assertTrue(table.surveyed(Profiles.text("a")).mayHoldNumbers());
        assertFalse(table.surveyed(Profiles.text("b")).mayHoldNumbers());
    }

    @Test
    void reportsTheFirstCellThatIsNoNumber() {
        read("1", "2", "3", "pending", "lost");
        assertEquals(1, faults.size());
        assertTrue(
                faults.get(0).startsWith("At row 7, \"pending\" in column \"a\" is a word among values."),
                faults::toString);
    }

    @Test
    void takesAnAmbiguousMarkFromTheOtherColumnsOrElseSaysSo() {
        List<String> cells = List.of("1,234", "2,500");
        assertArrayEquals(
                new double[] {1.234, 2.5}, read(new TextColumns(Map.of("a", cells, "b", List.of("0,5"))), "a", cells));
        assertEquals(List.of(), faults);
        read("1,234", "2,500");
        assertTrue(faults.get(0).contains("thousands separator"), faults::toString);

        TextColumns points = new TextColumns(Map.of("a", List.of("1.234")));
        assertArrayEquals(new double[] {1.234}, read(points, "a", List.of("1.234")));
        assertTrue(points.notes().get(0).contains("three decimals"));
    }

    @Test
    void naIsMissingUnlessItWasAskedFor() {
        TextColumns table = new TextColumns(Map.of());
        assertNull(table.groups("sex", List.of()).read("NA"));
        assertEquals("NA", table.groups("region", List.of("NA")).read("NA"));
        assertEquals(1, table.notes().size());
        assertTrue(table.notes().get(0).startsWith("Read as missing in the group column \"sex\": \"NA\"."));
    }
}
