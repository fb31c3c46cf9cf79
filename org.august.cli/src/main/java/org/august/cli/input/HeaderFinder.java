package org.august.cli.input;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.august.core.text.Amount;
import org.august.core.text.ColumnSurvey;
import org.august.core.text.MissingSpellings;

/** Finds the line of column names, below any title or export details. */
final class HeaderFinder {
    static final int LINES_SEARCHED = 50;

    private final List<Line> lines;
    private final MissingSpellings missing;
    private final int width;
    private final int mostFilled;
    private final int[] numericColumns;

    HeaderFinder(List<Line> lines, MissingSpellings missing) {
        this.lines = lines;
        this.missing = missing;
        width = Delimiters.usualWidth(lines);
        mostFilled = lines.stream()
                .filter(line -> line.cells().size() == width)
                .mapToInt(Line::filled)
                .max()
                .orElse(0);
        numericColumns = IntStream.range(0, width)
                .filter(column -> new ColumnSurvey(Line.column(lines, column), missing).isNumeric())
                .toArray();
    }

    /** The last line that looks like names and has nothing but a preamble above it; else the first line. */
    Line find() {
        for (int i = Math.min(lines.size() - 1, LINES_SEARCHED); i > 0; i--) {
            if (looksLikeNames(lines.get(i)) && isPreamble(lines.subList(0, i), lines.get(i))) {
                return lines.get(i);
            }
        }
        Line first = lines.get(0);
        if (looksLikeData(first)) {
            throw new UnreadableFileException("Line " + first.number() + " looks like data, not column names. Give"
                    + " --no-header if the file has no names, or --header-line " + first.number()
                    + " if these are the names.");
        }
        return first;
    }

    private boolean isPreamble(List<Line> above, Line names) {
        if (above.stream().noneMatch(this::looksLikeData) && above.stream().allMatch(this::isRemark)) {
            return true;
        }
        boolean setApart = names.number() > above.get(above.size() - 1).number() + 1;
        boolean opensTable = looksLikeNames(above.get(0))
                && above.size() > 1
                && above.stream().skip(1).allMatch(this::looksLikeData);
        return setApart
                && !opensTable
                && 2 * above.stream().filter(this::looksLikeData).count() <= above.size();
    }

    private boolean isRemark(Line line) {
        return !isFull(line) || line.cells().size() != width || line.cell(0).startsWith("# ");
    }

    private boolean isFull(Line line) {
        return 2 * line.filled() > mostFilled;
    }

    private boolean looksLikeNames(Line line) {
        return isFull(line) && numbersIn(line) == 0 && 2 * count(line, this::isWord) > numericColumns.length;
    }

    private boolean looksLikeData(Line line) {
        return isFull(line) && numbersIn(line) > 0 && count(line, this::isWord) == 0;
    }

    private long numbersIn(Line line) {
        return count(line, cell -> Amount.of(cell).isNumber());
    }

    private boolean isWord(String cell) {
        return !missing.isMissingNumber(cell) && !Amount.of(cell).isNumber();
    }

    private long count(Line line, Predicate<String> kind) {
        return IntStream.of(numericColumns).mapToObj(line::cell).filter(kind).count();
    }
}
