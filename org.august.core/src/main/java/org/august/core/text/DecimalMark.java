package org.august.core.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways to write a number: 1,234.5 and 1.234,5. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final Pattern INFINITY = Pattern.compile("(?i)([+-]?)(?:inf|infinity|\u221e)");
    private static final int LONGEST_NUMBER = 400;

    private final char mark;
    private final Pattern grouped;

    DecimalMark(char mark, char thousands) {
        this.mark = mark;
        // Groups of three, or of two and then three as in India, all with the same separator.
        grouped = Pattern.compile("[+-]?[1-9]\\d{0,2}([" + thousands + "'\u2019 \u00a0\u202f\u2009])"
                + "(?:(?:\\d{3}\\1)*|(?:\\d{2}\\1)*)\\d{3}(?:[" + mark + "]\\d*)?");
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }

    /** The number that a text spells, with thousands separators or as an infinity too; NaN if it spells none. */
    public double parse(String text) {
        if (text.length() > LONGEST_NUMBER) {
            return Double.NaN;
        }
        String number = text.replace('\u2212', '-');
        double plain = parsePlain(number.toCharArray(), 0, number.length());
        if (!Double.isNaN(plain)) {
            return plain;
        }
        Matcher groups = grouped.matcher(number);
        if (groups.matches()) {
            char[] digits = number.replace(groups.group(1), "").toCharArray();
            return parsePlain(digits, 0, digits.length);
        }
        Matcher infinity = INFINITY.matcher(number);
        if (infinity.matches()) {
            return infinity.group(1).equals("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return Double.NaN;
    }

    /** The quick way for a sign, digits, this mark and an exponent; NaN for anything else. */
    double parsePlain(char[] chars, int start, int end) {
        int firstDigit = afterSign(chars, start, end);
        int markAt = afterDigits(chars, firstDigit, end);
        boolean hasMark = markAt < end && chars[markAt] == mark;
        int at = hasMark ? afterDigits(chars, markAt + 1, end) : markAt;
        if (at - firstDigit == (hasMark ? 1 : 0) || !isEmptyOrExponent(chars, at, end)) {
            return Double.NaN;
        }
        if (!hasMark || this == POINT) {
            return JavaDoubleParser.parseDouble(chars, start, end - start);
        }
        chars[markAt] = POINT.mark;
        double value = JavaDoubleParser.parseDouble(chars, start, end - start);
        chars[markAt] = mark;
        return value;
    }

    private static boolean isEmptyOrExponent(char[] chars, int at, int end) {
        if (at == end) {
            return true;
        }
        int firstDigit = afterSign(chars, at + 1, end);
        return (chars[at] == 'e' || chars[at] == 'E') && firstDigit < end && afterDigits(chars, firstDigit, end) == end;
    }

    private static int afterSign(char[] chars, int at, int end) {
        return at < end && (chars[at] == '-' || chars[at] == '+') ? at + 1 : at;
    }

    private static int afterDigits(char[] chars, int start, int end) {
        int at = start;
        while (at < end && chars[at] >= '0' && chars[at] <= '9') {
            at++;
        }
        return at;
    }
}
