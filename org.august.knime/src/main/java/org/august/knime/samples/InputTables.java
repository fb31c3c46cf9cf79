package org.august.knime.samples;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.comparison.InputColumn;
import org.august.core.comparison.InputTable;
import org.august.core.comparison.Plan;
import org.august.core.comparison.RowSource;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

/** Describes KNIME's tables to the core, and shows it their rows. */
public final class InputTables {
    static final List<String> DEFAULT_NAMES = List.of("Table 1", "Table 2");

    private InputTables() {}

    /** Describes the tables at the ports. One that is not known yet has no columns, and a blank name is the default. */
    static List<InputTable> describe(PortObjectSpec[] specs, List<String> names) {
        return IntStream.range(0, specs.length)
                .mapToObj(port -> new InputTable(
                        names.get(port).isBlank() ? DEFAULT_NAMES.get(port) : names.get(port),
                        columns(specs, port)
                                .map(column -> new InputColumn(column.getName(), kind(column)))
                                .toList()))
                .toList();
    }

    public static PortObjectSpec[] specs(PortObject[] tables) {
        return Arrays.stream(tables).map(PortObject::getSpec).toArray(PortObjectSpec[]::new);
    }

    /** The columns at a port; none if the port is absent or its table is not known yet. */
    static Stream<DataColumnSpec> columns(PortObjectSpec[] specs, int port) {
        return port >= 0 && port < specs.length && specs[port] instanceof DataTableSpec table
                ? table.stream()
                : Stream.empty();
    }

    static InputColumn.Kind kind(DataColumnSpec column) {
        return switch (CellType.of(column)) {
            case WHOLE_NUMBER, NUMBER -> InputColumn.Kind.NUMBER;
            case BOOLEAN, TEXT -> InputColumn.Kind.CATEGORY;
            case OTHER -> InputColumn.Kind.OTHER;
        };
    }

    /** The tables, cut down to the columns that the plan needs. */
    public static List<RowSource> sources(PortObject[] tables, Plan plan) {
        return IntStream.range(0, tables.length)
                .<RowSource>mapToObj(port -> new TableRows((BufferedDataTable) tables[port], plan.neededColumns(port)))
                .toList();
    }
}
