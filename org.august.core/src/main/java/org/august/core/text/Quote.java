package org.august.core.text;

/** Quotes a cell's text in a message, cut short if it is long. */
public final class Quote {
    private static final int LONGEST = 60;

    private Quote() {}

    public static String of(String text) {
        boolean cut = text.codePointCount(0, text.length()) > LONGEST;
        return '"' + (cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "..." : text) + '"';
    }
}
