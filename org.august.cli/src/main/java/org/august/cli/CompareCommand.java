package org.august.cli;

import org.august.core.comparison.Defaults;
import picocli.CommandLine.Command;

@Command(
        name = "compare",
        description = "Says, column by column, whether two samples differ, how, and by how much. Start here.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  august compare examples/penguins.csv --group sex --exclude year --plot penguins.html",
            "  august compare last-month.csv this-month.csv --min-gap 0.05 --fail-on-difference"
        })
final class CompareCommand extends EachColumnCommand {
    CompareCommand(Terminal terminal) {
        super(terminal, Defaults.RECOMMENDED);
    }
}
