package org.august.knime.node;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.august.core.InsufficientMemoryException;
import org.august.core.InvalidInputException;
import org.august.plot.Plot;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.node.parameters.NodeParameters;

/**
 * Keeps a node's parameters, and turns the core's refusals and cancellations into KNIME's.
 *
 * @param <P> the fields of the node's dialog
 */
public abstract class AugustNodeModel<P extends NodeParameters> extends NodeModel {
    private final Class<P> parametersClass;
    private volatile P parameters;

    protected AugustNodeModel(PortsConfiguration ports, Class<P> parametersClass) {
        super(ports.getInputPorts(), ports.getOutputPorts());
        this.parametersClass = parametersClass;
        parameters = NodeParametersUtil.createSettings(parametersClass);
    }

    /** Checks the parameters against the input, and describes the output. */
    protected abstract PortObjectSpec[] describeOutput(P parameters, PortObjectSpec[] input);

    protected abstract PortObject[] computeOutput(P parameters, PortObject[] input, ExecutionContext execution);

    /** What the view shows, if the node is executed. Views call this from threads of their own. */
    protected abstract Optional<Plot> figure();

    /** Shows the warnings on the node, if there are any. */
    protected final void warn(List<String> warnings) {
        if (!warnings.isEmpty()) {
            setWarningMessage(String.join("\n", warnings));
        }
    }

    @Override
    protected final PortObjectSpec[] configure(PortObjectSpec[] input) throws InvalidSettingsException {

        try {
            return describeOutput(parameters, input);
        } catch (InvalidInputException e) {
            throw refusal(e);
        }
    }

    @Override
    protected final PortObject[] execute(PortObject[] input, ExecutionContext execution)
            throws CanceledExecutionException, InvalidSettingsException {

        try {
            return computeOutput(parameters, input, execution);
        } catch (CancellationException e) {
            throw new CanceledExecutionException();
        } catch (InvalidInputException e) {
            throw refusal(e);
        }
    }

    private static InvalidSettingsException refusal(InvalidInputException cause) {
        String message = cause instanceof InsufficientMemoryException memory
                ? memory.messageWith("raise -Xmx in the file knime.ini in KNIME's folder, and restart KNIME")
                : cause.getMessage();
        return new InvalidSettingsException(message, cause);
    }

    @Override
    protected final void saveSettingsTo(NodeSettingsWO settings) {

        NodeParametersUtil.saveSettings(parametersClass, parameters, settings);
    }

    @Override
    protected final void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
        NodeParametersUtil.loadSettings(settings, parametersClass);
    }

    @Override
    protected final void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException {
        parameters = NodeParametersUtil.loadSettings(settings, parametersClass);
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {}

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {}
}
