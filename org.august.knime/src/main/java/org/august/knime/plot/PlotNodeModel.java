package org.august.knime.plot;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.august.core.report.OutputTables;
import org.august.core.report.RegionChoice;
import org.august.knime.node.ExecutionProgress;
import org.august.knime.node.KnimeTables;
import org.august.knime.port.ResultNodeModel;
import org.august.knime.port.ResultPortObject;
import org.august.plot.Plot;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;

/** Draws a result. KNIME stores the result for the view; this class stores the parameters that it was drawn with. */
final class PlotNodeModel extends ResultNodeModel<PlotParameters> {
    private static final String PARAMETERS_FILE = "drawn-with.xml";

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
        keep(port);
        drawnWith = parameters;
        return new PortObject[] {image, KnimeTables.write(OutputTables.REGIONS, regions, execution)};
    }

    @Override
    protected Optional<Plot> figure() {
        return Optional.ofNullable(drawnWith).flatMap(parameters -> report().map(parameters::plot));
    }

    @Override
    protected void reset() {
        super.reset();
        drawnWith = null;
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        PlotParameters parameters = drawnWith;
        if (parameters != null) {
            NodeSettings settings = new NodeSettings(PARAMETERS_FILE);
            NodeParametersUtil.saveSettings(PlotParameters.class, parameters, settings);
            save(settings, new File(folder, PARAMETERS_FILE));
        }
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
        try {
            drawnWith = NodeParametersUtil.loadSettings(load(new File(folder, PARAMETERS_FILE)), PlotParameters.class);
        } catch (InvalidSettingsException e) {
            throw new IOException("The figure's saved settings are damaged. Reset the node and execute it again.", e);
        }
    }
}
