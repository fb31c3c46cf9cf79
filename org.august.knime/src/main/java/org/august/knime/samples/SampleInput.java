package org.august.knime.samples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.comparison.InputTable;
import org.august.core.comparison.Plan;
import org.august.core.comparison.Row;
import org.august.core.comparison.RowSource;
import org.august.core.setup.ColumnProfile;
import org.august.core.setup.ColumnSelection;
import org.august.core.setup.Guesser;
import org.august.core.setup.TextColumns;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** A node's input tables, as one configuration or execution sees them. It gathers what the user must be told of them. */
public final class SampleInput {
    private final PortObjectSpec[] specs;
    private final boolean readsText;
    private final Guesser guesser;
    private final List<BufferedDataTable> tables;
    private final List<TextColumns> text;
    private final List<List<ColumnProfile>> profiles;
    private final List<String> omissions = new ArrayList<>();
    private List<String> testedBefore = List.of();

    /** Takes the tables too if they are there. Their first rows then decide which text columns hold numbers. */
    SampleInput(PortObjectSpec[] specs, List<BufferedDataTable> tables, boolean readsText) {
        this.specs = specs;
        this.tables = tables;
        this.readsText = readsText;
        List<List<ColumnProfile>> declared = ColumnProfiles.of(specs, readsText);
        guesser = new Guesser(declared);
        text = readsText ? tables.stream().map(SampleInput::survey).toList() : List.of();
        profiles = text.isEmpty()
                ? declared
                : IntStream.range(0, specs.length)
                        .mapToObj(port -> declared.get(port).stream()
                                .map(text.get(port)::surveyed)
                                .toList())
                        .toList();
    }

    private static TextColumns survey(BufferedDataTable table) {
        List<DataColumnSpec> columns = table.getDataTableSpec().stream().toList();
        int[] positions = IntStream.range(0, columns.size())
                .filter(position -> CellType.of(columns.get(position)) == CellType.TEXT)
                .toArray();
        List<List<String>> cells = IntStream.of(positions)
                .<List<String>>mapToObj(position -> new ArrayList<>())
                .toList();
        long rows = positions.length == 0 ? 0 : Math.min(table.size(), TextColumns.ROWS_SURVEYED);
        try (TableCursor cursor = new TableCursor(table, positions)) {
            for (long read = 0; read < rows; read++) {
                Row row = cursor.next();
                for (int i = 0; i < positions.length; i++) {
                    cells.get(i).add(Objects.toString(row.group(positions[i]), ""));
                }
            }
        }
        Map<String, List<String>> byName = new HashMap<>();
        for (int i = 0; i < positions.length; i++) {
            byName.put(columns.get(positions[i]).getName(), cells.get(i));
        }
        return new TextColumns(byName);
    }

    public int tableCount() {
        return specs.length;
    }

    /** Fills in blank settings. Its guesses are among the warnings. */
    public Guesser guesser() {
        return guesser;
    }

    /** Whether the tables have yet to be read, so that there is nothing to base a guess on. */
    boolean isUnread() {
        return tables.isEmpty() && guesser.isTooEarly();
    }

    /** Names the columns of earlier executions. They stand in for the list of a filter that has none yet. */
    public SampleInput expecting(List<String> columns) {
        testedBefore = columns;
        return this;
    }

    List<String> testedBefore() {
        return testedBefore;
    }

    PortObjectSpec[] specs() {
        return specs;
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

    /** Sorts the selected columns. The last argument has, for each table, the columns that give its groups and counts. */
    ColumnSelection selection(List<String> selected, List<String> expected, List<Set<String>> otherRoles) {
        List<List<ColumnProfile>> candidates = IntStream.range(0, specs.length)
                .mapToObj(port -> profiles.get(port).stream()
                        .filter(column -> !otherRoles.get(port).contains(column.name()))
                        .toList())
                .toList();
        List<String> expectedValues = expected.stream()
                .filter(name -> otherRoles.stream().noneMatch(names -> names.contains(name)))
                .toList();
        return new ColumnSelection(candidates, selected, expectedValues, readsText);
    }

    /** The columns that a filter picks among the numeric ones, and then those that it lists but that are not numeric. */
    public List<String> requiredColumns(ColumnFilter filter) {
        Set<String> numeric = profiles.stream()
                .flatMap(List::stream)
                .filter(ColumnProfile::mayHoldNumbers)
                .map(ColumnProfile::name)
                .collect(Collectors.toSet());
        Stream<String> listed =
                ColumnFilters.isExplicit(filter) ? ColumnFilters.listed(filter).stream() : Stream.empty();
        return Stream.concat(ColumnFilters.selected(filter, specs).stream().filter(numeric::contains), listed)
                .distinct()
                .toList();
    }

    void addOmissions(List<String> warnings) {
        omissions.addAll(warnings);
    }

    /** The tables, cut down to the columns that the plan needs. */
    List<RowSource> rows(Plan plan, List<String> requestedGroups, BadColumns badColumns) {
        return IntStream.range(0, tables.size())
                .<RowSource>mapToObj(port -> new TableRows(
                        tables.get(port),
                        plan.neededColumns(port),
                        cursor -> readsText
                                ? new TextRow(
                                        cursor,
                                        text.get(port),
                                        requestedGroups,
                                        (reason, column) -> badColumns.report(port, column, reason))
                                : cursor))
                .toList();
    }

    /** Hears of a text column that is read as numbers and has a cell that is none. */
    @FunctionalInterface
    public interface BadColumns {
        void report(int table, int column, String reason);
    }

    /** What was guessed, which columns are left out, and how text was read. Complete once the rows have been read. */
    public List<String> warnings() {
        return Stream.of(
                        guesser.note().stream(),
                        omissions.stream(),
                        text.stream().flatMap(columns -> columns.notes().stream()))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }
}
