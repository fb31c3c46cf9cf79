package org.august.plot;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.august.core.explanation.Names;
import org.august.core.report.Subject;

/** Shortens long names in the middle, so that a sentence that repeats them still fits a figure. */
final class ShortNames {
    private static final Pattern GRAPHEME = Pattern.compile("\\X");
    private static final Pattern LAST_PART_WORD = Pattern.compile("[ _][^ _]{0,9}$");
    private static final Pattern FIRST_PART_WORD = Pattern.compile("^[^ _]{0,9}[ _]");
    private static final int MOST_FOR_A_COLUMN = 70;
    private static final int MOST_FOR_A_SAMPLE = 40;

    private ShortNames() {}

    static Names of(Names names) {
        String x = shorten(names.x(), MOST_FOR_A_SAMPLE);
        String y = shorten(names.y(), MOST_FOR_A_SAMPLE);
        String column = shorten(names.column(), MOST_FOR_A_COLUMN);
        return x.equals(y) ? new Names(column, x + " (first)", y + " (second)") : new Names(column, x, y);
    }

    /** A subject's title, made of its short names. */
    static String title(Subject subject) {
        return subject.withNames(of(subject.names())).title();
    }

    static String shorten(String name, int most) {
        if (name.length() <= most) {
            return name;
        }
        List<String> graphemes =
                GRAPHEME.matcher(name).results().map(MatchResult::group).toList();
        if (graphemes.size() <= most) {
            return name;
        }
        String head = String.join("", graphemes.subList(0, most - most / 3));
        String tail = String.join("", graphemes.subList(graphemes.size() - most / 3, graphemes.size()));
        return LAST_PART_WORD.matcher(head).replaceFirst("") + "…"
                + FIRST_PART_WORD.matcher(tail).replaceFirst("");
    }
}
