package org.august.core.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The spellings of a missing value, in any letter case, and a spreadsheet's errors. */
public final class MissingSpellings {
    private static final Set<String> ANYWHERE =
            Set.of("", "na", "n/a", "n.a.", "#n/a", "#na", "<na>", "nan", "null", "(null)", "#null!", "\\n", "?", ".");

    /** These can be the name of a group, such as a treatment "None". */
    private static final Set<String> AMONG_NUMBERS =
            Set.of("none", "nil", "missing", "-nan", "-", "--", "---", "..", "\u2013", "\u2014");

    public static final MissingSpellings USUAL = new MissingSpellings(List.of());

    private final Set<String> declared;

    /** Knows the usual spellings, and those that the user has declared. */
    public MissingSpellings(List<String> declared) {
        this.declared = declared.stream().map(word -> fold(word.strip())).collect(Collectors.toSet());
    }

    public boolean isMissingLabel(String text) {
        String folded = fold(text);
        return ANYWHERE.contains(folded) || declared.contains(folded) || SpreadsheetErrors.isError(text);
    }

    public boolean isMissingNumber(String text) {
        return isMissingLabel(text) || AMONG_NUMBERS.contains(fold(text));
    }

    boolean hasDeclared() {
        return !declared.isEmpty();
    }

    /** The codes such as -999 that the user has declared, so that -999.0 is missing too. */
    double[] codes(DecimalMark mark) {
        return declared.stream()
                .mapToDouble(mark::parse)
                .filter(code -> !Double.isNaN(code))
                .toArray();
    }

    private static String fold(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
