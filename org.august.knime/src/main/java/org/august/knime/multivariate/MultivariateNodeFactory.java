package org.august.knime.multivariate;

import java.util.List;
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
            <p><b>To start,</b> connect a table, and choose a group column and two or more numeric columns. To \
            compare two tables, add the second input port.</p>
            <p><b>How it works.</b> The node draws elliptical rings around each sample's centre (by Mahalanobis \
            distance, so the columns' units do not matter), and tests whether the other sample fills the rings in \
            the same proportions. The finding says whose rings decided, and whether the other sample lies nearer \
            their centre or farther out. The p-value comes from reshuffling the rows.</p>
            <p>A row with a missing or infinite value in any chosen column is dropped and counted. A column that is \
            constant, or that follows from the others, is named in a warning.</p>""";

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
                outputs(),
                "For two columns, shows both samples and the rings. For more, shows the distances from the centre"
                        + " and which columns contribute most to them.",
                List.of("joint distribution", "drift", "Mahalanobis", "correlation", "Hotelling"));
    }
}
