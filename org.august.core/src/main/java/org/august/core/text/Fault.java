package org.august.core.text;

import org.august.core.naming.Quoting;

/**
 * Why a cell cannot be read, and a remedy that needs no option. A front end adds its own options to some of them. Only
 * for {@link #WORD_FOR_UNKNOWN} is it safe to advise that the cell be taken as missing: to drop a cell that stands for
 * a value would bias the test.
 */
public enum Fault {
    WORD_FOR_UNKNOWN("is a word among values.", "Empty such cells if they stand for a missing value."),
    OTHER_WORD("is a word among values.", "Correct it."),
    SHORT_CODE("is a code among values.", "Correct it."),
    MAYBE_BEYOND_LIMIT(
            "may stand for a value too small or too large to measure.",
            "If so, write it with its limit, such as <0.5 or >100: leaving such cells out would bias the test."
                    + " If nothing was measured, empty the cell."),
    BEYOND_LIMIT(
            "gives only a limit, and this needs the value itself.",
            "Leave the column out here. A test of each column by itself can rank such values."),
    TOTAL("looks like the label of a row of totals.", "Remove that row."),
    NOT_A_NUMBER("is not a number.", "Write it as a plain number, like the others."),
    DATE_AMONG_NUMBERS(
            "is a date or a time among numbers.",
            "Write the column's cells alike. A spreadsheet may have turned a number into a date, or the reverse."),
    AMBIGUOUS_MARK("could have a decimal mark or a thousands separator.", "Write it without a thousands separator."),
    DECIMAL_POINT_EXPECTED("is not a number with a decimal point.", "Write the column's numbers alike."),
    DECIMAL_COMMA_EXPECTED("is not a number with a decimal comma.", "Write the column's numbers alike."),
    OTHER_UNIT("differs from the numbers above it in its unit, currency or percent sign.", "Write them alike."),
    NOT_A_DATE("is not a date.", "Write it like the others, or as 2024-01-31."),
    NUMBER_AMONG_DATES(
            "is a number among dates.",
            "If it is a spreadsheet's day number, format such cells as dates and save the table again."),
    AMBIGUOUS_DATE("could have the day or the month first.", "Write the dates as 2024-01-31."),
    OTHER_DATE_ORDER(
            "does not have its day and month in the order that the column is read in.",
            "Write the column's dates alike, best as 2024-01-31."),
    MIXED_ZONES(
            "cannot be ranked among the other times, as only some have a time zone.",
            "Give all of them a zone, or none."),
    NOT_A_TIME("is not a time or a duration.", "Write it like the others, or as 13:45:00."),
    MIXED_CLOCKS(
            "has three parts, unlike the durations above it, which may be hours or minutes.",
            "Write all of them with hours, minutes and seconds."),
    NOT_A_BOOLEAN("is a third value in a column of yes and no.", "Correct it.");

    private final String predicate;
    private final String remedy;

    Fault(String predicate, String remedy) {
        this.predicate = predicate;
        this.remedy = remedy;
    }

    /** Says in a sentence what is wrong with a cell. */
    public String describe(String cell, String column) {
        return Quoting.cell(cell) + " in column " + Quoting.cell(column) + " " + predicate;
    }

    public String remedy() {
        return remedy;
    }
}
