package org.august.core.text;

import java.util.regex.Pattern;

/** A cell's text, split into its number and the currency or percent sign that a spreadsheet put beside it. */
public record Amount(String number, String unit) {
    /** An accountant's (12.50), ($12.50) or $(12.50). */
    private static final Pattern IN_BRACKETS = Pattern.compile("^(\\p{Sc}?) ?\\(([^-+()]+)\\)");

    public static Amount of(String cell) {
        String text = cell.endsWith(")") ? IN_BRACKETS.matcher(cell).replaceFirst("-$1$2") : cell;
        int at = text.startsWith("-") ? 1 : 0;
        if (at < text.length() && isCurrency(text.charAt(at))) {
            return new Amount(text.substring(0, at) + text.substring(at + 1).strip(), text.substring(at, at + 1));
        }
        int last = text.length() - 1;
        if (last > 0 && (text.charAt(last) == '%' || isCurrency(text.charAt(last)))) {
            int end = Character.isSpaceChar(text.charAt(last - 1)) ? last - 1 : last;
            return new Amount(text.substring(0, end), text.substring(last));
        }
        return new Amount(text, "");
    }

    private static boolean isCurrency(char c) {
        return Character.getType(c) == Character.CURRENCY_SYMBOL;
    }

    boolean isNumberWith(DecimalMark mark) {
        return !Double.isNaN(mark.parse(number));
    }

    public boolean isNumber() {
        return isNumberWith(DecimalMark.POINT) || isNumberWith(DecimalMark.COMMA);
    }

    /** Whether it is a number either way, but not the same one, like 1.234. */
    boolean isAmbiguous() {
        return isNumberWith(DecimalMark.POINT)
                && isNumberWith(DecimalMark.COMMA)
                && DecimalMark.POINT.parse(number) != DecimalMark.COMMA.parse(number);
    }
}
