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
        if (numericColumns.length == 0 && (width < 3 || first.cells().size() != width - 1)) {
            // Without numbers, only its shape tells a title from names. One cell too few may be R's header.
            return lines.stream()
                    .limit(LINES_SEARCHED)
                    .filter(line -> isFull(line) && !line.cell(0).startsWith("# "))
                    .findFirst()
                    .orElse(first);
        }
        if (looksLikeData(first)) {
            throw new UnreadableFileException("Line " + first.number() + " looks like data, not column names. Give"
                    + " --no-header if the file has no names, or --header-line " + first.number()
                    + " if these are the names.");
        }
        return first;
    }

    /** Whether the lines above are all remarks, or are export details that an empty line sets apart from the table. */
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

    /** Whether a line fills over half as many cells as the fullest row, which a title does not. */
    private boolean isFull(Line line) {
        return 2 * line.filled() > mostFilled;
    }

    private boolean looksLikeNames(Line line) {
        return isFull(line)
                && (numbersIn(line) == 0 ? 2 * count(line, this::isWord) > numericColumns.length : namesYears(line));
    }

    /** Whether a line's numbers are two or more years in order, above values that are not years. */
    boolean namesYears(Line line) {
        int[] columns = IntStream.range(0, line.cells().size())
                .filter(column -> Amount.of(line.cell(column)).isNumber())
                .toArray();
        List<String> years = IntStream.of(columns).mapToObj(line::cell).toList();
        if (years.size() < 2 || !years.stream().allMatch(HeaderFinder::isYear)) {
            return false;
        }
        int direction = Integer.signum(years.get(1).compareTo(years.get(0)));
        for (int i = 1; i < years.size(); i++) {
            if (direction * years.get(i).compareTo(years.get(i - 1)) <= 0) {
                return false;
            }
        }
        List<String> below = lines.stream()
                .filter(other -> other.number() > line.number())
                .flatMap(other -> IntStream.of(columns).mapToObj(other::cell))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return 10 * below.stream().filter(HeaderFinder::isYear).count() < below.size();
    }

    private static boolean isYear(String cell) {
        return cell.length() == 4
                && cell.chars().allMatch(Character::isDigit)
                && cell.compareTo("1800") >= 0
                && cell.compareTo("2100") <= 0;
    }

    private boolean looksLikeData(Line line) {
        return isFull(line) && numbersIn(line) > 0 && count(line, this::isWord) == 0 && !namesYears(line);
    }

    private long numbersIn(Line line) {
        return count(line, cell -> Amount.of(cell).isNumber());
    }

    private boolean isWord(String cell) {
        return !missing.isMissingNumber(cell) && !Amount.of(cell).isNumber();
    }

    /** Counts the cells of a kind in the columns that hold numbers. */
    private long count(Line line, Predicate<String> kind) {
        return IntStream.of(numericColumns).mapToObj(line::cell).filter(kind).count();
    }
}
