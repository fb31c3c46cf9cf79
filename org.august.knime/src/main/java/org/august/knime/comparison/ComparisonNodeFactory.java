package org.august.knime.comparison;

import java.util.List;
import java.util.Optional;
import org.august.core.report.OutputTables;
import org.august.knime.node.AugustNodeFactory;
import org.august.knime.node.AugustNodeModel;
import org.august.knime.node.NodeHelp;
import org.august.knime.port.ResultPortObject;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.node.impl.description.PortDescription;

/** The ports and the model of both test nodes. */
public abstract class ComparisonNodeFactory extends AugustNodeFactory {
    private static final String SECOND_TABLE = "Second table";

    protected static List<PortDescription> inputs() {
        return List.of(
                PortDescription.fixedPort("Table", "Both samples, or sample X if there is a second table."),
                PortDescription.dynamicPort(SECOND_TABLE, SECOND_TABLE, "Sample Y, if the samples are in two tables."));
    }

    protected static List<PortDescription> outputs(PortDescription details) {
        return List.of(
                NodeHelp.tablePort(OutputTables.RESULTS, "One row for each test."),
                details,
                PortDescription.fixedPort(
                        "AUGUST Result",
                        "The figure, and the input of the AUGUST Plot node. It holds summaries, and none of the input's rows."));
    }

    protected static final String FLOW_VARIABLES = """
            <p>The flow variable <tt>august_conclusion</tt> is <i>different</i> if any test concludes so, \
            <i>negligible</i> if every test does, and else <i>undecided</i>. <tt>august_different_tests</tt> and \
            <tt>august_significant_tests</tt> count tests. <tt>august_gap</tt>, <tt>august_statistic</tt>, \
            <tt>august_p_value</tt>, <tt>august_log10_p_value</tt> and <tt>august_adjusted_p_value</tt> hold the test \
            at the top of the overview, or NaN if none could run.</p>""";

    @Override
    protected abstract Class<? extends ComparisonParameters> parametersClass();

    @Override
    protected final Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
        PortsConfigurationBuilder ports = new PortsConfigurationBuilder();
        ports.addFixedInputPortGroup("Table", BufferedDataTable.TYPE);
        ports.addOptionalInputPortGroup(SECOND_TABLE, BufferedDataTable.TYPE);
        ports.addFixedOutputPortGroup("Results", BufferedDataTable.TYPE, BufferedDataTable.TYPE, ResultPortObject.TYPE);
        return Optional.of(ports);
    }

    @Override
    protected final AugustNodeModel<?> createNodeModel(NodeCreationConfiguration configuration) {
        return new ComparisonNodeModel<>(configuration.getPortConfig().orElseThrow(), parametersClass());
    }
}
