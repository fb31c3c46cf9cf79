package org.august.cli.input;

import java.util.function.Consumer;
import org.august.core.text.Amount;
import org.august.core.text.CellReader;
import org.august.core.text.Conventions;
import org.august.core.text.Fault;
import org.august.core.text.Quote;

/** The numbers of one column of a file, row by row. */
public final class NumberColumn {
    private final Records records;
    private final int index;
    private final CellReader reader;

    NumberColumn(Records records, FileLayout layout, int index, Consumer<String> onFirstFault) {
        this.records = records;
        this.index = index;
        FileLayout.Column column = layout.columns().get(index);
        reader = column.survey()
                .numberReader(
                        new Conventions(column.decimalMark(), null, null, false),
                        (fault, cell) -> onFirstFault.accept("Line " + records.line() + ": "
                                + fault.describe(cell, column.name()) + " " + remedy(fault, cell, records)));
    }

    /** The current row's number; NaN if it is missing or a fault. */
    public double value() {
        return reader.read(records.chars(), records.start(index), records.end(index));
    }

    private static String remedy(Fault fault, String cell, Records records) {
        return switch (fault) {
            case WORD_FOR_UNKNOWN -> "Give --missing " + Quote.of(cell) + " if it means a missing value.";
            case OTHER_WORD -> fault.remedy() + headerRemedy(records);
            case AMBIGUOUS_MARK -> "Give --decimal point or --decimal comma.";
            default -> fault.remedy();
        };
    }

    private static String headerRemedy(Records records) {
        boolean mayBeHeader = records.line() <= HeaderFinder.LINES_SEARCHED
                && records.texts().stream().noneMatch(cell -> Amount.of(cell).isNumber());
        return mayBeHeader ? " If this line holds the column names, give --header-line " + records.line() + "." : "";
    }
}
