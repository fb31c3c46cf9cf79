package org.august.cli.input;

import org.august.core.naming.Quoting;
import org.august.core.text.Fault;

/** What to do about a cell that cannot be read, in terms of the options. No advice drops a value, or misreads one. */
final class Advice {
    private static final String CATEGORY = " If the column holds categories, name it with --category or --order.";

    private Advice() {}

    /** The remedy for a fault. A decimal mark is proven if other cells of the column can be read with it alone. */
    static String on(Fault fault, String cell, boolean markIsProven) {
        return switch (fault) {
            case WORD_FOR_UNKNOWN -> "Give --missing " + Quoting.cell(cell) + " if it means a missing value.";
            case OTHER_WORD ->
                fault.remedy() + CATEGORY + " Declare a word with --missing only if it says nothing about the value.";
            case SHORT_CODE, NOT_A_NUMBER, NOT_A_BOOLEAN, MAYBE_BEYOND_LIMIT -> fault.remedy() + CATEGORY;
            case AMBIGUOUS_MARK -> "Give --decimal point or --decimal comma.";
            case DECIMAL_POINT_EXPECTED, DECIMAL_COMMA_EXPECTED ->
                markIsProven
                        ? fault.remedy()
                        : "Correct it, or give --decimal " + (fault == Fault.DECIMAL_POINT_EXPECTED ? "comma" : "point")
                                + " if that is the file's mark.";
            case AMBIGUOUS_DATE -> "Give --date-order dmy if the day is first, or --date-order mdy if the month is.";
            default -> fault.remedy();
        };
    }

    /** The remedy where a column of another kind was named, and only numbers are tested. */
    static String onOtherKind() {
        return "The column does not hold plain numbers. \"august compare\" tests dates, times and categories too.";
    }

    /** An addition for a line near the top that holds no number at all. */
    static String onWordsOnly(long line) {
        return " If this line holds units, remove it. If it holds the column names, give --header-line " + line + ".";
    }
}
