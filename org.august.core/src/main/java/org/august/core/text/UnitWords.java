package org.august.core.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A unit that was typed after a number, as in "12.5 kg". */
final class UnitWords {
    private static final Pattern QUANTITY =
            Pattern.compile("(.{0,40}?\\d)\\h?([\\p{L}\u00b0\u2103][\\p{L}/\u00b2\u00b3]{0,11}\\.?)");

    private UnitWords() {}

    /** The unit in a cell; empty if the cell is not a number, or a limit, with a unit. */
    static String of(String cell) {
        Matcher quantity = QUANTITY.matcher(cell);
        boolean found =
                quantity.matches() && (Amount.of(quantity.group(1)).isNumber() || Limit.of(quantity.group(1)) != null);
        return found ? quantity.group(2) : "";
    }

    /** The cell without the given unit, or as it is if it does not end in that. */
    static String without(String unit, String cell) {
        int end = cell.length() - unit.length();
        if (end < 1 || !cell.endsWith(unit)) {
            return cell;
        }
        return cell.substring(0, end > 1 && Character.isSpaceChar(cell.charAt(end - 1)) ? end - 1 : end);
    }
}
