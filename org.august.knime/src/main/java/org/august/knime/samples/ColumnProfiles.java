package org.august.knime.samples;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.setup.ColumnProfile;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.port.PortObjectSpec;

/** Describes the columns of KNIME's tables to the core, from their types and domains. */
final class ColumnProfiles {
    private ColumnProfiles() {}

    /** The columns at each port; none where the table is not known yet. */
    static List<List<ColumnProfile>> of(PortObjectSpec[] specs, boolean readsText) {
        return IntStream.range(0, specs.length)
                .mapToObj(port -> columns(specs, port)
                        .map(column -> of(column, readsText))
                        .toList())
                .toList();
    }

    /** The columns at a port; none if the port is absent or its table is not known yet. */
    static Stream<DataColumnSpec> columns(PortObjectSpec[] specs, int port) {
        return port >= 0 && port < specs.length && specs[port] instanceof DataTableSpec table
                ? table.stream()
                : Stream.empty();
    }

    /** The columns of all ports, each name once. */
    static List<DataColumnSpec> allColumns(PortObjectSpec[] specs) {
        Map<String, DataColumnSpec> byName = new LinkedHashMap<>();
        for (int port = 0; port < specs.length; port++) {
            // Where two tables disagree on a column's type, a filter by type must see the numeric one.
            columns(specs, port)
                    .forEach(column -> byName.merge(
                            column.getName(),
                            column,
                            (first, second) -> CellType.of(first).isNumber() ? first : second));
        }
        return List.copyOf(byName.values());
    }

    static ColumnProfile of(DataColumnSpec column, boolean readsText) {
        String name = column.getName();
        CellType type = CellType.of(column);
        DataColumnDomain domain = column.getDomain();
        List<String> values = !domain.hasValues()
                ? List.of()
                : domain.getValues().stream()
                        .filter(cell -> !cell.isMissing())
                        .map(cell -> type.group(cell).toString())
                        .toList();
        return switch (type) {
            case TEXT -> ColumnProfile.ofText(name, values, readsText);
            case WHOLE_NUMBER, NUMBER -> numbers(column, type.content(), values);
            default -> new ColumnProfile(name, type.content(), values, !values.isEmpty());
        };
    }

    private static ColumnProfile numbers(DataColumnSpec column, ColumnProfile.Content content, List<String> values) {
        CellType type = CellType.of(column);
        DataColumnDomain domain = column.getDomain();
        if (values.isEmpty()
                && domain.getLowerBound() instanceof DoubleValue lowest
                && domain.getUpperBound() instanceof DoubleValue highest) {
            return ColumnProfile.ofRange(column.getName(), (Number) type.group(lowest), (Number) type.group(highest));
        }
        return new ColumnProfile(column.getName(), content, values, !values.isEmpty());
    }
}
