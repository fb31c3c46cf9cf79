package org.august.core.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What is made of a column that is surveyed whole and then read. */
record Read(CellKind kind, List<Double> values, List<Fault> faults, String notes, Censoring censoring) {
    static final Conventions OPEN = new Conventions(null, null, null, true);

    static ColumnSurvey survey(String... cells) {
        return new ColumnSurvey(List.of(cells), MissingSpellings.USUAL);
    }

    static Read of(String... cells) {
        return of(survey(cells), OPEN, cells);
    }

    static Read of(ColumnSurvey survey, Conventions conventions, String... cells) {
        List<Fault> faults = new ArrayList<>();
        CellReader reader = survey.reader(conventions, (fault, cell) -> faults.add(fault));
        List<Double> values = Stream.of(cells).map(reader::read).toList();
        return new Read(survey.kind(), values, faults, String.join("\n", reader.notes("c")), reader.censoring());
    }

    void assertIs(CellKind expectedKind, double... expected) {
        assertEquals(expectedKind, kind);
        assertEquals(List.of(), faults);
        assertArrayEquals(expected, values.stream().mapToDouble(v -> v).toArray());
    }

    void assertFails(Fault expected) {
        assertEquals(List.of(expected), faults);
    }
}
