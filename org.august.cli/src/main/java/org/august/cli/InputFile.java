package org.august.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.august.cli.input.ReadOptions;
import org.august.cli.input.TableReader;
import org.august.cli.input.UnreadableFileException;
import org.august.cli.output.FileFailure;
import org.august.core.InvalidInputException;
import org.august.core.comparison.InputColumn;
import org.august.core.comparison.InputTable;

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

    /** Describes the columns. Those that the user named as numbers count as such, so that a bad cell is pointed out. */
    InputTable table(List<String> namedAsNumbers) {
        Set<String> numeric = new HashSet<>(reader.numericColumnNames());
        numeric.addAll(namedAsNumbers);
        List<InputColumn> columns = reader.columnNames().stream()
                .map(column -> new InputColumn(
                        column, numeric.contains(column) ? InputColumn.Kind.NUMBER : InputColumn.Kind.CATEGORY))
                .toList();
        return new InputTable(
                shortName(argument).replaceFirst("(?i)(\\.(csv|tsv|txt|tab|dat))?(\\.gz)?$", ""), columns);
    }

    /** The columns whose header cell is empty, by the names that stand in for theirs. */
    List<String> unnamedColumns() {
        Set<String> named = new HashSet<>(reader.numericColumnNames());
        named.addAll(reader.textColumnNames());
        return reader.columnNames().stream()
                .filter(column -> !named.contains(column))
                .toList();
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
