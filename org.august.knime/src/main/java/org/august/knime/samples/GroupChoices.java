package org.august.knime.samples;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.august.core.comparison.Guesses;
import org.august.core.comparison.Limits;
import org.august.core.comparison.RowSource;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.LongValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** Offers the groups of the chosen group column. */
final class GroupChoices implements StringChoicesProvider {
    /** Keeps the dialog quick when a column has no list of values in its domain. */
    private static final int MOST_ROWS_SCANNED = 1_000_000;

    private static final int WIDEST_RANGE_OFFERED = 60;

    private Supplier<String> groupColumn = () -> "";

    @Override
    public void init(StateProvider.StateProviderInitializer initializer) {
        initializer.computeAfterOpenDialog();
        groupColumn = initializer.computeFromValueSupplier(GuessIfBlank.GroupColumn.class);
    }

    @Override
    public List<String> choices(NodeParametersInput input) {
        return of(input, groupColumn.get());
    }

    /**
     * The groups in the column's domain. KNIME lists none for integers or beyond 60 values: then those in the rows,
     * and where not all rows can be read, also the integers between the domain's bounds.
     */
    static List<String> of(NodeParametersInput input, @Nullable String name) {
        List<DataColumnSpec> columns =
                InputTables.columns(input.getInPortSpecs(), 0).toList();
        int index = columns.stream().map(DataColumnSpec::getName).toList().indexOf(name);
        if (index < 0) {
            return List.of();
        }
        DataColumnSpec column = columns.get(index);
        Set<String> groups = new HashSet<>(inDomain(column));
        if (groups.isEmpty() && !scan(input.getInPortObjects(), index, groups)) {
            groups.addAll(betweenBounds(column));
        }
        return Guesses.orderedGroups(groups);
    }

    /** The groups as far as the domain alone tells. */
    static List<String> withoutReading(DataColumnSpec column) {
        List<String> listed = inDomain(column);
        return Guesses.orderedGroups(listed.isEmpty() ? betweenBounds(column) : listed);
    }

    private static List<String> inDomain(DataColumnSpec column) {
        DataColumnDomain domain = column.getDomain();
        if (!domain.hasValues()) {
            return List.of();
        }
        CellType type = CellType.of(column);
        return domain.getValues().stream()
                .filter(cell -> !cell.isMissing())
                .map(cell -> type.group(cell).toString())
                .toList();
    }

    /** Adds the groups found in the first table's rows, and tells whether it saw every row. */
    private static boolean scan(PortObject[] tables, int column, Set<String> groups) {
        if (tables.length == 0 || !(tables[0] instanceof BufferedDataTable table)) {
            return false;
        }
        try (RowSource.Cursor rows = new TableRows(table, column).open(0)) {
            for (int row = 0; row < MOST_ROWS_SCANNED && groups.size() < Limits.MAX_GROUPS; row++) {
                if (row == table.size()) {
                    return true;
                }
                Object group = rows.next().group(column);
                if (group != null) {
                    groups.add(group.toString());
                }
            }
            return false;
        }
    }

    private static List<String> betweenBounds(DataColumnSpec column) {
        DataColumnDomain domain = column.getDomain();
        if (domain.getLowerBound() instanceof LongValue lower
                && domain.getUpperBound() instanceof LongValue upper
                && (double) upper.getLongValue() - lower.getLongValue() < WIDEST_RANGE_OFFERED) {
            return LongStream.rangeClosed(lower.getLongValue(), upper.getLongValue())
                    .mapToObj(Long::toString)
                    .toList();
        }
        return List.of();
    }
}
