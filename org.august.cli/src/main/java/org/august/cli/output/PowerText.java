package org.august.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.august.core.format.Numbers;
import org.august.core.power.PowerPoint;
import org.august.core.power.PowerResult;

/** A power analysis for people: the size that it takes, and the power by sample size. */
public final class PowerText {
    private PowerText() {}

    public static void write(PowerResult result, Writer out) throws IOException {
        out.write(Printable.of(result.finding()) + '\n');
        TextTable table = new TextTable("rrrrl").row("Size X", "Size Y", "Depth", "Power", "Method");
        for (PowerPoint point : result.points()) {
            table.row(
                    Numbers.count(point.nX()),
                    Numbers.count(point.nY()),
                    Integer.toString(point.depth()),
                    String.format(Locale.ROOT, "%.2f", point.power()),
                    point.method().name().toLowerCase(Locale.ROOT));
        }
        table.write(out);
    }
}
