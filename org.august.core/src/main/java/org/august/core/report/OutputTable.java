package org.august.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table that a front end can write without knowing what it means. Its columns never depend on data or settings.
 *
 * @param <S> what the rows are made from
 * @see OutputTables
 */
public final class OutputTable<S> {

    private final String name;
    private final List<OutputColumn> columns;
    private final Function<S, Stream<List<@Nullable Object>>> rows;

    private OutputTable(String name, List<OutputColumn> columns, Function<S, Stream<List<@Nullable Object>>> rows) {
        this.name = Objects.requireNonNull(name, "name");
        this.columns = List.copyOf(columns);
        this.rows = Objects.requireNonNull(rows, "rows");
    }

    /** Defines a table by its columns and a function that makes its rows. */
    public static <S> OutputTable<S> of(
            String name, List<OutputColumn> columns, Function<S, Stream<List<@Nullable Object>>> rows) {
        return new OutputTable<>(name, columns, rows);
    }

    /** Defines a table with a row for each item, which starts by naming the item's test and ends with its segment. */
    static <S, T> OutputTable<S> ofTests(
            String name, Function<S, Stream<T>> items, Function<T, Subject> subject, List<Field<T>> facts) {
        List<Field<T>> fields = Stream.of(Field.subject(subject), facts, List.of(Field.segment(subject)))
                .flatMap(List::stream)
                .toList();
        List<OutputColumn> columns = fields.stream().map(Field::column).toList();
        return of(name, columns, source -> items.apply(source).map(item -> cells(item, fields)));
    }

    private static <T> List<@Nullable Object> cells(T item, List<Field<T>> fields) {
        List<@Nullable Object> cells = new ArrayList<>(fields.size());
        for (Field<T> field : fields) {
            Object cell = field.cell().apply(item);
            cells.add(
                    cell instanceof List<?> list
                            ? list.stream().map(String::valueOf).collect(Collectors.joining(", "))
                            : cell);
        }
        return cells;
    }

    /** Returns the table's name. */
    public String name() {
        return name;
    }

    /** Returns the columns, in order. */
    public List<OutputColumn> columns() {
        return columns;
    }

    /** Returns the rows, made as they are read. Each has a cell for each column, which is null if it is missing. */
    public Iterable<List<@Nullable Object>> rows(S source) {
        Objects.requireNonNull(source, "source");
        return () -> rows.apply(source).iterator();
    }
}
