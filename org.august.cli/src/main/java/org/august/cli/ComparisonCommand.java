package org.august.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.august.cli.output.CsvOutput;
import org.august.cli.output.TextReport;
import org.august.core.InvalidInputException;
import org.august.core.PValueMethod;
import org.august.core.comparison.Comparison;
import org.august.core.comparison.Plan;
import org.august.core.explanation.Side;
import org.august.core.outcome.Conclusion;
import org.august.core.report.Adjustment;
import org.august.core.report.Criterion;
import org.august.core.report.OutputTables;
import org.august.core.report.RegionChoice;
import org.august.core.report.Report;
import org.august.core.report.ReportJson;
import org.august.plot.Plot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** What the commands that test share: read the files, run the comparison, write its report. */
abstract class ComparisonCommand extends AnalysisCommand {
    private static final int DIFFERENCE_FOUND = 1;

    enum Table {
        RESULTS,
        SYMMETRIES,
        REGIONS,
        CATEGORIES,
        TERMS
    }

    @Option(
            names = "--p-value",
            paramLabel = "METHOD",
            description = "auto (default), exact, permutation or asymptotic.")
    PValueMethod method = PValueMethod.AUTOMATIC;

    @Option(
            names = "--draws",
            paramLabel = "B",
            description = "The number of permutations. Default: as many as the run needs.")
    @Nullable
    Integer draws;

    @Option(names = "--adjust", paramLabel = "METHOD", description = "holm (default), bonferroni, bh or none.")
    private Adjustment adjustment = Criterion.DEFAULT.adjustment();

    @Option(names = "--fail-on-difference", description = "Exit with status 1 if any conclusion is \"different\".")
    private boolean failOnDifference;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "For CSV: results (default), symmetries, regions, categories or terms.")
    private @Nullable Table table;

    @Option(
            names = "--reference",
            paramLabel = "SAMPLE",
            description = "x or y: the sample whose regions the figure shows.")
    private @Nullable Side reference;

    @Option(names = "--symmetry", paramLabel = "J", description = "The symmetry that the figure shades.")
    private @Nullable Integer symmetry;

    ComparisonCommand(Terminal terminal) {
        super(terminal);
    }

    static PValueMethod pValueMethod(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "auto" -> PValueMethod.AUTOMATIC;
            case "exact" -> PValueMethod.EXACT;
            case "permutation" -> PValueMethod.PERMUTATION;
            case "asymptotic" -> PValueMethod.ASYMPTOTIC;
            default -> throw new InvalidInputException("Choose auto, exact, permutation or asymptotic.");
        };
    }

    /** Checks the test's settings, and gives the way to start it once the columns are known. */
    abstract Function<Plan, Comparison> prepare(Criterion criterion);

    /** Reads the files into the comparison. A column with a cell that cannot be read is skipped. */
    void feed(Input input, Comparison comparison) {
        input.feed(comparison, comparison::skipColumn);
    }

    @Override
    public Integer call() throws IOException {
        output.check(samples.files(), table != null);
        Function<Plan, Comparison> start = prepare(new Criterion(alpha, adjustment));
        Comparison comparison;
        List<String> fileNotes;
        try (Input input = new Input(samples, terminal)) {
            comparison = start.apply(input.open(reading));
            feed(input, comparison);
            fileNotes = input.notes();
        }
        Report found = terminal.showingProgress(comparison::finish);
        // The text report has each test's notes in it.
        List<String> notes = output.format() == OutputOptions.Format.TEXT ? found.warnings() : found.allWarnings();
        notes.forEach(terminal::note);

        Report report = found.withLeadingWarnings(fileNotes);

        output.write(terminal, (format, out) -> print(report, format, out), () -> figure(report));
        return failOnDifference && report.count(Conclusion.DIFFERENT) > 0 ? DIFFERENCE_FOUND : ExitCode.OK;
    }

    private void print(Report report, OutputOptions.Format format, Writer out) throws IOException {
        switch (format) {
            case TEXT -> TextReport.write(report, out);
            case JSON -> ReportJson.write(report, out);
            case CSV -> printTable(report, out);
        }
    }

    private void printTable(Report report, Writer out) throws IOException {
        switch (table == null ? Table.RESULTS : table) {
            case RESULTS -> CsvOutput.write(OutputTables.RESULTS, List.of(report), out);
            case SYMMETRIES -> CsvOutput.write(OutputTables.SYMMETRIES, List.of(report), out);
            case CATEGORIES -> CsvOutput.write(OutputTables.CATEGORIES, List.of(report), out);
            case TERMS -> CsvOutput.write(OutputTables.TERMS, List.of(report), out);
            case REGIONS ->
                CsvOutput.write(
                        OutputTables.REGIONS,
                        report.tested().stream().map(RegionChoice::of).toList(),
                        out);
        }
    }

    Plot figure(Report report) {
        Plot plot = Plot.of(report);
        plot = reference == null ? plot : plot.withReference(reference);
        return symmetry == null ? plot : plot.withSymmetry(symmetry);
    }
}
