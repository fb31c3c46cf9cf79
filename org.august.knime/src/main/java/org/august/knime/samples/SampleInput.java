package org.august.knime.samples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.comparison.InputTable;
import org.august.core.comparison.Plan;
import org.august.core.comparison.Row;
import org.august.core.comparison.RowSource;
import org.august.core.setup.ColumnProfile;
import org.august.core.setup.ColumnProfile.Content;
import org.august.core.setup.Guesser;
import org.august.core.setup.TextColumns;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** A node's input tables, as one configuration or execution sees them. It gathers what the user must be told of them. */
public final class SampleInput {
    private final PortObjectSpec[] specs;
    private final List<BufferedDataTable> tables;
    private final Guesser guesser;

    /** Null before execution, and if text is taken as it is. */
    private final @Nullable TextColumns text;

    private List<List<ColumnProfile>> profiles;
    private List<String> testedBefore = List.of();
    private final List<String> omissions = new ArrayList<>();
    private final List<String> untested = new ArrayList<>();
    private final Map<String, String> keyColumns = new HashMap<>();

    /** Takes the tables too if they are there. Their first rows then decide what the text columns hold. */
    SampleInput(PortObjectSpec[] specs, List<BufferedDataTable> tables, boolean readsText, boolean ranksLimits) {
        this.specs = specs;
        this.tables = tables;
        profiles = ColumnProfiles.of(specs, readsText);
        guesser = new Guesser(profiles);
        if (readsText && !tables.isEmpty()) {
            TextColumns surveyed = new TextColumns(
                    tables.stream().map(SampleInput::firstTextCells).toList(), ranksLimits);
            reviseProfiles(surveyed::surveyed);
            text = surveyed;
        } else {
            text = null;
        }
    }

    private static Map<String, List<String>> firstTextCells(BufferedDataTable table) {
        List<DataColumnSpec> columns = table.getDataTableSpec().stream().toList();
        int[] positions = IntStream.range(0, columns.size())
                .filter(position -> CellType.of(columns.get(position)) == CellType.TEXT)
                .toArray();
        Map<String, List<String>> cells = new HashMap<>();
        IntStream.of(positions)
                .forEach(position -> cells.put(columns.get(position).getName(), new ArrayList<>()));
        long rows = positions.length == 0 ? 0 : Math.min(table.size(), TextColumns.ROWS_SURVEYED);
        try (TableCursor cursor = new TableCursor(table, positions)) {
            for (long read = 0; read < rows; read++) {
                Row row = cursor.next();
                for (int position : positions) {
                    Objects.requireNonNull(cells.get(cursor.name(position)))
                            .add(Objects.toString(row.group(position), ""));
                }
            }
        }
        return cells;
    }

    private void reviseProfiles(BiFunction<Integer, ColumnProfile, ColumnProfile> revision) {
        List<List<ColumnProfile>> before = profiles;
        profiles = IntStream.range(0, before.size())
                .mapToObj(port -> before.get(port).stream()
                        .map(column -> revision.apply(port, column))
                        .toList())
                .toList();
    }

    /** Names the columns of earlier executions. They stand in for the list of a filter that has none yet. */
    public SampleInput expecting(List<String> columns) {
        testedBefore = columns;
        return this;
    }

    List<String> testedBefore() {
        return testedBefore;
    }

    public int tableCount() {
        return specs.length;
    }

    PortObjectSpec[] specs() {
        return specs;
    }

    /** Fills in blank settings. Its guesses are among the warnings. */
    public Guesser guesser() {
        return guesser;
    }

    /** Whether the tables have yet to be read, so that there is nothing to base a guess on. */
    boolean isUnread() {
        return tables.isEmpty() && guesser.isTooEarly();
    }

    /** Whether the kind of some text column is open until its first rows are read. */
    boolean hasUnseenText() {
        return profiles.stream().flatMap(List::stream).anyMatch(column -> column.content() == Content.UNSEEN_TEXT);
    }

    /** Takes such columns for words, rather than for numbers. */
    void assumeWords() {
        reviseProfiles((port, column) -> column.content() == Content.UNSEEN_TEXT ? column.with(Content.WORDS) : column);
    }

    List<InputTable> describe(List<String> names) {
        return IntStream.range(0, specs.length)
                .mapToObj(port -> new InputTable(
                        names.get(port),
                        profiles.get(port).stream()
                                .map(ColumnProfile::toInputColumn)
                                .toList()))
                .toList();
    }

    /** The columns of each table, without those that it has for another purpose than to be tested. */
    List<List<ColumnProfile>> candidates(List<Set<String>> otherRoles) {
        return IntStream.range(0, specs.length)
                .mapToObj(port -> profiles.get(port).stream()
                        .filter(column -> !otherRoles.get(port).contains(column.name()))
                        .toList())
                .toList();
    }

    /** The columns that a filter picks among the numeric ones, and then those that it lists but that are not numeric. */
    public List<String> requiredColumns(ColumnFilter filter) {
        Set<String> numeric = profiles.stream()
                .flatMap(List::stream)
                .filter(ColumnProfile::mayHoldNumbers)
                .map(ColumnProfile::name)
                .collect(Collectors.toSet());
        return Stream.concat(
                        ColumnFilters.selected(filter, specs).stream().filter(numeric::contains),
                        ColumnFilters.named(filter).stream())
                .distinct()
                .toList();
    }

    /** Notes that a column names groups, units or segments, so that a name in it that is read as missing is reported. */
    public void noteKeyColumn(String name, String role) {
        keyColumns.put(name, role);
    }

    void addOmissions(List<String> warnings, List<String> columns) {
        omissions.addAll(warnings);
        untested.addAll(columns);
    }

    /** Shows the reader the rows that the plan needs, and the listener what turns up in the text columns. */
    void read(
            Plan plan,
            Function<String, List<String>> requestedLabels,
            Consumer<List<RowSource>> reader,
            TextColumns.Listener listener) {
        TextColumns rules = text;
        reader.accept(IntStream.range(0, tables.size())
                .<RowSource>mapToObj(port -> new TableRows(
                        tables.get(port),
                        plan.neededColumns(port),
                        cursor -> rules == null ? cursor : new TextRow(cursor, port, rules, requestedLabels, listener)))
                .toList());
        if (rules != null) {
            rules.finish(plan.columns(), listener);
        }
    }

    /** The columns that were wanted and are left out before the core sees them. */
    public List<String> untestedColumns() {
        return untested.stream().distinct().toList();
    }

    /** What was guessed, which columns are left out, and how text was read. Complete once the rows have been read. */
    public List<String> warnings() {
        return Stream.of(
                        guesser.note().stream(),
                        omissions.stream(),
                        Stream.ofNullable(text).flatMap(columns -> columns.notes(keyColumns).stream()))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }
}
