package org.august.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.august.cli.input.ReadOptions;
import org.august.cli.input.TableReader;
import org.august.cli.input.UnreadableFileException;
import org.august.cli.output.FileFailure;
import org.august.core.InvalidInputException;

/**
 * One open file. Notes on it end up in reports and figures, which are passed on, so they name it without its directory.
 * An error that stops the run names it as it was typed.
 */
final class InputFile implements AutoCloseable {
    static final String STANDARD_INPUT = "-";

    private final String argument;
    private final String name;
    private final InputStream stream;
    private final TableReader reader;

    InputFile(String argument, String name, ReadOptions options, InputStream standardInput) {
        this.argument = argument;
        this.name = name;
        try {
            stream = argument.equals(STANDARD_INPUT) ? standardInput : Files.newInputStream(Path.of(argument));
            reader = new TableReader(stream, options);
        } catch (IOException | UncheckedIOException | UnreadableFileException | InvalidPathException e) {
            throw failure(argument, e);
        }
    }

    /** The file's name without its directory. */
    static String shortName(String argument) {
        return argument.equals(STANDARD_INPUT) ? "standard input" : argument.replaceFirst("(?s)^.*[/\\\\]", "");
    }

    private static InvalidInputException failure(String argument, Exception cause) {
        String message = cause instanceof UnreadableFileException
                ? String.valueOf(cause.getMessage())
                : "It cannot be read: " + FileFailure.reason(cause) + ". Check the name and the file.";
        return new InvalidInputException(
                (argument.equals(STANDARD_INPUT) ? shortName(argument) : argument) + ": " + message, cause);
    }

    String name() {
        return name;
    }

    TableReader reader() {
        return reader;
    }

    /** Puts the file's name before a message. */
    String about(String message) {
        return name + ": " + message;
    }

    /** What its sample is called: after the file, or after its sheet where the other sample has the same file. */
    String tableName(boolean sharesName) {
        String sheet = reader.sheet();
        return sharesName && sheet != null
                ? sheet
                : shortName(argument).replaceFirst("(?i)(\\.(csv|tsv|txt|tab|dat|xlsx|xlsm))?(\\.gz)?$", "");
    }

    void forEachRow(Runnable action) {
        try {
            while (reader.next()) {
                action.run();
            }
        } catch (UncheckedIOException | UnreadableFileException e) {
            throw failure(argument, e);
        }
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
