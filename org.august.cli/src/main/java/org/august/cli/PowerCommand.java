package org.august.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import org.august.cli.output.CsvOutput;
import org.august.cli.output.PowerText;
import org.august.core.InvalidInputException;
import org.august.core.Progress;
import org.august.core.comparison.SampleCollector;
import org.august.core.power.Family;
import org.august.core.power.Population;
import org.august.core.power.PowerAnalysis;
import org.august.core.power.PowerJson;
import org.august.core.power.PowerResult;
import org.august.core.power.PowerTables;
import org.august.plot.Plot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "power",
        description = {
            "Finds how many rows it takes to detect a difference.",
            "Without a file, --x and --y name two distributions. With files, the samples are pilot data."
        })
final class PowerCommand extends AnalysisCommand {
    enum Table {
        CURVE,
        REQUIRED,
        SYMMETRIES
    }

    @Option(
            names = "--n",
            paramLabel = "N",
            split = ",",
            description = "A size of the first sample to give the power at. Repeatable.")
    private long[] sizes = {};

    @Option(names = "--target", paramLabel = "POWER", description = "The power to reach. Default: ${DEFAULT-VALUE}.")
    private double target = PowerAnalysis.DEFAULT_TARGET_POWER;

    @Option(names = "--ratio", paramLabel = "R", description = "The second sample's size over the first's. Default: 1.")
    private double ratio = 1;

    @Option(
            names = "--trials",
            paramLabel = "T",
            description = "The most trials at a simulated size. Default: ${DEFAULT-VALUE}.")
    private int trials = PowerAnalysis.DEFAULT_TRIALS;

    @Option(names = "--table", paramLabel = "NAME", description = "For CSV: curve (default), required or symmetries.")
    private @Nullable Table table;

    PowerCommand(Terminal terminal) {
        super(terminal);
    }

    /** Ends the help with the families, which an annotation cannot compute. */
    @Spec
    void describeFamilies(CommandSpec command) {
        command.usageMessage()
                .footer(
                        "%nDistributions:",
                        Family.help().indent(2), "Example:", "  august power --x 'normal(0,1)' --y 'normal(0.35,1)'");
    }

    @Override
    public Integer call() throws IOException {
        output.check(samples.files(), table != null);
        PowerAnalysis analysis = PowerAnalysis.withDefaults()
                .withAlpha(alpha)
                .withTargetPower(target)
                .withDepth(depth)
                .withSizeRatio(ratio)
                .withSizes(sizes)
                .withTrials(trials)
                .withSeed(seed)
                .withThreads(threads);
        PowerResult result = samples.files().isEmpty() ? ofFamilies(analysis) : ofPilot(analysis);
        output.write(terminal, (format, out) -> print(result, format, out), () -> Plot.of(result));
        return ExitCode.OK;
    }

    private PowerResult ofFamilies(PowerAnalysis analysis) {
        String x = samples.x();
        String y = samples.y();
        if (x == null || y == null || samples.refersToColumns()) {
            throw new InvalidInputException(
                    "Give either two distributions, such as --x 'normal(0,1)' --y 'normal(0.35,1)',"
                            + " or a file of pilot data with the options that choose its samples.");
        }
        return run(progress -> analysis.analyze(Population.parse(x), Population.parse(y), progress));
    }

    private PowerResult ofPilot(PowerAnalysis analysis) throws IOException {
        SampleCollector pilot;
        List<String> fileNotes;
        try (Input input = new Input(samples, terminal)) {
            pilot = new SampleCollector(input.open(reading), samples.missingValues());
            input.feed(pilot, (table, column, reason) -> {
                throw new InvalidInputException(reason);
            });
            fileNotes = input.notes();
        }
        return run(progress -> analysis.analyzePilot(pilot, progress)).withLeadingWarnings(fileNotes);
    }

    private PowerResult run(Function<Progress, PowerResult> analysis) {
        PowerResult result = terminal.showingProgress(analysis);
        result.warnings().forEach(terminal::note);
        return result;
    }

    private void print(PowerResult result, OutputOptions.Format format, Writer out) throws IOException {
        switch (format) {
            case TEXT -> PowerText.write(result, out);
            case JSON -> PowerJson.write(result, out);
            case CSV -> printTable(result, out);
        }
    }

    private void printTable(PowerResult result, Writer out) throws IOException {
        switch (table == null ? Table.CURVE : table) {
            case CURVE -> CsvOutput.write(PowerTables.CURVE, List.of(result), out);
            case REQUIRED -> CsvOutput.write(PowerTables.REQUIRED, List.of(result), out);
            case SYMMETRIES -> CsvOutput.write(PowerTables.SYMMETRIES, List.of(result), out);
        }
    }
}
