package org.august.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.august.cli.output.ClosedPipe;
import org.august.cli.output.OutputFile;
import org.august.core.InvalidInputException;
import org.august.plot.Plot;
import org.august.plot.PlotFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say in what form the results are written, and where. */
final class OutputOptions {
    enum Format {
        TEXT,
        JSON,
        CSV
    }

    interface Printer {
        void print(Format format, Writer out) throws IOException;
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or csv.")
    private Format format = Format.TEXT;

    @Option(
            names = "--output",
            paramLabel = "OUT",
            description = "Write the results to this file instead of standard output.")
    private @Nullable Path output;

    @Option(
            names = "--plot",
            paramLabel = "OUT",
            description = "Write the figure to a .html, .svg or .png file. Repeatable.")
    private List<Path> plots = new ArrayList<>();

    @Option(names = "--title", paramLabel = "TEXT", description = "The figure's title.")
    private String title = "";

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description = "The size of an SVG or PNG figure in pixels, such as 1200x750.")
    private @Nullable String size;

    Format format() {
        return format;
    }

    /** Refuses what could not be written, before any work is done, and gets ready to draw. */
    void check(List<String> inputs, boolean tableChosen) {
        if (tableChosen && format != Format.CSV) {
            throw new InvalidInputException("--table chooses a table for CSV. Give --format csv as well.");
        }
        if (size != null && !size.matches("\\d{1,6}x\\d{1,6}")) {
            throw new InvalidInputException(
                    "The size is \"" + size + "\". Give a width and a height, such as 1200x750.");
        }
        if (output != null) {
            OutputFile.check(output, inputs);
            if (plots.stream().map(OutputOptions::absolute).anyMatch(absolute(output)::equals)) {
                throw new InvalidInputException("--output and --plot name the same file. Give each its own.");
            }
        }
        List<PlotFormat> formats = new ArrayList<>();
        for (Path plot : plots) {
            formats.add(PlotFormat.ofFileName(plot.toString()));
            OutputFile.check(plot, inputs);
        }
        FigureWarmUp.start(formats);
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    /** Writes the results before the figures, so that a figure that fails loses nothing. */
    void write(Terminal terminal, Printer results, Supplier<Plot> figure) throws IOException {
        if (output == null) {
            try {
                print(results, terminal.out());
            } catch (IOException e) {
                if (!ClosedPipe.endedStandardOutput(e)) {
                    throw e;
                }
            }
        } else {
            OutputFile.write(
                    output,
                    out -> print(results, new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))));
        }
        for (Path file : plots) {
            byte[] bytes = styled(figure.get()).render(PlotFormat.ofFileName(file.toString()));
            OutputFile.write(file, out -> out.write(bytes));
        }
    }

    private void print(Printer results, Writer out) throws IOException {
        results.print(format, out);
        out.flush();
    }

    private Plot styled(Plot plot) {
        if (size == null) {
            return plot.withTitle(title);
        }
        int by = size.indexOf('x');
        return plot.withTitle(title)
                .withSize(Integer.parseInt(size.substring(0, by)), Integer.parseInt(size.substring(by + 1)));
    }
}
