package org.august.core.naming;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Puts the user's names and cells into messages. */
public final class Quoting {

    private static final int MOST_LISTED = 10;
    private static final int LONGEST_CELL = 60;

    private Quoting() {}

    /** Returns the name in double quotes. */
    public static String quote(String name) {
        return '"' + name + '"';
    }

    /** Returns a cell's text in double quotes, cut short if it is long. */
    public static String cell(String text) {
        boolean cut = text.codePointCount(0, text.length()) > LONGEST_CELL;
        return quote(cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_CELL)) + "..." : text);
    }

    /** Joins one or more words as they are, such as "a, b and c". */
    public static String joined(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }

    /** Quotes the first ten names, and counts the others. */
    public static String list(Collection<String> names) {
        return list(names, MOST_LISTED);
    }

    /** Quotes the first {@code most} names, and counts the others. */
    public static String list(Collection<String> names, int most) {
        String first = names.stream().limit(most).map(Quoting::quote).collect(Collectors.joining(", "));
        return names.size() > most ? first + " and " + (names.size() - most) + " more" : first;
    }
}
