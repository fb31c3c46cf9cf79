package org.august.core.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.august.core.naming.Quoting;

/** Counts the cells of one column that hold a spreadsheet's error, such as #DIV/0!. They are missing values. */
final class SpreadsheetErrors {
    /** Excel's errors in any language, its several spellings of #N/A, and LibreOffice's numbered errors. */
    private static final Pattern ERROR =
            Pattern.compile("#[\u00a1\u00bf]?\\p{Lu}[\\p{Lu}/0_.]+[!?]|#NV|#\\p{Lu}/\\p{Lu}|#GETTING_DATA|Err:5\\d\\d");

    private long count;
    private String first = "";

    static boolean isError(String text) {
        return (text.startsWith("#") || text.startsWith("Err:"))
                && ERROR.matcher(text).matches();
    }

    /** Counts a missing cell if it is an error. */
    void add(String text) {
        if (isError(text) && count++ == 0) {
            first = text;
        }
    }

    List<String> notes(String column) {
        if (count == 0) {
            return List.of();
        }
        String errors = count == 1
                ? "the spreadsheet error " + Quoting.cell(first) + ", which counts"
                : String.format(
                        Locale.ROOT, "%,d spreadsheet errors such as %s, which count", count, Quoting.cell(first));
        return List.of("Column " + Quoting.cell(column) + " has " + errors + " as missing.");
    }
}
