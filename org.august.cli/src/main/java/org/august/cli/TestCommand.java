package org.august.cli;

import org.august.core.comparison.Defaults;
import picocli.CommandLine.Command;

@Command(
        name = "test",
        description = "Compares with the paper's test, on the data just as it is.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  august test examples/shapes.csv --group shape --plot shapes.html",
            "  august test examples/penguins.csv --group species --x Adelie --y Gentoo"
        })
final class TestCommand extends EachColumnCommand {
    TestCommand(Terminal terminal) {
        super(terminal, Defaults.PAPER);
    }
}
