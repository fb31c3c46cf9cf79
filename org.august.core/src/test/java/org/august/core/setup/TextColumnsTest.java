package org.august.core.setup;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.august.core.text.CellReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextColumnsTest {
    private static final TextColumns.Column A = new TextColumns.Column(0, 0, "a");

    private final List<String> faults = new ArrayList<>();
    private final TextColumns.Listener listener = (column, reason) -> faults.add(reason);

    private static TextColumns table(Map<String, List<String>> cells) {
        return new TextColumns(List.of(cells), true);
    }

    private double[] read(TextColumns table, List<String> cells) {
        CellReader reader = table.values(A, () -> "row 7", listener);
        return cells.stream().mapToDouble(reader::read).toArray();
    }

    private double[] read(String... cells) {
        return read(table(Map.of("a", List.of(cells))), List.of(cells));
    }

    @Test
    void readsValuesAsPeopleWriteThem() {
        assertArrayEquals(new double[] {39.1, Double.NaN, 1200, Double.NaN}, read(" 39.1 ", "NA", "1,200", "-"));
        assertArrayEquals(new double[] {1.5, 1234.5}, read("1,5", "1.234,5"));
        assertArrayEquals(new double[] {12, -3.5}, read("$12", "($3.50)"));
        assertArrayEquals(new double[] {0, 86_400}, read("1970-01-01", "1970-01-02"));
        assertEquals(List.of(), faults);
    }

    @Test
    void aColumnAndItsNamesakeHoldTheSameKind() {
        TextColumns tables = new TextColumns(
                List.of(
                        Map.of("a", List.of("1", "NA", "2", "pending"), "b", List.of("NA")),
                        Map.of("b", List.of("x", "y", "1"))),
                true);
        assertEquals(
                ColumnProfile.Content.NUMBERS,
                tables.surveyed(0, Profiles.text("a")).content());
        assertEquals(
                ColumnProfile.Content.WORDS,
                tables.surveyed(0, Profiles.text("b")).content());
    }

    @Test
    void notesACategoryThatTwoTablesSpellDifferently() {
        TextColumns tables = new TextColumns(List.of(Map.of("a", List.of("Web")), Map.of("a", List.of("web"))), true);
        List.of("Web", "shop").forEach(tables.labels(A, List.of())::read);
        List.of("web", "shop").forEach(tables.labels(new TextColumns.Column(1, 0, "a"), List.of())::read);
        tables.labels(new TextColumns.Column(1, 1, "b"), List.of()).read("SHOP");
        tables.finish(List.of("a", "b"), listener);
        assertEquals(
                List.of(
                        "Column \"a\": \"Web\" and \"web\" count as different. If they are the same, spell them alike."),
                tables.notes(Map.of()));
    }

    @Test
    void reportsTheFirstCellThatIsNoNumber() {
        read("1", "2", "3", "pending", "lost");
        assertEquals(1, faults.size());
        assertTrue(faults.get(0).startsWith("At row 7, \"pending\" in column \"a\""), faults::toString);
    }

    @Test
    void takesAnAmbiguousMarkFromTheOtherColumnsOrElseSaysSo() {
        List<String> cells = List.of("1,234", "2,500");
        assertArrayEquals(new double[] {1.234, 2.5}, read(table(Map.of("a", cells, "b", List.of("0,5"))), cells));
        assertEquals(List.of(), faults);
        read("1,234", "2,500");
        assertTrue(faults.get(0).contains("String to Number"), faults::toString);

        TextColumns points = table(Map.of("a", List.of("1.234")));
        assertArrayEquals(new double[] {1.234}, read(points, List.of("1.234")));
        assertTrue(points.notes(Map.of()).get(0).contains("three decimals"));
    }

    @Test
    void anAmbiguousDateIsNotGuessed() {
        read("01/02/2024", "03/04/2024");
        assertTrue(faults.get(0).contains("String to Date&Time"), faults::toString);
    }

    @ParameterizedTest
    @CsvSource({"0.7, 0", "0.3, 1"})
    void aLimitConflictsWithALowerValueInTheColumnThatItIsComparedWith(double measured, int conflicts) {
        List<String> cells = List.of("<0.5", "1", "2");
        TextColumns table = table(Map.of("a", cells));
        assertEquals(Double.NEGATIVE_INFINITY, read(table, cells)[0]);
        table.watch(new TextColumns.Column(0, 1, "b")).accept(measured);
        table.watch(new TextColumns.Column(0, 2, "count")).accept(0);
        table.finish(List.of("a vs b"), listener);
        assertEquals(
                List.of(conflicts, 1 - conflicts),
                List.of(faults.size(), table.notes(Map.of()).size()));
    }

    @Test
    void naIsMissingUnlessItWasAskedFor() {
        TextColumns table = table(Map.of());
        assertNull(table.labels(A, List.of()).read("NA"));
        assertEquals(
                "NA",
                table.labels(new TextColumns.Column(0, 1, "region"), List.of("NA"))
                        .read("NA"));
        assertEquals(List.of(), table.notes(Map.of("region", "group column")));
        assertTrue(table.notes(Map.of("a", "group column"))
                .get(0)
                .startsWith("Read as missing in the group column \"a\": \"NA\"."));
    }
}
