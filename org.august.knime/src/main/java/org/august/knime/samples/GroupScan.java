package org.august.knime.samples;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.comparison.Limits;
import org.august.core.comparison.Row;
import org.august.core.naming.NaturalOrder;
import org.august.core.setup.ColumnProfile;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.node.parameters.NodeParametersInput;

/**
 * The values of those columns that could hold groups and whose domain does not list them, as far as one brief pass over
 * the table finds. A dialog asks many times, so the result is kept for as long as the table is.
 */
final class GroupScan {
    /** The dialog waits for the scan, so it ends after this long however large the table is. */
    private static final Duration TIME_ALLOWED = Duration.ofMillis(300);

    /** So many rows are read in any case, so that what a small table offers never depends on the machine's speed. */
    private static final int ROWS_ALWAYS_READ = 2_000;

    /** A column of doubles with more values than this is a measurement. It is KNIME's own limit for a domain. */
    private static final int MOST_DOUBLES = 60;

    private static final GroupScan UNREAD = new GroupScan();
    private static final Map<BufferedDataTable, GroupScan> SCANS = new WeakHashMap<>();

    private final Map<String, Set<Object>> values = new HashMap<>();
    private final Set<String> continuous = new HashSet<>();
    private final Set<String> complete = new HashSet<>();

    private GroupScan() {}

    /** The scan of the first table, which finds nothing if that has not been computed. */
    static GroupScan of(NodeParametersInput input) {
        PortObject[] tables = input.getInPortObjects();
        if (tables.length == 0 || !(tables[0] instanceof BufferedDataTable table)) {
            return UNREAD;
        }
        synchronized (SCANS) {
            return SCANS.computeIfAbsent(table, GroupScan::new);
        }
    }

    private GroupScan(BufferedDataTable table) {
        List<DataColumnSpec> columns = table.getDataTableSpec().stream().toList();
        List<Integer> open = IntStream.range(0, columns.size())
                .filter(index -> CellType.of(columns.get(index)) != CellType.OTHER)
                .filter(index -> !ColumnProfiles.of(columns.get(index), false).allValuesKnown())
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        if (open.isEmpty()) {
            return;
        }
        long deadline = System.nanoTime() + TIME_ALLOWED.toNanos();
        long read = 0;
        try (TableCursor rows =
                new TableCursor(table, open.stream().mapToInt(Integer::intValue).toArray())) {
            while (read < table.size()
                    && !open.isEmpty()
                    && (read < ROWS_ALWAYS_READ || System.nanoTime() < deadline)) {
                Row row = rows.next();
                open.removeIf(index -> addAndCheckFull(columns.get(index), row.group(index), table.size()));
                read++;
            }
        }
        if (read == table.size()) {
            open.forEach(index -> complete.add(columns.get(index).getName()));
        }
    }

    /** Notes a value, and tells whether its column has so many that there is no point in reading on. */
    private boolean addAndCheckFull(DataColumnSpec column, @Nullable Object value, long rows) {
        Set<Object> found = values.computeIfAbsent(column.getName(), name -> new HashSet<>());
        if (value != null) {
            found.add(value);
        }
        if (CellType.of(column) == CellType.NUMBER && found.size() > Math.min(MOST_DOUBLES, Math.max(2, rows / 2))) {
            continuous.add(column.getName());
            return true;
        }
        return found.size() >= Limits.MAX_GROUPS;
    }

    /** Whether it is a column of doubles with too many values, or too few repeats, to be groups. */
    boolean isContinuous(String column) {
        return continuous.contains(column);
    }

    boolean foundAllValues(String column) {
        return complete.contains(column);
    }

    /** The groups of a column, in order: those in its domain, and those that the scan found. */
    List<String> groups(DataColumnSpec column, boolean readsText) {
        List<String> found = values.getOrDefault(column.getName(), Set.of()).stream()
                .map(Object::toString)
                .toList();
        boolean interpreted = readsText && CellType.of(column) == CellType.TEXT;
        return NaturalOrder.sorted(Stream.of(
                        ColumnProfiles.of(column, readsText),
                        ColumnProfile.ofText(column.getName(), found, interpreted))
                .flatMap(profile -> profile.knownValues().stream())
                .toList());
    }
}
