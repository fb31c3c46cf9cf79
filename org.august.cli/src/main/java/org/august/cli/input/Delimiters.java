package org.august.cli.input;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.august.core.text.Amount;
import org.august.core.text.CellKind;
import org.august.core.text.ColumnSurvey;
import org.august.core.text.MissingSpellings;

/** Finds the character between a file's cells. */
final class Delimiters {
    /** For a file of one column: a character that text does not hold. */
    static final char NONE = '\ufffe';

    /** For a file whose columns are aligned with any number of spaces and tabs: another such character. */
    static final char RUN_OF_SPACES = '\ufdd0';

    /** A tie goes to the earlier one: commas occur inside names and numbers far more often than the others. */
    private static final char[] CANDIDATES = {'\t', ';', '|', ','};

    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?\\R");
    private static final int LINES_COMPARED = 200;

    private Delimiters() {}

    /** The candidate that splits the most lines into the same number of cells. */
    static char detect(String head, MissingSpellings missing) {
        Matcher hint = EXCEL_HINT.matcher(head);
        if (hint.lookingAt()) {
            return hint.group(1).charAt(0);
        }
        char best = NONE;
        long mostLines = 0;
        for (char candidate : CANDIDATES) {
            long lines = regularLines(Line.split(head, candidate));
            if (lines > mostLines) {
                best = candidate;
                mostLines = lines;
            }
        }
        // A comma in the rows but not in the first line may be a decimal comma between spaces.
        boolean undecided = best == NONE
                || (best == ',' && head.stripLeading().lines().limit(1).noneMatch(line -> line.contains(",")));
        if (undecided && head.indexOf(' ') >= 0) {
            char spaces = spaces(head, false);
            List<Line> lines = Line.split(head, spaces);
            if (regularLines(lines) > mostLines && isTable(lines, best, missing) && !isOneColumn(head, missing)) {
                return spaces;
            }
        }
        return best;
    }

    /**
     * Single spaces, two of which enclose an empty cell; or runs of them, if that splits more lines alike. A tie goes to
     * the one with fewer empty cells, unless the user has chosen the space as the delimiter.
     */
    static char spaces(String head, boolean chosen) {
        List<Line> single = Line.split(head, ' ');
        List<Line> runs = Line.split(head, RUN_OF_SPACES);
        long gain = regularLines(runs) - regularLines(single);
        return gain > 0 || (gain == 0 && !chosen && usualWidth(runs) < usualWidth(single)) ? RUN_OF_SPACES : ' ';
    }

    /**
     * Whether lines that were split at spaces make a table. Names and sentences hold spaces too, so nine lines in ten
     * must split alike, and give names or numbers.
     *
     * @param rival the delimiter that would be taken otherwise
     */
    private static boolean isTable(List<Line> lines, char rival, MissingSpellings missing) {
        int width = usualWidth(lines);
        List<Line> body =
                lines.stream().dropWhile(line -> line.cells().size() != width).toList();
        if (10 * body.stream().filter(line -> line.cells().size() == width).count() < 9L * body.size()) {
            return false;
        }
        boolean hasNumbers = IntStream.range(0, width)
                .anyMatch(column -> new ColumnSurvey(Line.column(body, column), missing).isNumeric());
        if (rival != NONE) {
            return hasNumbers && body.get(0).cells().stream().noneMatch(cell -> cell.indexOf(rival) >= 0);
        }
        return hasNumbers || lines.get(0).cells().size() >= Math.max(2, width - 1);
    }

    /** Whether the spaces lie inside the values of a single column, as in 1 234 or 2024-01-31 12:00. */
    private static boolean isOneColumn(String head, MissingSpellings missing) {
        List<String> cells =
                Line.column(Line.split(head, NONE), 0).stream().skip(1).toList();
        ColumnSurvey survey = new ColumnSurvey(cells, missing);
        if (survey.isText()) {
            return survey.kind() != CellKind.TEXT;
        }
        long others = cells.stream()
                .filter(cell ->
                        !missing.isMissingNumber(cell) && !Amount.of(cell).isNumber())
                .count();
        return survey.isNumeric() && others <= 1 + cells.size() / 100;
    }

    /** How many of the first lines have the usual number of cells; 0 if the delimiter does not really split them. */
    private static long regularLines(List<Line> all) {
        List<Line> lines = all.subList(0, Math.min(all.size(), LINES_COMPARED));
        int width = usualWidth(lines);
        if (width < 2 || isOneColumnOfNumbers(lines)) {
            return 0;
        }
        return lines.stream().filter(line -> line.cells().size() == width).count();
    }

    /** Under a single name, lines such as 1,5 are decimal commas or thousands, not two cells. */
    private static boolean isOneColumnOfNumbers(List<Line> lines) {
        return lines.stream()
                .filter(line -> line.cells().size() > 1)
                .findFirst()
                .filter(first -> first.number() > lines.get(0).number())
                .filter(first -> Amount.of(String.join(",", first.cells())).isNumber())
                .isPresent();
    }

    /** The most frequent number of cells; of equally frequent ones, the largest. */
    static int usualWidth(List<Line> lines) {
        return lines.stream()
                .collect(Collectors.groupingBy(line -> line.cells().size(), Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }
}
