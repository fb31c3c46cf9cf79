package org.august.cli.input;

import java.io.StringReader;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.naming.Quoting;
import org.august.core.text.ColumnSurvey;
import org.august.core.text.DateOrder;
import org.august.core.text.DecimalMark;
import org.august.core.text.MissingSpellings;
import org.jspecify.annotations.Nullable;

/** A file's delimiter, header and columns, worked out from its first lines. */
final class FileLayout {
    /**
     * One column.
     *
     * @param named false where the header's cell is empty, as above a column of row numbers
     * @param decimalMark null where the first lines leave it open
     */
    record Column(
            String name,
            boolean named,
            ColumnSurvey survey,
            @Nullable DecimalMark decimalMark) {}

    private final char delimiter;
    private final boolean isSheet;
    private final long headerLine;
    private final List<Column> columns = new ArrayList<>();
    private final @Nullable DateOrder chosenOrder;
    private @Nullable DateOrder usualOrder;
    private boolean orderSurveyed;

    FileLayout(String head, boolean isSheet, ReadOptions options, MissingSpellings missing, Consumer<String> notes) {
        delimiter = isSheet ? ',' : delimiter(head, options.delimiter(), missing);
        this.isSheet = isSheet;
        chosenOrder = options.dateOrder();
        List<Line> lines = Line.split(head, delimiter);
        if (lines.isEmpty()) {
            throw whyNoLines(head);
        }
        Line written = header(lines, options.headerLine(), missing, notes);
        headerLine = written.number();
        List<Line> rows =
                lines.stream().filter(line -> line.number() > headerLine).toList();
        Line header = written;
        if (RowNames.arePresent(written, rows, head, delimiter)) {
            header = new Line(
                    headerLine,
                    Stream.concat(Stream.of(""), written.cells().stream()).toList());
            notes.accept("Each row has one cell more than the header, so its first was taken for a row name, as R"
                    + " writes them.");
        }
        List<ColumnSurvey> surveys = IntStream.range(0, header.cells().size())
                .mapToObj(column -> new ColumnSurvey(Line.column(rows, column), missing))
                .toList();
        DecimalMark provenMark = ColumnSurvey.usualMark(surveys);
        // A sheet's stored numbers reach us with a point, which says nothing about those that were typed as text.
        DecimalMark usualMark = isSheet && provenMark == DecimalMark.POINT ? null : provenMark;
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < surveys.size(); i++) {
            ColumnSurvey survey = surveys.get(i);
            boolean named = !header.cell(i).isEmpty();
            String name = unique(named ? header.cell(i) : placeholder(i), i, taken, notes);
            DecimalMark mark =
                    options.decimalMark() != null ? options.decimalMark() : markOf(survey, usualMark, name, notes);
            columns.add(new Column(name, named, survey, mark));
        }
    }

    private static char delimiter(String head, @Nullable Character chosen, MissingSpellings missing) {
        if (chosen == null) {
            OtherFormats.refuseText(head);
            return Delimiters.detect(head, missing);
        }
        return chosen == ' ' ? Delimiters.spaces(head, true) : chosen;
    }

    private UnreadableFileException whyNoLines(String head) {
        // Throws the fault in the first record, if that is the cause.
        new Records(new StringReader(head), delimiter).next();
        return new UnreadableFileException("The file is empty. It needs a line of column names and rows of values.");
    }

    private static Line header(
            List<Line> lines, @Nullable Integer chosen, MissingSpellings missing, Consumer<String> notes) {
        if (chosen == null) {
            HeaderFinder finder = new HeaderFinder(lines, missing);
            Line found = finder.find();
            if (found.number() > lines.get(0).number()) {
                notes.accept("The column names were taken from line " + found.number()
                        + ", and the lines above it passed over as a title. --header-line chooses another line.");
            } else if (finder.namesYears(found)) {
                notes.accept("The years on line " + found.number() + " were taken for column names. If they are data,"
                        + " give --no-header.");
            }
            return found;
        }
        if (chosen == ReadOptions.NO_HEADER) {
            return new Line(
                    0,
                    IntStream.range(0, Delimiters.usualWidth(lines))
                            .mapToObj(FileLayout::placeholder)
                            .toList());
        }
        return lines.stream()
                .filter(line -> line.number() == chosen)
                .findFirst()
                .orElseThrow(() -> new UnreadableFileException(
                        "There are no column names on line " + chosen + ". Check --header-line."));
    }

    private static String placeholder(int column) {
        return "column" + (column + 1);
    }

    private static String unique(String cell, int column, Set<String> taken, Consumer<String> notes) {
        String name = Normalizer.normalize(cell, Normalizer.Form.NFC);
        if (taken.add(name)) {
            return name;
        }
        String renamed = unique(name + " (" + placeholder(column) + ")", column, taken, notes);
        notes.accept("Two columns are named " + Quoting.cell(name) + ". The later one is called "
                + Quoting.cell(renamed) + " here.");
        return renamed;
    }

    private @Nullable DecimalMark markOf(
            ColumnSurvey survey, @Nullable DecimalMark usualMark, String name, Consumer<String> notes) {
        DecimalMark known = survey.markOr(usualMark);
        if (known != null) {
            return known;
        }
        if (delimiter == ',' && !isSheet) {
            return DecimalMark.POINT;
        }
        DecimalMark likely =
                delimiter == ';' && survey.hasThreeDecimals(DecimalMark.COMMA) ? DecimalMark.COMMA : DecimalMark.POINT;
        if (!survey.hasThreeDecimals(likely)) {
            return null;
        }
        notes.accept("Column " + Quoting.cell(name) + " was read as having three decimals. If its " + likely.word()
                + " separates thousands, give --decimal " + likely.other().word() + ".");
        return likely;
    }

    void rename(int index, String name) {
        Column column = columns.get(index);
        columns.set(index, new Column(name, column.named(), column.survey(), column.decimalMark()));
    }

    char delimiter() {
        return delimiter;
    }

    /** The line of the column names; 0 if there is none. */
    long headerLine() {
        return headerLine;
    }

    @Nullable
    DateOrder chosenOrder() {
        return chosenOrder;
    }

    /** The order of day and month that the file's dates prove. Worked out on demand, as most runs read no dates. */
    @Nullable
    DateOrder usualOrder() {
        if (!orderSurveyed) {
            orderSurveyed = true;
            usualOrder =
                    ColumnSurvey.usualOrder(columns.stream().map(Column::survey).toList());
        }
        return usualOrder;
    }

    List<Column> columns() {
        return columns;
    }
}
