package org.august.cli.input;

import java.util.function.Consumer;
import org.august.core.text.Amount;
import org.august.core.text.MissingSpellings;
import org.august.core.text.NumberReader;
import org.august.core.text.Quote;

/** The numbers of one column of a file, row by row. */
public final class NumberColumn {
    private final Records records;
    private final int index;
    private final NumberReader reader;

    NumberColumn(
            Records records, FileLayout layout, int index, MissingSpellings missing, Consumer<String> onFirstFault) {
        this.records = records;
        this.index = index;
        FileLayout.Column column = layout.columns().get(index);
        reader = new NumberReader(
                column.decimalMark(),
                missing,
                (fault, cell) -> onFirstFault.accept("Line " + records.line() + ": "
                        + fault.describe(cell, column.name()) + " " + remedy(fault, cell, records)));
    }

    /** The current row's number; NaN if it is missing or a fault. */
    public double value() {
        return reader.read(records.chars(), records.start(index), records.end(index));
    }

    private static String remedy(NumberReader.Fault fault, String cell, Records records) {
        return switch (fault) {
            case NOT_A_NUMBER ->
                "Correct it, or give --missing " + Quote.of(cell) + " if it means a missing value."
                        + headerRemedy(records);
            case AMBIGUOUS_MARK -> "Give --decimal point or --decimal comma.";
            case DECIMAL_POINT_EXPECTED -> "Correct it, or give --decimal comma if that is the file's mark.";
            case DECIMAL_COMMA_EXPECTED -> "Correct it, or give --decimal point if that is the file's mark.";
            case OTHER_UNIT -> "Write them alike.";
        };
    }

    private static String headerRemedy(Records records) {
        boolean mayBeHeader = records.line() <= HeaderFinder.LINES_SEARCHED
                && records.texts().stream().noneMatch(cell -> Amount.of(cell).isNumber());
        return mayBeHeader ? " If this line holds the column names, give --header-line " + records.line() + "." : "";
    }
}
