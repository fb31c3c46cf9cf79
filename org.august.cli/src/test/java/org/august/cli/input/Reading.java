package org.august.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** What a reader makes of a file's first column as groups and its last named column as numbers. */
record Reading(List<String> names, List<String> labels, List<Double> values, String fault, String notes) {
    static final ReadOptions DETECT = new ReadOptions(null, null, null, null, List.of(), null, null);

    static Reading of(String text) {
        return of(text, DETECT);
    }

    static Reading of(String text, ReadOptions options) {
        return of(text.getBytes(UTF_8), options);
    }

    static Reading of(byte[] bytes, ReadOptions options) {
        TableReader table = open(bytes, options);
        List<String> names = table.columnNames().stream()
                .filter(name -> !table.unnamedColumnNames().contains(name))
                .toList();
        LabelColumn groups = table.groups(names.get(0), List.of());
        StringBuilder fault = new StringBuilder();
        ValueColumn numbers = table.values(names.get(names.size() - 1), null, false, fault::append);
        List<String> labels = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        while (table.next()) {
            labels.add(groups.label());
            values.add(numbers.value());
        }
        List<String> notes = new ArrayList<>(table.notes());
        notes.addAll(groups.notes());
        notes.addAll(numbers.notes());
        return new Reading(names, labels, values, fault.toString(), String.join("\n", notes));
    }

    static TableReader open(byte[] bytes, ReadOptions options) {
        try {
            return new TableReader(new ByteArrayInputStream(bytes), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String refusalOf(String text) {
        return assertThrows(UnreadableFileException.class, () -> of(text)).getMessage();
    }

    static void assertMentions(String message, String... parts) {
        for (String part : parts) {
            assertTrue(message.contains(part), () -> "No '" + part + "' in: " + message);
        }
    }
}
