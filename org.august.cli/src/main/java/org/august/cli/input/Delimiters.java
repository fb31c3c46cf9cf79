package org.august.cli.input;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.august.core.text.Amount;

/** Finds the character between a file's cells. */
final class Delimiters {
    /** For a file of one column: a character that text does not hold. */
    static final char NONE = '\ufffe';

    /** A tie goes to the earlier one: commas occur inside names and numbers far more often than the others. */
    private static final char[] CANDIDATES = {'\t', ';', '|', ','};

    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?\\R");
    private static final int LINES_COMPARED = 200;

    private Delimiters() {}

    /** The candidate that splits the most lines into the same number of cells. */
    static char detect(String head) {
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
        return best;
    }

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
