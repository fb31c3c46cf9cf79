package org.august.tests.harness;

import java.util.concurrent.atomic.AtomicInteger;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.StringValue;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;

/** A node with one column of text, "shop", that has no domain and whose cells count how often they are read. */
public final class WatchedTable extends HelperNode {
    public static final AtomicInteger READS = new AtomicInteger();

    public WatchedTable(int rows, int shops) {
        super(0, (input, execution) -> {
            BufferedDataContainer table = execution.createDataContainer(new DataTableSpec(
                    new DataColumnSpecCreator("shop", DataType.getType(WatchedCell.class)).createSpec()));
            for (long row = 0; row < rows; row++) {
                table.addRowToTable(new DefaultRow(RowKey.createRowKey(row), new WatchedCell("shop " + row % shops)));
            }
            table.close();
            return table.getTable();
        });
    }

    public static final class WatchedCell extends DataCell implements StringValue {
        private static final long serialVersionUID = 1L;

        private final String text;

        WatchedCell(String text) {
            this.text = text;
        }

        @Override
        public String getStringValue() {
            READS.incrementAndGet();
            return text;
        }

        @Override
        protected boolean equalsDataCell(DataCell other) {
            return text.equals(other.toString());
        }

        @Override
        public String toString() {
            return text;
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }
}
