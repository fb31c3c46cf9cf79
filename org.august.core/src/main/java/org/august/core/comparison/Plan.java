package org.august.core.comparison;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link Layout} that was checked against the columns of its tables. Immutable. */
public final class Plan {

    /** A column and its position in its table. */
    record Column(String name, int position) {}

    /** The columns of one table that hold one sample, or all the groups. */
    record Source(
            String name,
            int table,
            List<Column> values,
            @Nullable Column count) {}

    /** How the rows of a single source fall into samples. */
    record Split(Column column, Grouping grouping) {}

    private final List<Source> sources;
    private final @Nullable Split split;
    private final List<String> columns;
    private final List<String> warnings;

    /** Takes either the sources of X and Y, or one source and its split. */
    Plan(List<Source> sources, @Nullable Split split, List<String> warnings) {
        this.sources = List.copyOf(sources);
        this.split = split;
        this.warnings = List.copyOf(warnings);
        List<Column> x = sources.get(0).values();
        List<Column> y = sources.get(sources.size() - 1).values();
        Limits.checkColumns(x.size());
        this.columns = IntStream.range(0, x.size())
                .mapToObj(i -> label(x.get(i).name(), y.get(i).name()))
                .toList();
    }

    static String label(String x, String y) {
        return x.equals(y) ? x : x + " vs " + y;
    }

    /** Returns the number of tables to read: 1 or 2. */
    public int tableCount() {
        return sources.get(sources.size() - 1).table() + 1;
    }

    /** Returns the positions, ascending, of all the columns that will be read from a table. */
    public int[] neededColumns(int table) {
        Stream<Column> group = split == null || table != 0 ? Stream.empty() : Stream.of(split.column());
        return positions(Stream.concat(numbers(table), group));
    }

    /** Returns the positions, ascending, of the columns that will be read as numbers: the values and the counts. */
    public int[] numberColumns(int table) {
        return positions(numbers(table));
    }

    /** Returns what the tested columns are called in the results. Two columns that differ in name are "a vs b". */
    public List<String> columns() {
        return columns;
    }

    /** Returns what the user should know already, such as the columns found in one table only. */
    public List<String> warnings() {
        return warnings;
    }

    List<Source> sources() {
        return sources;
    }

    boolean isCounted(int table) {
        return sources.stream().anyMatch(source -> source.table() == table && source.count() != null);
    }

    @Nullable
    Split split() {
        return split;
    }

    private Stream<Column> numbers(int table) {
        return sources.stream()
                .filter(source -> source.table() == table)
                .flatMap(source -> Stream.concat(source.values().stream(), Stream.ofNullable(source.count())));
    }

    private static int[] positions(Stream<Column> columns) {
        return columns.mapToInt(Column::position).distinct().sorted().toArray();
    }
}
