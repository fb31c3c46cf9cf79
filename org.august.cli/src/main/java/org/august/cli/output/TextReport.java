package org.august.cli.output;

import java.io.IOException;
import java.io.Writer;
import org.august.core.report.Outcome;
import org.august.core.report.Report;

/** A report for people: one test in full, or many tests ranked, with their findings. */
public final class TextReport {

    private TextReport() {}

    public static void write(Report report, Writer out) throws IOException {
        if (report.outcomes().size() == 1 && report.outcomes().get(0) instanceof Outcome.Completed test) {
            new OneTestText(new Prose(out)).write(report, test);
        } else {
            new ManyTestsText(new Prose(out)).write(report);
        }
    }
}
