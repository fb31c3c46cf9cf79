package org.august.knime.multivariate;

import java.util.List;
import org.august.core.report.OutputTables;
import org.august.knime.comparison.ComparisonNodeFactory;
import org.august.knime.comparison.ComparisonParameters;
import org.august.knime.node.NodeHelp;
import org.knime.core.node.NodeFactory;

/** The node AUGUST Multivariate Test. This class's name is stored in workflows. */
public final class MultivariateNodeFactory extends ComparisonNodeFactory {
    private static final String TEXT = """
            <p>Do two samples differ when several columns are taken together? This node finds changes in \
            correlation, orientation and joint spread that no single column shows. To test each column on its own, \
            use the AUGUST Two-Sample Test.</p>
            <p><b>To start,</b> connect a table, and choose a group column and two or more columns. To \
            compare two tables, add the second input port.</p>
            <p><b>How it works.</b> The node looks at each column's level, spread and shape, and at how each pair of \
            columns goes together. It uses ranks, so the columns' units do not matter. The finding says which columns \
            moved and which pair's relation changed, beyond what the columns' own shifts would produce. The view opens \
            on a map of all columns and pairs: choose one to see its figure.</p>
            <p>The paper's method, by elliptical rings around each sample's centre, is among the advanced settings. \
            It often misses a plain shift.</p>
            <p>A row with a missing value in any chosen column is dropped and counted. Text is left out and named, \
            unless you give its order among the advanced settings. For survey weights, use the AUGUST Two-Sample Test.</p>""";

    @Override
    protected Class<? extends ComparisonParameters> parametersClass() {
        return MultivariateParameters.class;
    }

    @Override
    protected NodeHelp help() {
        return new NodeHelp(
                "AUGUST Multivariate Test",
                NodeFactory.NodeType.Manipulator,
                "Tests whether two samples differ in several columns taken together.",
                TEXT + FLOW_VARIABLES,
                inputs(),
                outputs(NodeHelp.tablePort(
                        OutputTables.TERMS,
                        "For each test, the columns and pairs that make up the difference. With the method of rings, this"
                                + " is the Symmetry Statistics table of the AUGUST Two-Sample Test instead.")),
                "A map of the columns and pairs by strength. Choose one to see where the samples differ.",
                List.of("joint distribution", "drift", "Mahalanobis", "correlation", "Hotelling"));
    }
}
