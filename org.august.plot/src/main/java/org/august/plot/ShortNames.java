package org.august.plot;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.august.core.explanation.Names;
import org.august.core.report.Subject;

/** Shortens long names and texts in the middle, so that they fit a figure. The limits count visible characters. */
final class ShortNames {
    private static final Pattern GRAPHEME = Pattern.compile("\\X");

    /** These two match what a cut leaves of a word on either side of it, if that is short. */
    private static final Pattern LAST_PART_WORD = Pattern.compile("[ _][^ _]{0,9}$");

    private static final Pattern FIRST_PART_WORD = Pattern.compile("^[^ _]{0,9}[ _]");
    private static final int MOST_FOR_A_COLUMN = 70;
    private static final int MOST_FOR_A_SAMPLE = 40;
    private static final int MOST_FOR_A_JOINT_COLUMN = 60;
    private static final int MOST_FOR_A_HEADING = 400;
    private static final int MOST_FOR_A_PARAGRAPH = 1000;
    private static final int MOST_COLUMNS_IN_A_TITLE = 3;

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

    /** The title of any test of several columns: it names a few, and counts more. */
    static String jointTitle(Subject subject, int columns) {
        Names names = of(subject.names());
        return columns > MOST_COLUMNS_IN_A_TITLE || subject.column().length() > MOST_FOR_A_JOINT_COLUMN
                ? subject.withNames(new Names(columns + " columns together", names.x(), names.y()))
                        .title()
                : subject.title();
    }

    /** One of the columns of a joint test. */
    static String jointColumn(String column) {
        return shorten(column, MOST_FOR_A_JOINT_COLUMN);
    }

    /** The title at the top of a figure, which may be the user's own. */
    static String heading(String title) {
        return shorten(title, MOST_FOR_A_HEADING);
    }

    /** A finding, a notice or other running text. */
    static String paragraph(String text) {
        return shorten(text, MOST_FOR_A_PARAGRAPH);
    }

    /** Keeps the first two thirds and the last third of so many characters, with an ellipsis between them. */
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
