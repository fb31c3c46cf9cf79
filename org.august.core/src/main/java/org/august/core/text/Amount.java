package org.august.core.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cell's text, split into its number and the currency or percent sign that a spreadsheet put beside it. */
public record Amount(String number, String unit) {
    /** An accountant's (12.50), ($12.50) or $(12.50). */
    private static final Pattern IN_BRACKETS = Pattern.compile("^(\\p{Sc}?) ?\\(([^-+()]+)\\)");

    /** 12.50- as SAP writes it, perhaps with a unit. A digit must precede the minus: 12.- is a price in whole francs. */
    private static final Pattern TRAILING_MINUS =
            Pattern.compile("([^-+\u2212]*\\d(?:\\h?[%\\p{Sc}])?) ?[-\u2212](\\h?[%\\p{Sc}])?");

    public static Amount of(String cell) {
        String text = withLeadingMinus(withAsciiDigits(cell));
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

    /** East Asian keyboards type digits and signs in full width. */
    private static String withAsciiDigits(String cell) {
        char[] chars = cell.toCharArray();
        boolean changed = false;
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= '\uff04' && chars[i] <= '\uff19') {
                chars[i] = (char) (chars[i] - '\uff10' + '0');
                changed = true;
            }
        }
        return changed ? new String(chars) : cell;
    }

    private static String withLeadingMinus(String cell) {
        if (cell.endsWith(")")) {
            return IN_BRACKETS.matcher(cell).replaceFirst("-$1$2");
        }
        boolean trailing = cell.endsWith("-") || cell.endsWith("\u2212") || cell.endsWith("%") || endsInCurrency(cell);
        Matcher minus = trailing ? TRAILING_MINUS.matcher(cell) : null;
        return minus != null && minus.matches() ? minus.replaceFirst("-$1$2") : cell;
    }

    private static boolean endsInCurrency(String cell) {
        return !cell.isEmpty() && isCurrency(cell.charAt(cell.length() - 1));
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
