package org.knime.core.node;

import java.io.File;
import java.io.IOException;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

public abstract class NodeModel {

    protected NodeModel(int inputs, int outputs) {}

    protected NodeModel(PortType[] inputs, PortType[] outputs) {}

    protected native DataTableSpec[] configure(DataTableSpec[] specs) throws InvalidSettingsException;

    protected native PortObjectSpec[] configure(PortObjectSpec[] specs) throws InvalidSettingsException;

    protected native BufferedDataTable[] execute(BufferedDataTable[] tables, ExecutionContext context) throws Exception;

    protected native PortObject[] execute(PortObject[] objects, ExecutionContext context) throws Exception;

    protected abstract void loadInternals(File folder, ExecutionMonitor monitor)
            throws IOException, CanceledExecutionException;

    protected abstract void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException;

    protected final native void pushFlowVariableDouble(String name, double value);

    protected final native void pushFlowVariableInt(String name, int value);

    protected abstract void reset();

    protected abstract void saveInternals(File folder, ExecutionMonitor monitor)
            throws IOException, CanceledExecutionException;

    protected abstract void saveSettingsTo(NodeSettingsWO settings);

    protected final native void setWarningMessage(String text);

    protected abstract void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException;

    protected final native void pushFlowVariableString(String name, String value);
}
