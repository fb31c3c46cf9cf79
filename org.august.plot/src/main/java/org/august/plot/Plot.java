package org.august.plot;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.august.core.InvalidInputException;
import org.august.core.Progress;
import org.august.core.explanation.Side;
import org.august.core.power.PowerResult;
import org.august.core.report.Report;

/**
 * The figure of a result, as a page, an SVG or a PNG. Immutable and thread-safe. It needs no display, browser or network.
 *
 * <pre>{@code
 * byte[] png = Plot.of(report).withTitle("Body mass").withSize(1200, 750).png();
 * }</pre>
 *
 * <p>Drawing throws {@link InvalidInputException} if the result has no such test or symmetry as was chosen.
 */
public final class Plot {
    /** The width of an image unless another is chosen, in pixels. */
    public static final int DEFAULT_WIDTH = 960;

    /** The height of an image unless another is chosen, in pixels. */
    public static final int DEFAULT_HEIGHT = 600;

    /** The least width and height of an image. */
    public static final int MIN_SIZE = 200;

    /** The greatest width and height of an image. */
    public static final int MAX_SIZE = 5000;

    private final FigureSource source;
    private final Options options;
    private final int width;
    private final int height;

    private Plot(FigureSource source, Options options, int width, int height) {
        this.source = source;
        this.options = options;
        this.width = width;
        this.height = height;
    }

    private Plot(FigureSource source) {
        this(source, Options.AUTOMATIC, DEFAULT_WIDTH, DEFAULT_HEIGHT);
    }

    /** The figure of a report's only test, or else a ranked overview of its tests, from which the page leads to each. */
    public static Plot of(Report report) {
        return new Plot(new ReportFigures(Objects.requireNonNull(report, "report")));
    }

    /** The power curve of a power analysis. Of the options, only the title and the size apply to it. */
    public static Plot of(PowerResult result) {
        Objects.requireNonNull(result, "result");
        return new Plot(options -> PowerModel.figure(result, options));
    }

    /** Shows one test rather than the overview, by its place in {@link Report#outcomes()}, from 0. */
    public Plot withTest(int test) {
        return with(options.withTest(test));
    }

    /** Chooses the sample whose quantiles make the regions. By default it is the one that the test's finding uses. */
    public Plot withReference(Side reference) {
        return with(options.withReference(Objects.requireNonNull(reference, "reference")));
    }

    /** Shades the regions of a symmetry, by its index. By default the values that the finding quotes are shaded. */
    public Plot withSymmetry(int symmetry) {
        return with(options.withSymmetry(symmetry));
    }

    /**
     * Shows one column of a cross test, or the checkerboard of two, rather than its map. With none it is the map again.
     *
     * @throws InvalidInputException if there are more than two
     * @since 1.1
     */
    public Plot withColumns(List<String> columns) {
        Objects.requireNonNull(columns, "columns");
        if (columns.size() > 2) {
            throw new InvalidInputException(
                    "A figure shows one column or a pair, but " + columns.size() + " were chosen. Choose one or two.");
        }
        return with(options.withColumns(columns));
    }

    /** Sets the title. An empty one, the default, names what was compared. */
    public Plot withTitle(String title) {
        return with(options.withTitle(Objects.requireNonNull(title, "title")));
    }

    /**
     * Sets the size of the SVG and the PNG, in pixels. The page fills its window.
     *
     * @throws InvalidInputException unless both are from {@link #MIN_SIZE} to {@link #MAX_SIZE}
     */
    public Plot withSize(int width, int height) {
        if (Math.min(width, height) < MIN_SIZE || Math.max(width, height) > MAX_SIZE) {
            throw new InvalidInputException("An image cannot be " + width + " by " + height
                    + " pixels. Choose a width and a height from " + MIN_SIZE + " to " + MAX_SIZE + ".");
        }
        return new Plot(source, options, width, height);
    }

    /** An interactive HTML page that asks nothing of the network. */
    public String page() {
        return source.page(options).html();
    }

    /** An SVG document. */
    public String svg() {
        return svg(Progress.NONE);
    }

    /**
     * An SVG document, drawn while reporting progress.
     *
     * @throws java.util.concurrent.CancellationException if cancelled
     * @since 1.1
     */
    public String svg(Progress progress) {
        String svg = draw(Objects.requireNonNull(progress, "progress"));
        progress.report(1);
        return svg;
    }

    /**
     * The bytes of a PNG image.
     *
     * @throws InvalidInputException if the machine has no fonts
     */
    public byte[] png() {
        return png(Progress.NONE);
    }

    /**
     * The bytes of a PNG image, drawn while reporting progress.
     *
     * @throws InvalidInputException if the machine has no fonts
     * @throws java.util.concurrent.CancellationException if cancelled
     * @since 1.1
     */
    public byte[] png(Progress progress) {
        String svg = draw(Objects.requireNonNull(progress, "progress"));
        progress.report(0.5);
        return Rasteriser.png(svg, width, height, progress.part(0.5, 1));
    }

    /** The bytes of a file in a format. Text is in UTF-8. */
    public byte[] render(PlotFormat format) {
        return switch (format) {
            case HTML -> page().getBytes(StandardCharsets.UTF_8);
            case SVG -> svg().getBytes(StandardCharsets.UTF_8);
            case PNG -> png();
        };
    }

    private Plot with(Options changed) {
        return new Plot(source, changed, width, height);
    }

    private String draw(Progress progress) {
        progress.checkCancelled();
        return ScriptRenderer.svg(source.figure(options), width, height, progress);
    }
}
