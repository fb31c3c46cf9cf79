package org.august.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes the lines, lists and tables of a report for people. */
record Prose(Writer out) {

    void line(String text) throws IOException {
        out.write(Printable.of(text) + '\n');
    }

    void paragraph(String text) throws IOException {
        out.write('\n');
        line(text);
    }

    /** Writes a list under a heading, or nothing if there are no items. */
    void section(String heading, List<String> items) throws IOException {
        if (!items.isEmpty()) {
            paragraph(heading);
        }
        for (String item : items) {
            line("  - " + item);
        }
    }

    void table(TextTable table) throws IOException {
        table.write(out);
    }
}
