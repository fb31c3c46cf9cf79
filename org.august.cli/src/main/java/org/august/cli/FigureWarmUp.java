package org.august.cli;

import java.util.List;
import org.august.core.report.Criterion;
import org.august.core.report.Report;
import org.august.plot.Plot;
import org.august.plot.PlotFormat;

/**
 * Loads what an image needs while the command still reads and tests. Most of the time for a first image goes into
 * loading the script engine, the fonts and the rasteriser, and drawing an empty figure does all that.
 */
final class FigureWarmUp {
    private FigureWarmUp() {}

    /** Starts a thread that nobody waits for. A page is drawn by the browser, and needs none. */
    static void start(List<PlotFormat> formats) {
        PlotFormat format = formats.contains(PlotFormat.PNG) ? PlotFormat.PNG : PlotFormat.SVG;
        if (!formats.contains(format)) {
            return;
        }
        Thread thread = new Thread(
                () -> Plot.of(new Report(Criterion.DEFAULT, List.of(), List.of()))
                        .withSize(Plot.MIN_SIZE, Plot.MIN_SIZE)
                        .render(format),
                "AUGUST figure warm-up");
        // Whatever fails here, such as a lack of fonts, fails again for the real figure and is reported then.
        thread.setUncaughtExceptionHandler((failed, failure) -> {});
        thread.setDaemon(true);
        thread.start();
    }
}
