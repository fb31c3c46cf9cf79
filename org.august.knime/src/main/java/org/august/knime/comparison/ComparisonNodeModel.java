package org.august.knime.comparison;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.august.core.Progress;
import org.august.core.comparison.Comparison;
import org.august.core.comparison.Plan;
import org.august.core.report.OutputTables;
import org.august.core.report.Report;
import org.august.core.setup.ResultVariables;
import org.august.core.setup.TextColumns;
import org.august.knime.node.ExecutionProgress;
import org.august.knime.node.KnimeTables;
import org.august.knime.port.ResultNodeModel;
import org.august.knime.port.ResultPortObject;
import org.august.knime.port.ResultPortObjectSpec;
import org.august.knime.samples.SampleInput;
import org.august.plot.Plot;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

/** Feeds the input to the core's tests, and hands on their report. KNIME stores the result that the view shows. */
final class ComparisonNodeModel<P extends ComparisonParameters> extends ResultNodeModel<P> {
    private static final double SHARE_OF_READING = 0.5;

    private static final String TESTED_FILE = "tested-columns.xml";
    private static final String TESTED_KEY = "columns";

    /** Outlives a reset, so that a node whose dialog was never applied still notices a column that vanishes. */
    private volatile List<String> testedBefore = List.of();

    ComparisonNodeModel(PortsConfiguration ports, Class<P> parametersClass) {
        super(ports, parametersClass);
    }

    @Override
    protected PortObjectSpec[] describeOutput(P parameters, PortObjectSpec[] input) {
        SampleInput samples = parameters.input(input).expecting(testedBefore);
        ComparisonParameters.Starter starter = parameters.prepare();
        Optional<Plan> plan = parameters.planIfPossible(samples);
        plan.ifPresent(starter::start);
        warn(Stream.concat(samples.warnings().stream(), plan.stream().flatMap(checked -> checked.warnings().stream()))
                .toList());
        push(ResultVariables.BEFORE_EXECUTION);
        return new PortObjectSpec[] {
            KnimeTables.spec(OutputTables.RESULTS), KnimeTables.spec(parameters.details()), new ResultPortObjectSpec()
        };
    }

    @Override
    protected PortObject[] computeOutput(P parameters, PortObject[] input, ExecutionContext execution) {
        SampleInput samples = parameters.input(input).expecting(testedBefore);
        Plan plan = parameters.plan(samples);
        Comparison comparison = parameters.prepare().start(plan);
        Progress progress = new ExecutionProgress(execution);
        execution.setMessage("Reading the rows");
        parameters.read(
                samples,
                plan,
                rows -> comparison.read(rows, 1, progress.part(0, SHARE_OF_READING)),
                TextColumns.Listener.of(comparison));
        execution.setMessage("Testing");
        Progress testing = progress.part(SHARE_OF_READING, 1);
        Report report = (parameters.skipsThinData()
                        ? comparison.finishAllowingThinData(testing)
                        : comparison.finish(testing))
                .withLeadingWarnings(samples.warnings())
                .withUntestedColumns(samples.untestedColumns());
        warn(report.allWarnings());
        testedBefore = Stream.concat(testedBefore.stream(), plan.columns().stream())
                .distinct()
                .toList();
        push(ResultVariables.of(report));
        ResultPortObject port = new ResultPortObject(report);
        keep(port);
        return new PortObject[] {
            KnimeTables.write(OutputTables.RESULTS, Optional.of(report), execution),
            KnimeTables.write(parameters.details(), Optional.of(report), execution),
            port
        };
    }

    private void push(ResultVariables variables) {
        pushFlowVariableDouble("august_statistic", variables.statistic());
        pushFlowVariableDouble("august_p_value", variables.pValue());
        pushFlowVariableDouble("august_log10_p_value", variables.log10PValue());
        pushFlowVariableDouble("august_adjusted_p_value", variables.adjustedPValue());
        pushFlowVariableDouble("august_gap", variables.gap());
        pushFlowVariableInt("august_significant_tests", variables.significantTests());
        pushFlowVariableInt("august_different_tests", variables.differentTests());
        pushFlowVariableString("august_conclusion", variables.conclusion().key());
    }

    @Override
    protected Optional<Plot> figure() {
        return report().map(Plot::of);
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        NodeSettings settings = new NodeSettings(TESTED_FILE);
        settings.addStringArray(TESTED_KEY, testedBefore.toArray(String[]::new));
        save(settings, new File(folder, TESTED_FILE));
    }

    /** A node that was saved by release 1.0 has no such file. */
    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
        File file = new File(folder, TESTED_FILE);
        if (file.exists()) {
            testedBefore = List.of(load(file).getStringArray(TESTED_KEY, new String[0]));
        }
    }
}
