package org.august.knime.power;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.august.core.InsufficientMemoryException;
import org.august.core.InvalidInputException;
import org.august.core.MissingValues;
import org.august.core.Progress;
import org.august.core.comparison.Plan;
import org.august.core.comparison.SampleCollector;
import org.august.core.power.Population;
import org.august.core.power.PowerResult;
import org.august.core.power.PowerTables;
import org.august.core.power.StoredPowerResult;
import org.august.core.report.OutputTable;
import org.august.knime.node.AugustNodeModel;
import org.august.knime.node.ExecutionProgress;
import org.august.knime.node.KnimeTables;
import org.august.knime.samples.SampleInput;
import org.august.plot.Plot;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

/** Runs the core's power analysis on named distributions or, if the node has an input, on pilot data. */
final class PowerNodeModel extends AugustNodeModel<PowerParameters> {
    private static final List<OutputTable<PowerResult>> TABLES =
            List.of(PowerTables.CURVE, PowerTables.REQUIRED, PowerTables.SYMMETRIES);
    private static final String RESULT_FILE = "august-power";
    private static final double SHARE_OF_READING = 0.1;

    private volatile @Nullable PowerResult result;

    PowerNodeModel(PortsConfiguration ports) {
        super(ports, PowerParameters.class);
    }

    @Override
    protected PortObjectSpec[] describeOutput(PowerParameters parameters, PortObjectSpec[] input) {
        parameters.analysis().check();
        if (input.length == 0) {
            // Making the populations checks their parameters.
            parameters.populations();
        } else {
            SampleInput pilot = parameters.input(input);
            parameters.planIfPossible(pilot);
            warn(pilot.warnings());
        }
        return TABLES.stream().map(KnimeTables::spec).toArray(PortObjectSpec[]::new);
    }

    @Override
    protected PortObject[] computeOutput(PowerParameters parameters, PortObject[] input, ExecutionContext execution) {
        Progress progress = new ExecutionProgress(execution);
        Optional<PowerResult> power = input.length == 0
                ? Optional.of(analyzeDistributions(parameters, progress))
                : analyzePilot(parameters, parameters.input(input), progress);
        power.ifPresent(found -> warn(found.warnings()));
        result = power.orElse(null);
        return TABLES.stream()
                .map(table -> KnimeTables.write(table, power, execution))
                .toArray(PortObject[]::new);
    }

    private static PowerResult analyzeDistributions(PowerParameters parameters, Progress progress) {
        List<Population> populations = parameters.populations();
        return parameters.analysis().analyze(populations.get(0), populations.get(1), progress);
    }

    /** Returns nothing, and warns, if the pilot has too little data and the node is set to go on. */
    private Optional<PowerResult> analyzePilot(PowerParameters parameters, SampleInput input, Progress progress) {
        Plan plan = parameters.plan(input);
        SampleCollector pilot = new SampleCollector(plan, MissingValues.DROP);
        parameters.read(
                input, plan, rows -> pilot.read(rows, 1, progress.part(0, SHARE_OF_READING)), (column, reason) -> {
                    throw new InvalidInputException(reason);
                });
        try {
            return Optional.of(parameters
                    .analysis()
                    .analyzePilot(pilot, progress.part(SHARE_OF_READING, 1))
                    .withLeadingWarnings(input.warnings()));
        } catch (InvalidInputException refusal) {
            // The settings and the values have been checked, so only memory or a lack of rows can be the cause.
            if (refusal instanceof InsufficientMemoryException || !parameters.skipsThinData()) {
                throw refusal;
            }
            warn(List.of("There is no power analysis. " + refusal.getMessage()));
            return Optional.empty();
        }
    }

    @Override
    protected Optional<Plot> figure() {
        return Optional.ofNullable(result).map(Plot::of);
    }

    @Override
    protected void reset() {
        result = null;
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        PowerResult power = result;
        if (power != null) {
            try (OutputStream out = Files.newOutputStream(folder.toPath().resolve(RESULT_FILE))) {
                StoredPowerResult.write(power, out);
            }
        }
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
        Path file = folder.toPath().resolve(RESULT_FILE);
        if (Files.exists(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                result = StoredPowerResult.read(in);
            }
        }
    }
}
