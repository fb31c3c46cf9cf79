package org.august.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.august.core.InvalidInputException;
import org.august.core.MissingValues;
import org.august.core.comparison.Grouping;
import org.august.core.comparison.Guesses;
import org.august.core.comparison.InputTable;
import org.august.core.comparison.Layout;
import org.august.core.text.LabelReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files, and the options that say where in them the two samples are. */
final class SampleOptions {
    @Parameters(
            arity = "0..2",
            paramLabel = "FILE [FILE_Y]",
            hideParamSyntax = true,
            description = "A CSV or .xlsx file, or - for standard input. With two, each is one sample.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--column",
            paramLabel = "C",
            description = "A column to test. Repeatable. Default: every one of a kind that is tested.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "C", description = "A column to leave out. Repeatable.")
    private List<String> excluded = new ArrayList<>();

    @Option(
            names = "--group",
            paramLabel = "G",
            description = "The column that splits the rows. Default: all pairs of its groups.")
    private @Nullable String group;

    @Option(names = "--x", paramLabel = "A", description = "The first group. Alone: A against the rest.")
    private @Nullable String x;

    @Option(names = "--y", paramLabel = "B", description = "The second group. Alone: each group against the control B.")
    private @Nullable String y;

    @Option(names = "--each-against-rest", description = "Compare each group with all the others together.")
    private boolean eachAgainstRest;

    @Option(names = "--versus", paramLabel = "C2", description = "The column to compare with --column. One for each.")
    private List<String> versus = new ArrayList<>();

    @Option(
            names = "--count",
            paramLabel = "W",
            description = "The column that says how many observations a row stands for.")
    private @Nullable String count;

    @Option(names = "--fail-on-missing", description = "Refuse missing values instead of dropping them.")
    private boolean failOnMissing;

    @Mixin
    private final DesignOptions design = new DesignOptions();

    /** Not a mixin here, as power does not offer these options. The other commands mix in this same object. */
    final KindOptions kinds = new KindOptions();

    List<String> files() {
        return files;
    }

    @Nullable
    String x() {
        return x;
    }

    @Nullable
    String y() {
        return y;
    }

    MissingValues missingValues() {
        return failOnMissing ? MissingValues.FAIL : MissingValues.DROP;
    }

    /** The columns that were named to be tested. */
    List<String> columns() {
        return columns;
    }

    /** The columns that those are compared with, one for each; empty if they are not. */
    List<String> versus() {
        return versus;
    }

    boolean testsEveryKind() {
        return kinds.everyKind();
    }

    /** The columns that --order names, each with its values. */
    Map<String, List<String>> orderedColumns() {
        return kinds.orders();
    }

    boolean testsEveryColumn() {
        return columns.isEmpty();
    }

    /** Whether an option was given that means something only with a file. */
    boolean refersToColumns() {
        return group != null
                || eachAgainstRest
                || design.isGiven()
                || !excluded.isEmpty()
                || !numberColumns().isEmpty();
    }

    /** The columns named as values, counts or weights. */
    List<String> numberColumns() {
        return Stream.of(
                        columns.stream(), versus.stream(), Stream.ofNullable(count), Stream.ofNullable(design.weight()))
                .flatMap(names -> names)
                .toList();
    }

    /** Whether the user knows that a column is not tested, having given it another job or left it out. */
    boolean isSetAside(String column) {
        return column.equals(group) || column.equals(count) || design.uses(column) || excluded.contains(column);
    }

    List<String> namedGroups() {
        return Stream.of(x, y)
                .filter(Objects::nonNull)
                .map(LabelReader::canonical)
                .toList();
    }

    /** Replaces each column name as it was typed by its spelling in the file. */
    void respell(UnaryOperator<String> spelling) {
        columns.replaceAll(spelling);
        excluded.replaceAll(spelling);
        design.respell(spelling);
        kinds.parseOrders(spelling);
        versus.replaceAll(spelling);
        group = group == null ? null : spelling.apply(group);
        count = count == null ? null : spelling.apply(count);
    }

    /** Refuses options that contradict each other, before any file is opened. */
    void check() {
        refuseIf(files.isEmpty(), "Name a CSV file, or give - to read standard input.");
        refuseIf(
                files.equals(List.of(InputFile.STANDARD_INPUT, InputFile.STANDARD_INPUT)),
                "Only one of the files can be standard input.");
        refuseIf(group != null && !versus.isEmpty(), "Give either --group or --versus, not both.");
        refuseIf(
                group != null && files.size() == 2,
                "With two files, each is one sample. Leave out --group, or give one file.");
        refuseIf(
                group == null && (x != null || y != null || eachAgainstRest),
                "--x, --y and --each-against-rest choose among groups. Name the group column with --group.");
        refuseIf(
                eachAgainstRest && (x != null || y != null),
                "Give either --each-against-rest or --x and --y, not both.");
        refuseIf(!versus.isEmpty() && versus.size() != columns.size(), "Give one --column for each --versus.");
        refuseIf(
                versus.size() > 1 && files.size() == 2,
                "With two files, --versus pairs one column only. To test several, name them alike in both files.");
    }

    private static void refuseIf(boolean condition, String message) {
        if (condition) {
            throw new InvalidInputException(message);
        }
    }

    Layout layout(InputTable first) {
        Layout layout = design.applyTo(kinds.applyTo(arrangement(first)))
                .withCount(count)
                .withoutColumns(excluded);
        return columns.isEmpty() ? layout : layout.withColumns(columns);
    }

    private Layout arrangement(InputTable first) {
        if (files.size() == 2) {
            return versus.isEmpty() ? Layout.twoTables() : Layout.twoTables(columns.get(0), versus.get(0));
        }
        if (group != null) {
            return Layout.grouped(
                    group, eachAgainstRest ? Grouping.eachAgainstRest() : Grouping.of(label(x), label(y)));
        }
        if (!versus.isEmpty()) {
            return Layout.twoColumns(columns, versus);
        }
        String example = Guesses.groupColumn(first)
                .map(name -> " (such as --group \"" + name + "\")")
                .orElse("");
        throw new InvalidInputException("Say where the two samples are: give a group column" + example
                + ", or two columns (--column A --versus B), or a second file.");
    }

    private static @Nullable String label(@Nullable String typed) {
        return typed == null ? null : LabelReader.canonical(typed);
    }
}
