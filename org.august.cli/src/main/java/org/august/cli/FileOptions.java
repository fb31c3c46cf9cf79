package org.august.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.august.cli.input.ReadOptions;
import org.august.core.InvalidInputException;
import org.august.core.text.DateOrder;
import org.august.core.text.DecimalMark;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle how a file is read. */
final class FileOptions {
    @Option(names = "--encoding", paramLabel = "NAME", description = "The files' encoding. Default: detected.")
    private @Nullable String encoding;

    @Option(names = "--delimiter", paramLabel = "CHAR", description = "One character, tab or space. Default: detected.")
    private @Nullable String delimiter;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma. Default: detected.")
    private @Nullable DecimalMark decimalMark;

    @Option(names = "--header-line", paramLabel = "N", description = "The line of the column names. Default: detected.")
    private @Nullable Integer headerLine;

    @Option(names = "--no-header", description = "There are no column names: call them column1, column2, ...")
    private boolean noHeader;

    @Option(names = "--missing", paramLabel = "TEXT", description = "A word or code for a missing value. Repeatable.")
    private List<String> missing = new ArrayList<>();

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "dmy, mdy or ymd, for dates such as 01/02/03. Default: detected.")
    private @Nullable DateOrder dateOrder;

    @Option(
            names = "--category",
            paramLabel = "C",
            description = "Read a column as categories, even if it holds numbers. Repeatable.")
    private List<String> categories = new ArrayList<>();

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description =
                    "The name or number of an .xlsx file's sheet. Give it twice for two files. Default: the first.")
    private List<String> sheets = new ArrayList<>();

    List<String> categories() {
        return categories;
    }

    boolean choosesTwoSheets() {
        return sheets.size() == 2 && !sheets.get(0).equals(sheets.get(1));
    }

    /** Refuses a sheet that no file can have, given which of them are workbooks. */
    void checkSheets(List<Boolean> workbooks) {
        if (sheets.size() > workbooks.stream().filter(workbook -> workbook).count()) {
            throw new InvalidInputException("--sheet is for .xlsx files. Give it at most once for each of those.");
        }
    }

    /** The options for one of the files, counted from 0. */
    ReadOptions readOptions(int file, int fileCount) {
        if (sheets.size() > fileCount) {
            throw new InvalidInputException(
                    "There are more sheets than files. To compare two sheets of a workbook, name"
                            + " it twice: book.xlsx book.xlsx --sheet A --sheet B.");
        }
        if (headerLine != null && (noHeader || headerLine < 1)) {
            throw new InvalidInputException("Give either --header-line with a line number from 1, or --no-header.");
        }
        return new ReadOptions(
                encoding == null ? null : charset(encoding),
                delimiter == null ? null : character(delimiter),
                decimalMark,
                noHeader ? Integer.valueOf(ReadOptions.NO_HEADER) : headerLine,
                missing,
                dateOrder,
                sheets.isEmpty() ? null : sheets.get(Math.min(file, sheets.size() - 1)));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(
                    "There is no encoding \"" + name + "\". Give a name such as utf-8, windows-1251, gbk or shift_jis.",
                    e);
        }
    }

    private static char character(String name) {
        String text =
                switch (name.toLowerCase(Locale.ROOT)) {
                    case "tab", "\\t" -> "\t";
                    case "space" -> " ";
                    default -> name;
                };
        if (text.length() != 1 || "\"\r\n".contains(text)) {
            throw new InvalidInputException(
                    "\"" + name + "\" cannot be the delimiter. Give one character such as ';', or tab, or space.");
        }
        return text.charAt(0);
    }
}
