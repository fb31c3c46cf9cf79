package org.knime.core.node;

import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.ColumnRearranger;

public class ExecutionContext extends ExecutionMonitor {

    private ExecutionContext() {}

    public native BufferedDataTable createColumnRearrangeTable(
            BufferedDataTable table, ColumnRearranger rearranger, ExecutionMonitor monitor)
            throws CanceledExecutionException;

    public native BufferedDataTable createConcatenateTable(
            ExecutionMonitor monitor,
            Optional<String> duplicateKeySuffix,
            boolean checkForDuplicates,
            BufferedDataTable... tables)
            throws CanceledExecutionException;

    public native BufferedDataTable createConcatenateTable(ExecutionMonitor monitor, BufferedDataTable... tables)
            throws CanceledExecutionException;

    public native BufferedDataContainer createDataContainer(DataTableSpec spec);

    public native BufferedDataTable createWrappedTable(BufferedDataTable table);
}
