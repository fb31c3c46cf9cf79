package org.august.knime.plot;

import java.util.List;
import java.util.Optional;
import org.august.core.report.OutputTables;
import org.august.knime.node.AugustNodeFactory;
import org.august.knime.node.AugustNodeModel;
import org.august.knime.node.NodeHelp;
import org.august.knime.port.ResultPortObject;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.impl.description.PortDescription;
import org.knime.node.parameters.NodeParameters;

/** The node AUGUST Plot. This class's name is stored in workflows. */
public final class PlotNodeFactory extends AugustNodeFactory {
    private static final String TEXT = """
            <p>Shows where two samples differ. Connect the AUGUST Result port of an AUGUST Two-Sample Test or AUGUST \
            Multivariate Test, and execute: no configuration is needed.</p>
            <p>The reference sample is cut into regions that each hold about the same share of it. The regions where \
            the other sample has more than its share are shaded. The bars rank the patterns (symmetries) that make \
            up the difference, such as low against high values, or the tails against the centre.</p>
            <p>In the view, choose a bar to shade its regions, swap the reference, and point at anything for its \
            numbers. The image and the table follow the dialog's settings, not those choices. The view also works \
            inside components and in their reports.</p>""";

    @Override
    protected Class<? extends NodeParameters> parametersClass() {
        return PlotParameters.class;
    }

    @Override
    protected NodeHelp help() {
        return new NodeHelp(
                "AUGUST Plot",
                NodeFactory.NodeType.Visualizer,
                "Draws where two samples differ, from the result of an AUGUST test.",
                TEXT,
                List.of(PortDescription.fixedPort("AUGUST Result", "The result of an AUGUST test node.")),
                List.of(
                        PortDescription.fixedPort("Image", "The figure as a PNG or SVG image."),
                        NodeHelp.tablePort(
                                OutputTables.REGIONS,
                                "The regions of the chosen test, or of the strongest that has any. A test of categories or by cross symmetries has none.")),
                "The figure, with its controls.",
                List.of("histogram", "SVG", "view", "image"));
    }

    @Override
    protected Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
        PortsConfigurationBuilder ports = new PortsConfigurationBuilder();
        ports.addFixedInputPortGroup("AUGUST Result", ResultPortObject.TYPE);
        ports.addFixedOutputPortGroup("Figure", ImagePortObject.TYPE, BufferedDataTable.TYPE);
        return Optional.of(ports);
    }

    @Override
    protected AugustNodeModel<?> createNodeModel(NodeCreationConfiguration configuration) {
        return new PlotNodeModel(configuration.getPortConfig().orElseThrow());
    }
}
