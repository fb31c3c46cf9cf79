package org.august.core.text;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the cells of one column as numbers, in the order of the rows. They must agree in their decimal mark and in
 * their currency or percent sign. Not thread-safe.
 */
public final class NumberReader {
    /** Why a cell cannot be read. The front end adds the remedy, as that names its own options. */
    public enum Fault {
        NOT_A_NUMBER("is not a number."),
        AMBIGUOUS_MARK("could have a decimal mark or a thousands separator."),
        DECIMAL_POINT_EXPECTED("is not a number with a decimal point."),
        DECIMAL_COMMA_EXPECTED("is not a number with a decimal comma."),
        OTHER_UNIT("differs from the numbers above it in its currency or percent sign.");

        private final String predicate;

        Fault(String predicate) {
            this.predicate = predicate;
        }

        /** Says in a sentence what is wrong with a cell. */
        public String describe(String cell, String column) {
            return Quote.of(cell) + " in column " + Quote.of(column) + " " + predicate;
        }
    }

    private final MissingSpellings missing;
    private final double[] missingCodes;
    private final BiConsumer<Fault, String> onFirstFault;
    private @Nullable DecimalMark mark;
    private @Nullable String unit;
    private boolean faulty;

    /**
     * Starts a column.
     *
     * @param mark its decimal mark, or null to take that of the first cell that can be read only one way
     * @param onFirstFault hears of the first cell that cannot be read, with its text
     */
    public NumberReader(@Nullable DecimalMark mark, MissingSpellings missing, BiConsumer<Fault, String> onFirstFault) {
        this.mark = mark;
        this.missing = missing;
        this.onFirstFault = onFirstFault;
        missingCodes = missing.codes(mark != null ? mark : DecimalMark.POINT);
    }

    /** The number in a cell; NaN if it is missing or a fault. */
    public double read(String cell) {
        char[] chars = cell.strip().toCharArray();
        return read(chars, 0, chars.length);
    }

    /** The number in a cell that lies in part of an array, with no space around it; NaN if it is missing or a fault. */
    public double read(char[] chars, int start, int end) {
        double value = parse(chars, start, end);
        for (double code : missingCodes) {
            if (value == code) {
                return Double.NaN;
            }
        }
        return value;
    }

    /** Once a column is known to hold bare numbers, most of its cells can be parsed without making a string. */
    private double parse(char[] chars, int start, int end) {
        if (start == end) {
            return Double.NaN;
        }
        if (unit != null && unit.isEmpty() && (mark != null || hasNoPoint(chars, start, end))) {
            double value = (mark != null ? mark : DecimalMark.POINT).parsePlain(chars, start, end);
            if (!Double.isNaN(value)) {
                return value;
            }
        }
        return parseCarefully(new String(chars, start, end - start));
    }

    private static boolean hasNoPoint(char[] chars, int start, int end) {
        for (int i = start; i < end; i++) {
            if (chars[i] == '.') {
                return false;
            }
        }
        return true;
    }

    private double parseCarefully(String text) {
        if (missing.isMissingNumber(text)) {
            return Double.NaN;
        }
        Amount amount = Amount.of(text);
        if (mark == null) {
            if (amount.isAmbiguous()) {
                return fault(Fault.AMBIGUOUS_MARK, text);
            }
            if (amount.isNumberWith(DecimalMark.POINT) != amount.isNumberWith(DecimalMark.COMMA)) {
                mark = amount.isNumberWith(DecimalMark.POINT) ? DecimalMark.POINT : DecimalMark.COMMA;
            }
        }
        DecimalMark used = mark != null ? mark : DecimalMark.POINT;
        double value = used.parse(amount.number());
        if (Double.isNaN(value)) {
            Fault otherMark = used == DecimalMark.POINT ? Fault.DECIMAL_POINT_EXPECTED : Fault.DECIMAL_COMMA_EXPECTED;
            return fault(amount.isNumberWith(used.other()) ? otherMark : Fault.NOT_A_NUMBER, text);
        }
        if (unit == null) {
            unit = amount.unit();
        }
        return unit.equals(amount.unit()) ? value : fault(Fault.OTHER_UNIT, text);
    }

    private double fault(Fault fault, String text) {
        if (!faulty) {
            faulty = true;
            onFirstFault.accept(fault, text);
        }
        return Double.NaN;
    }
}
