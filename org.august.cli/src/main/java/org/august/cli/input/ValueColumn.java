package org.august.cli.input;

import java.util.List;
import java.util.function.Consumer;
import org.august.core.text.Amount;
import org.august.core.text.CellKind;
import org.august.core.text.CellReader;
import org.august.core.text.Censoring;
import org.august.core.text.ColumnSurvey;
import org.august.core.text.Conventions;
import org.august.core.text.DecimalMark;
import org.august.core.text.Fault;
import org.jspecify.annotations.Nullable;

/** The values of one column of a file, row by row: numbers, or what {@link CellKind} makes a number of. */
public final class ValueColumn {
    private final Records records;
    private final int index;
    private final FileLayout.Column column;
    private final boolean numbersOnly;
    private final CellReader reader;

    /** With a survey the column is read as the kind that this gives, and without one as plain numbers. */
    ValueColumn(
            Records records,
            FileLayout layout,
            int index,
            @Nullable ColumnSurvey survey,
            boolean ranksLimits,
            Consumer<String> onFirstFault) {
        this.records = records;
        this.index = index;
        column = layout.columns().get(index);
        numbersOnly = survey == null;
        if (survey == null) {
            reader = column.survey()
                    .numberReader(
                            new Conventions(column.decimalMark(), null, null, ranksLimits),
                            (fault, cell) -> onFirstFault.accept(message(fault, cell)));
        } else {
            reader = survey.reader(
                    new Conventions(column.decimalMark(), layout.chosenOrder(), layout.usualOrder(), ranksLimits),
                    (fault, cell) -> onFirstFault.accept(message(fault, cell)));
        }
    }

    /** The current row's value; NaN if it is missing or a fault. */
    public double value() {
        return reader.read(records.chars(), records.start(index), records.end(index));
    }

    /** What the user should know about how the column was read. Complete after the last row. */
    public List<String> notes() {
        return reader.notes(column.name());
    }

    public Censoring censoring() {
        return reader.censoring();
    }

    private String message(Fault fault, String cell) {
        String place = "Line " + records.line() + ": ";
        if (numbersOnly && column.survey().isText() && !Amount.of(cell).isNumber()) {
            return place + Fault.NOT_A_NUMBER.describe(cell, column.name()) + " " + Advice.onOtherKind();
        }
        DecimalMark proven = column.survey().markOr(null);
        boolean markIsProven = proven != null && proven == column.decimalMark();
        boolean wordsOnly = records.line() <= HeaderFinder.LINES_SEARCHED
                && column.survey().isNumeric()
                && (fault == Fault.OTHER_WORD || fault == Fault.SHORT_CODE || fault == Fault.NOT_A_NUMBER)
                && cell.chars().noneMatch(Character::isDigit)
                && records.texts().stream().noneMatch(text -> Amount.of(text).isNumber());
        return place + fault.describe(cell, column.name()) + " " + Advice.on(fault, cell, markIsProven)
                + (wordsOnly ? Advice.onWordsOnly(records.line()) : "");
    }
}
