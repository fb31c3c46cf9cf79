package org.august.core.report;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One fact about an item, as a table and the JSON both give it.
 *
 * @param key its key in JSON
 * @param column its column in a table
 * @param cell its value for an item, or null. A list is an array in JSON, and in a table its elements joined by commas.
 */
record Field<T>(String key, OutputColumn column, Function<T, @Nullable Object> cell) {

    static <T> Field<T> of(
            String key, String name, OutputColumn.Type type, String description, Function<T, @Nullable Object> cell) {
        return new Field<>(key, new OutputColumn(name, type, description), cell);
    }

    /** The three fields that name a row's test: the column and the two samples. */
    static <T> List<Field<T>> subject(Function<T, Subject> subject) {
        return List.of(
                of("column", "Column", OutputColumn.Type.TEXT, "The tested column.", item -> subject.apply(item)
                        .column()),
                of("x", "Sample X", OutputColumn.Type.TEXT, "The first sample.", item -> subject.apply(item)
                        .x()),
                of("y", "Sample Y", OutputColumn.Type.TEXT, "The second sample.", item -> subject.apply(item)
                        .y()));
    }

    /** The last field of a row, which names its test's segment. */
    static <T> Field<T> segment(Function<T, Subject> subject) {
        return of(
                "segment",
                "Segment",
                OutputColumn.Type.TEXT,
                "The value within which the samples were compared, if any.",
                item -> subject.apply(item).segment());
    }
}
