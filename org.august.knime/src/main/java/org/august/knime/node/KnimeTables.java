package org.august.knime.node;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.august.core.Progress;
import org.august.core.report.OutputColumn;
import org.august.core.report.OutputTable;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** Turns the core's output tables into KNIME's. */
public final class KnimeTables {
    private static final Set<String> SENTENCES = Set.of("Finding", "Message");

    private KnimeTables() {}

    public static DataTableSpec spec(OutputTable<?> table) {
        return new DataTableSpec(table.columns().stream().map(KnimeTables::spec).toArray(DataColumnSpec[]::new));
    }

    /** Writes the rows that the table makes of the source, or no rows if there is none. */
    public static <S> BufferedDataTable write(OutputTable<S> table, Optional<S> source, ExecutionContext execution) {
        Progress progress = new ExecutionProgress(execution);
        List<OutputColumn> columns = table.columns();
        BufferedDataContainer container = execution.createDataContainer(spec(table));
        try {
            long index = 0;
            for (List<@Nullable Object> values : source.map(table::rows).orElse(List.of())) {
                progress.checkCancelled();
                DataCell[] cells = new DataCell[columns.size()];
                Arrays.setAll(cells, column -> cell(columns.get(column).type(), values.get(column)));
                container.addRowToTable(new DefaultRow(RowKey.createRowKey(index++), cells));
            }
        } finally {
            container.close();
        }
        return container.getTable();
    }

    private static DataColumnSpec spec(OutputColumn column) {
        DataType type =
                switch (column.type()) {
                    case TEXT -> StringCell.TYPE;
                    case INTEGER -> IntCell.TYPE;
                    case LONG -> LongCell.TYPE;
                    case NUMBER, P_VALUE -> DoubleCell.TYPE;
                    case BOOLEAN -> BooleanCell.TYPE;
                };
        DataColumnSpecCreator creator = new DataColumnSpecCreator(column.name(), type);
        if (column.type() == OutputColumn.Type.P_VALUE) {
            ColumnFormats.showInFullPrecision(creator);
        } else if (SENTENCES.contains(column.name())) {
            ColumnFormats.showWholeTextOnHover(creator);
        }
        return creator.createSpec();
    }

    private static DataCell cell(OutputColumn.Type type, @Nullable Object value) {
        if (value == null) {
            return DataType.getMissingCell();
        }
        return switch (type) {
            case TEXT -> new StringCell((String) value);
            case INTEGER -> new IntCell((Integer) value);
            case LONG -> new LongCell((Long) value);
            case NUMBER, P_VALUE -> new DoubleCell((Double) value);
            case BOOLEAN -> (Boolean) value ? BooleanCell.TRUE : BooleanCell.FALSE;
        };
    }
}
