package org.august.knime.plot;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.august.core.report.OutputTables;
import org.august.core.report.RegionChoice;
import org.august.knime.node.AugustNodeModel;
import org.august.knime.node.ExecutionProgress;
import org.august.knime.node.KnimeTables;
import org.august.knime.port.ResultPortObject;
import org.august.plot.Plot;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;

/** Draws a result. KNIME stores the result for the view; this class stores the parameters that it was drawn with. */
final class PlotNodeModel extends AugustNodeModel<PlotParameters> implements PortObjectHolder {
    private static final String PARAMETERS_FILE = "drawn-with.xml";

    private volatile @Nullable ResultPortObject result;

    /** Kept apart from the settings, as KNIME does not apply flow variables to a node that it loads as executed. */
    private volatile @Nullable PlotParameters drawnWith;

    PlotNodeModel(PortsConfiguration ports) {
        super(ports, PlotParameters.class);
    }

    @Override
    protected PortObjectSpec[] describeOutput(PlotParameters parameters, PortObjectSpec[] input) {
        return new PortObjectSpec[] {parameters.format.spec(), KnimeTables.spec(OutputTables.REGIONS)};
    }

    @Override
    protected PortObject[] computeOutput(PlotParameters parameters, PortObject[] input, ExecutionContext execution) {
        ResultPortObject port = (ResultPortObject) input[0];
        ImagePortObject image =
                parameters.format.draw(parameters.plot(port.report()), new ExecutionProgress(execution));
        Optional<RegionChoice> regions = parameters.regions(port.report());
        if (port.report().completed().isEmpty()) {
            warn(List.of("No test could run, so the image only says why."));
        } else if (regions.isEmpty()) {
            // Otherwise KNIME warns of an empty table, and gives no reason.
            warn(List.of("The figure is complete. The Regions table is empty, as this kind of test has no regions."));
        }
        result = port;
        drawnWith = parameters;
        return new PortObject[] {image, KnimeTables.write(OutputTables.REGIONS, regions, execution)};
    }

    @Override
    protected Optional<Plot> figure() {
        ResultPortObject port = result;
        PlotParameters parameters = drawnWith;
        return port == null || parameters == null ? Optional.empty() : Optional.of(parameters.plot(port.report()));
    }

    @Override
    protected void reset() {
        result = null;
        drawnWith = null;
    }

    @Override
    public PortObject[] getInternalPortObjects() {
        return Stream.ofNullable(result).toArray(PortObject[]::new);
    }

    @Override
    public void setInternalPortObjects(PortObject[] objects) {
        result = objects.length > 0 && objects[0] instanceof ResultPortObject port ? port : null;
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        PlotParameters parameters = drawnWith;
        if (parameters != null) {
            NodeSettings settings = new NodeSettings(PARAMETERS_FILE);
            NodeParametersUtil.saveSettings(PlotParameters.class, parameters, settings);
            try (OutputStream out = Files.newOutputStream(folder.toPath().resolve(PARAMETERS_FILE))) {
                settings.saveToXML(out);
            }
        }
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
        try (InputStream in = Files.newInputStream(folder.toPath().resolve(PARAMETERS_FILE))) {
            drawnWith = NodeParametersUtil.loadSettings(NodeSettings.loadFromXML(in), PlotParameters.class);
        } catch (InvalidSettingsException e) {
            throw new IOException("The figure's saved settings are damaged. Reset the node and execute it again.", e);
        }
    }
}
