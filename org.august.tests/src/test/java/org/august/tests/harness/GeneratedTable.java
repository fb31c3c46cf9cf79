package org.august.tests.harness;

import java.util.Random;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;

/** A node with more rows than a Table Creator can hold: normal columns x and y, shifted by 0.01, and a group. */
public final class GeneratedTable extends HelperNode {
    public GeneratedTable(int rows) {
        this(0, rows);
    }

    /** The first row's number sets the row keys and the seed. */
    public GeneratedTable(int firstRow, int rows) {
        super(0, (input, execution) -> {
            Random random = new Random(firstRow + 1L);
            DataCell[] groups = {new StringCell("a"), new StringCell("b")};
            BufferedDataContainer table = execution.createDataContainer(new DataTableSpec(
                    new DataColumnSpecCreator("x", DoubleCell.TYPE).createSpec(),
                    new DataColumnSpecCreator("y", DoubleCell.TYPE).createSpec(),
                    new DataColumnSpecCreator("group", StringCell.TYPE).createSpec()));
            for (long row = 0; row < rows; row++) {
                table.addRowToTable(new DefaultRow(
                        RowKey.createRowKey(firstRow + row),
                        new DoubleCell(random.nextGaussian()),
                        new DoubleCell(random.nextGaussian() + 0.01),
                        groups[random.nextInt(2)]));
            }
            table.close();
            return table.getTable();
        });
    }
}
