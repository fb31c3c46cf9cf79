package org.august.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.Function;
import org.august.core.Depth;
import org.august.core.InsufficientMemoryException;
import org.august.core.InvalidInputException;
import org.august.core.PValueMethod;
import org.august.core.report.Adjustment;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code august} command: parses the arguments, runs a subcommand and turns its failure into an exit status. */
@Command(
        name = "august",
        description = "Do two samples differ, and how? The AUGUST two-sample test on CSV files.",
        synopsisSubcommandLabel = "COMMAND",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        abbreviateSynopsis = true,
        sortOptions = false,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeOnExecutionException = 3,
        exitCodeList = {
            "0:The analysis ran.",
            "1:It found a difference, and --fail-on-difference was given.",
            "2:Bad input or usage.",
            "3:A fault in the program."
        })
public final class Main {
    private static final String HOW_TO_RAISE_MEMORY = "-Xmx; for ./august, set JAVA_OPTS=-Xmx8g, say";

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(Terminal.ofThisProgram(), args));
    }

    static int run(Terminal terminal, String... args) {
        CommandLine commands = new CommandLine(new Main())
                .addSubcommand(new CompareCommand(terminal))
                .addSubcommand(new TestCommand(terminal))
                .addSubcommand(new MultivariateCommand(terminal))
                .addSubcommand(new PowerCommand(terminal))
                .registerConverter(Depth.class, converter(Depth::parse))
                .registerConverter(Adjustment.class, converter(Adjustment::parse))
                .registerConverter(PValueMethod.class, converter(ComparisonCommand::pValueMethod))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(terminal.out(), true))
                .setErr(terminal.err())
                .setParameterExceptionHandler((mistake, unused) -> explainUsage(mistake, terminal))
                .setExecutionExceptionHandler((failure, command, unused) -> explainInput(failure, terminal));
        try {
            return commands.execute(args);
        } catch (OutOfMemoryError e) {
            return refuse(
                    new InsufficientMemoryException("Java ran out of memory.", "test fewer columns")
                            .messageWith(HOW_TO_RAISE_MEMORY),
                    terminal);
        }
    }

    private static <T> ITypeConverter<T> converter(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (InvalidInputException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }

    private static int explainUsage(ParameterException mistake, Terminal terminal) {
        terminal.fail(String.valueOf(mistake.getMessage()));
        CommandLine command = mistake.getCommandLine();
        if (!UnmatchedArgumentException.printSuggestions(mistake, terminal.err()) && command.getParent() == null) {
            command.usage(terminal.err());
        } else {
            terminal.err().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return ExitCode.USAGE;
    }

    private static int explainInput(Exception failure, Terminal terminal) throws Exception {
        if (failure instanceof InsufficientMemoryException memory) {
            return refuse(memory.messageWith(HOW_TO_RAISE_MEMORY), terminal);
        }
        if (failure instanceof InvalidInputException) {
            return refuse(String.valueOf(failure.getMessage()), terminal);
        }
        if (failure instanceof IOException) {
            return refuse("The output could not be written: " + failure.getMessage() + ".", terminal);
        }
        throw failure;
    }

    private static int refuse(String message, Terminal terminal) {
        terminal.fail(message);
        return ExitCode.USAGE;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"august " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
