package org.august.knime.comparison;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.august.core.Progress;
import org.august.core.comparison.Comparison;
import org.august.core.comparison.Plan;
import org.august.core.report.Outcome;
import org.august.core.report.OutputTables;
import org.august.core.report.Report;
import org.august.knime.node.AugustNodeModel;
import org.august.knime.node.ExecutionProgress;
import org.august.knime.node.KnimeTables;
import org.august.knime.port.ResultPortObject;
import org.august.knime.port.ResultPortObjectSpec;
import org.august.knime.samples.InputTables;
import org.august.plot.Plot;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.port.PortObjectSpec;

/** Feeds the input to the core's tests, and hands on their report. KNIME stores the result that the view shows. */
final class ComparisonNodeModel<P extends ComparisonParameters> extends AugustNodeModel<P> implements PortObjectHolder {
    private static final double SHARE_OF_READING = 0.5;

    private volatile @Nullable ResultPortObject result;

    ComparisonNodeModel(PortsConfiguration ports, Class<P> parametersClass) {
        super(ports, parametersClass);
    }

    @Override
    protected PortObjectSpec[] describeOutput(P parameters, PortObjectSpec[] input) {
        Plan plan = parameters.plan(input);
        parameters.start(plan);
        warn(warnings(parameters, input, plan.warnings()));
        // Placeholders, so that dialogs downstream can offer the variables before this node has run.
        pushVariables(0, 1, 0, 1, 0);
        return new PortObjectSpec[] {
            KnimeTables.spec(OutputTables.RESULTS),
            KnimeTables.spec(OutputTables.SYMMETRIES),
            new ResultPortObjectSpec()
        };
    }

    @Override
    protected PortObject[] computeOutput(P parameters, PortObject[] input, ExecutionContext execution) {
        PortObjectSpec[] specs = InputTables.specs(input);
        Plan plan = parameters.plan(specs);
        Comparison comparison = parameters.start(plan);
        Progress progress = new ExecutionProgress(execution);
        execution.setMessage("Reading the rows");
        comparison.read(
                InputTables.sources(input, plan), ExecutionProgress.threads(), progress.part(0, SHARE_OF_READING));
        execution.setMessage("Testing");
        Report report = comparison.finish(progress.part(SHARE_OF_READING, 1));

        warn(warnings(parameters, specs, report.allWarnings()));
        if (report.ranked().get(0) instanceof Outcome.Tested strongest) {
            pushVariables(
                    strongest.statistic(),
                    strongest.significance().value(),
                    strongest.significance().log10(),
                    strongest.verdict().adjustedPValue(),
                    report.significantCount());
        }
        ResultPortObject port = new ResultPortObject(report);
        result = port;
        return new PortObject[] {
            KnimeTables.write(OutputTables.RESULTS, report, execution),
            KnimeTables.write(OutputTables.SYMMETRIES, report, execution),
            port
        };
    }

    private List<String> warnings(P parameters, PortObjectSpec[] specs, List<String> fromCore) {
        return Stream.concat(
                        parameters.selections(specs).stream().flatMap(ColumnSelection::warnings), fromCore.stream())
                .toList();
    }

    private void pushVariables(double statistic, double pValue, double log10, double adjusted, int significant) {
        pushFlowVariableDouble("august_statistic", statistic);
        pushFlowVariableDouble("august_p_value", pValue);
        pushFlowVariableDouble("august_log10_p_value", log10);
        pushFlowVariableDouble("august_adjusted_p_value", adjusted);
        pushFlowVariableInt("august_significant_tests", significant);
    }

    @Override
    protected Optional<Plot> figure() {
        return Optional.ofNullable(result).map(port -> Plot.of(port.report()));
    }

    @Override
    protected void reset() {
        result = null;
    }

    @Override
    public PortObject[] getInternalPortObjects() {
        return Stream.ofNullable(result).toArray(PortObject[]::new);
    }

    @Override
    public void setInternalPortObjects(PortObject[] objects) {
        result = objects.length > 0 && objects[0] instanceof ResultPortObject port ? port : null;
    }
}
