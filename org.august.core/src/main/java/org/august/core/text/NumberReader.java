package org.august.core.text;

import java.util.List;
import java.util.function.BiConsumer;
import org.august.core.naming.Quoting;
import org.jspecify.annotations.Nullable;

/** Reads numbers. They must agree in their decimal mark and in their unit, currency or percent sign. */
final class NumberReader extends CellReader {
    private final double[] missingCodes;
    private final boolean ranksLimits;
    private final String unitWord;
    private @Nullable DecimalMark mark;
    private @Nullable String unit;

    /** The unit word, such as "kg", is one that follows the column's numbers; empty if there is none. */
    NumberReader(
            Conventions conventions,
            String unitWord,
            MissingSpellings missing,
            BiConsumer<Fault, String> onFirstFault) {
        super(missing, onFirstFault);
        this.unitWord = unitWord;
        mark = conventions.decimalMark();
        ranksLimits = conventions.ranksLimits();
        missingCodes = missing.codes(mark != null ? mark : DecimalMark.POINT);
    }

    /** Once a column is known to hold bare numbers, most of its cells can be parsed without making a string. */
    @Override
    public double read(char[] chars, int start, int end) {
        if (unit != null && unit.isEmpty() && (mark != null || hasNoPoint(chars, start, end))) {
            double value = (mark != null ? mark : DecimalMark.POINT).parsePlain(chars, start, end);
            if (!Double.isNaN(value)) {
                return measured(value);
            }
        }
        return super.read(chars, start, end);
    }

    private static boolean hasNoPoint(char[] chars, int start, int end) {
        for (int i = start; i < end; i++) {
            if (chars[i] == '.') {
                return false;
            }
        }
        return true;
    }

    private double measured(double value) {
        for (double code : missingCodes) {
            if (value == code) {
                return Double.NaN;
            }
        }
        censoring().addMeasured(value);
        return value;
    }

    @Override
    double parse(String text) {
        String bare = unitWord.isEmpty() ? text : UnitWords.without(unitWord, text);
        Limit limit = Limit.of(bare);
        if (limit == null) {
            return measured(number(Amount.of(bare), text, true));
        }
        if (!ranksLimits) {
            return fault(Fault.BEYOND_LIMIT, text);
        }
        if (limit.bound().isEmpty()) {
            return censoring().add(limit, Double.NaN, text);
        }
        Amount amount = Amount.of(limit.bound());
        double bound = number(amount, text, !amount.unit().isEmpty());
        return Double.isNaN(bound) ? bound : censoring().add(limit, bound, text);
    }

    private double number(Amount amount, String text, boolean checkUnit) {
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
            return isFaulty() ? value : fault(whyNoNumber(amount, text, used), text);
        }
        if (!checkUnit) {
            return value;
        }
        if (unit == null) {
            unit = amount.unit();
        }
        return unit.equals(amount.unit()) ? value : fault(Fault.OTHER_UNIT, text);
    }

    private static Fault whyNoNumber(Amount amount, String text, DecimalMark used) {
        if (amount.isNumberWith(used.other())) {
            return used == DecimalMark.POINT ? Fault.DECIMAL_POINT_EXPECTED : Fault.DECIMAL_COMMA_EXPECTED;
        }
        if (WrittenDate.of(text) != null || Clock.of(text) != null) {
            return Fault.DATE_AMONG_NUMBERS;
        }
        return UnitWords.of(text).isEmpty() ? Fault.NOT_A_NUMBER : Fault.OTHER_UNIT;
    }

    @Override
    List<String> spellingNotes() {
        return unitWord.isEmpty() ? List.of() : List.of("was read as numbers in " + Quoting.cell(unitWord) + ".");
    }
}
