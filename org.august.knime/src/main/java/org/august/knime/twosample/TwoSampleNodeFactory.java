package org.august.knime.twosample;

import java.util.List;
import org.august.core.report.OutputTables;
import org.august.knime.comparison.ComparisonNodeFactory;
import org.august.knime.comparison.ComparisonParameters;
import org.august.knime.node.NodeHelp;
import org.knime.core.node.NodeFactory;

/** The node AUGUST Two-Sample Test. This class's name is stored in workflows. */
public final class TwoSampleNodeFactory extends ComparisonNodeFactory {
    private static final String TEXT = """
            <p>Do two samples differ, and how? This node notices a shift, a change of spread and a change of shape \
            alike, and says in one sentence where the samples differ. It assumes no distribution, and stays valid \
            with tied values such as ratings, counts and many zeros.</p>
            <p><b>Rows are taken as independent</b> unless you say otherwise. With several rows for each user, a before \
            and an after for each subject, or survey weights, open <i>Study design</i> in the dialog.</p>
            <p><b>To start,</b> connect a table and choose a group column, or two columns. To compare two tables, \
            such as last month's and this month's, add the second input port. Every column that you choose gets a \
            test of its own, and the p-values are adjusted for their number.</p>
            <p><b>To read the result,</b> open the view, or look at the finding in the Results table. The p-value \
            says how sure it is that the samples differ. The gap says how much: it is the most by which the samples' \
            shares of any range of values differ, and comes with an interval. A result that is not significant does not \
            prove the samples equal: to show that, set the differences to ignore. Heed any caution in the warning.</p>
            <p>Numbers, dates, times and ordered text are compared by their ranks, and categories by Pearson's statistic. \
            Free text and identifiers are left out and named. Missing values are dropped for each column \
            separately, and their share gets a test of its own. A column with under 3 values in a sample is \
            skipped, with the reason in its row, and does not affect the others.</p>""";

    @Override
    protected Class<? extends ComparisonParameters> parametersClass() {
        return TwoSampleParameters.class;
    }

    @Override
    protected NodeHelp help() {
        return new NodeHelp(
                "AUGUST Two-Sample Test",
                NodeFactory.NodeType.Manipulator,
                "Tests whether two samples differ in any way, and says where.",
                TEXT + FLOW_VARIABLES,
                inputs(),
                outputs(NodeHelp.tablePort(
                        OutputTables.SYMMETRIES, "For each test, the patterns that make up the difference.")),
                "Shows where the samples differ. With several tests, it opens on a ranked overview of them.",
                List.of("drift", "A/B test", "Kolmogorov-Smirnov", "t-test", "hypothesis test", "compare groups"));
    }
}
