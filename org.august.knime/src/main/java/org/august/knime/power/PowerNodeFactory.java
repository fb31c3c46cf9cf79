package org.august.knime.power;

import java.util.List;
import java.util.Optional;
import org.august.core.power.PowerTables;
import org.august.knime.node.AugustNodeFactory;
import org.august.knime.node.AugustNodeModel;
import org.august.knime.node.NodeHelp;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.node.impl.description.PortDescription;
import org.knime.node.parameters.NodeParameters;

/** The node AUGUST Power Analysis. This class's name is stored in workflows. */
public final class PowerNodeFactory extends AugustNodeFactory {
    private static final String PILOT = "Pilot data";
    private static final String SECOND_PILOT = "Second pilot table";
    private static final String TEXT = """
            <p>How many rows do you need? Power is the chance that the AUGUST Two-Sample Test detects a difference \
            that is really there. This node gives the power at each sample size, and the size that reaches your \
            target.</p>
            <p><b>To start,</b> describe the two distributions that you expect in the dialog. If you have data from \
            a pilot study, add an input port instead and choose its two samples.</p>
            <p>A small pilot overstates the difference, because its chance variation counts as real. Treat the size \
            that comes from one as a minimum. If the distributions are equal, or differ only in a way that the depth \
            cannot see, the node says that the target is not reachable.</p>""";

    @Override
    protected Class<? extends NodeParameters> parametersClass() {
        return PowerParameters.class;
    }

    @Override
    protected NodeHelp help() {
        return new NodeHelp(
                "AUGUST Power Analysis",
                NodeFactory.NodeType.Manipulator,
                "Finds how many rows the AUGUST test needs to detect a difference.",
                TEXT,
                List.of(
                        PortDescription.dynamicPort(
                                PILOT, PILOT, "Both pilot samples, or sample X if there is a second table."),
                        PortDescription.dynamicPort(
                                SECOND_PILOT, SECOND_PILOT, "Sample Y, if the pilot is in two tables.")),
                List.of(
                        NodeHelp.tablePort(PowerTables.CURVE, "The power at each sample size."),
                        NodeHelp.tablePort(PowerTables.REQUIRED, "The smallest sizes that reach the target power."),
                        NodeHelp.tablePort(
                                PowerTables.SYMMETRIES, "The patterns in which the two distributions differ.")),
                "Shows how power grows with the sample size, and where it reaches the target.",
                List.of("sample size", "study design", "A/B test", "pilot"));
    }

    @Override
    protected Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
        PortsConfigurationBuilder ports = new PortsConfigurationBuilder();
        ports.addOptionalInputPortGroup(PILOT, BufferedDataTable.TYPE);
        ports.addOptionalInputPortGroup(SECOND_PILOT, BufferedDataTable.TYPE);
        ports.addFixedOutputPortGroup(
                "Results", BufferedDataTable.TYPE, BufferedDataTable.TYPE, BufferedDataTable.TYPE);
        return Optional.of(ports);
    }

    @Override
    protected AugustNodeModel<?> createNodeModel(NodeCreationConfiguration configuration) {
        return new PowerNodeModel(configuration.getPortConfig().orElseThrow());
    }
}
