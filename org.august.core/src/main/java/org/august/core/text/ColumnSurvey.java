package org.august.core.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the first cells of a column show: which kind of value it holds, and how that is written. Not thread-safe.
 *
 * <pre>{@code
 * ColumnSurvey survey = new ColumnSurvey(firstCells, missing).comparedWith(sameColumnOfOtherTable);
 * CellReader reader = survey.reader(conventions, onFirstFault); // unless survey.kind() is TEXT
 * double value = reader.read(cell);
 * }</pre>
 */
public final class ColumnSurvey {
    /** With fewer cells of words than this, or than a tenth of the numbers, the words are slips and not categories. */
    private static final int FEWEST_CATEGORY_CELLS = 5;

    private final MissingSpellings missing;
    private final List<String> cells = new ArrayList<>();
    private final List<String> words = new ArrayList<>();
    private final NumberSurvey numbers = new NumberSurvey();
    private final int distinctWords;
    private final int distinctNumbers;
    private final int distinctLimits;
    /** The survey of this column alone, if this one includes another column's cells. */
    private final @Nullable ColumnSurvey alone;

    private @Nullable CellKind kind;

    /** Surveys the cells, which have no space around them. */
    public ColumnSurvey(Iterable<String> cells, MissingSpellings missing) {
        this(cells, missing, null);
    }

    private ColumnSurvey(Iterable<String> texts, MissingSpellings missing, @Nullable ColumnSurvey alone) {
        this.missing = missing;
        this.alone = alone;
        Set<String> measured = new HashSet<>();
        Set<String> limits = new HashSet<>();
        for (String text : texts) {
            if (missing.isMissingNumber(text)) {
                continue;
            }
            cells.add(text);
            Limit limit = Limit.of(text);
            if (limit != null) {
                limits.add(text);
                numbers.add(limit.bound());
            } else if (numbers.add(text)) {
                measured.add(text);
            } else {
                words.add(text);
            }
        }
        distinctWords = new HashSet<>(words).size();
        distinctNumbers = measured.size();
        distinctLimits = limits.size();
    }

    /** Adds the cells of the column that this one is compared with, so that both get the same kind. */
    public ColumnSurvey comparedWith(ColumnSurvey other) {
        return new ColumnSurvey(
                Stream.concat(cells.stream(), other.cells.stream()).toList(), missing, alone != null ? alone : this);
    }

    /**
     * Whether the column holds anything but plain numbers and missing values. A word that recurs, such as "pending",
     * does not turn numbers into text, unless there are as many different words as numbers, as in "f", "r" and "4".
     */
    public boolean isText() {
        boolean codes = distinctWords >= distinctNumbers
                && words.size() >= Math.max(FEWEST_CATEGORY_CELLS, numbers.count() / 10);
        boolean bands = distinctNumbers == 0 && distinctLimits > 0 && distinctLimits + distinctWords > 1;
        return distinctWords > numbers.count() || codes || bands;
    }

    /** Whether every cell is missing. */
    public boolean isEmpty() {
        return cells.isEmpty();
    }

    /** Whether there are numbers, and no more different words than those. */
    public boolean isNumeric() {
        return numbers.count() > 0 && distinctWords <= numbers.count();
    }

    /** What the column holds. One with only missing values holds numbers. */
    public CellKind kind() {
        if (kind == null) {
            kind = isText() ? kindOfWords() : CellKind.NUMBER;
        }
        return kind;
    }

    private CellKind kindOfWords() {
        if (BooleanReader.readsAll(new HashSet<>(cells))) {
            return CellKind.BOOLEAN;
        }
        if (words.stream().noneMatch(ColumnSurvey::hasDigit)) {
            return CellKind.TEXT;
        }
        DateSurvey dates = new DateSurvey(words);
        if (prevails(dates.count(), cell -> WrittenDate.of(cell) != null)) {
            return dates.kind();
        }
        TimeSurvey times = new TimeSurvey(words);
        if (prevails(times.count(), TimeSurvey::reads)) {
            return times.isDuration() ? CellKind.DURATION : CellKind.TIME;
        }
        return unitWord().isEmpty() ? CellKind.TEXT : CellKind.NUMBER;
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(c -> c >= '0' && c <= '9');
    }

    /**
     * Whether the cells of one kind make the column of that kind. They must have more different values than the other
     * cells: "1 day" beside "never" and "always" is a category.
     */
    private boolean prevails(int count, Predicate<String> isOfKind) {
        if (count == 0 || count == cells.size()) {
            return count > 0;
        }
        Set<String> distinct = new HashSet<>(words);
        long ofKind = distinct.stream().filter(isOfKind).count();
        return ofKind > distinct.size() - ofKind;
    }

    /** The unit that follows every number, such as "kg"; empty if there is none. */
    private String unitWord() {
        if (!isText() || words.size() < cells.size()) {
            return "";
        }
        String unit = UnitWords.of(words.get(0));
        return !unit.isEmpty()
                        && words.stream().allMatch(word -> UnitWords.of(word).equals(unit))
                ? unit
                : "";
    }

    /** Starts to read a column of any kind but text. Text is read as numbers, so that its first word is reported. */
    public CellReader reader(Conventions conventions, BiConsumer<Fault, String> onFirstFault) {
        return switch (kind()) {
            case NUMBER, TEXT -> new NumberReader(conventions, unitWord(), missing, onFirstFault);
            case DATE, DATE_TIME, ZONED_DATE_TIME -> dateReader(conventions, onFirstFault);
            case TIME, DURATION -> new TimeReader(new TimeSurvey(words), missing, onFirstFault);
            case BOOLEAN -> new BooleanReader(missing, onFirstFault);
        };
    }

    /** Starts to read the column as plain numbers, whatever its kind. */
    public CellReader numberReader(Conventions conventions, BiConsumer<Fault, String> onFirstFault) {
        return new NumberReader(conventions, "", missing, onFirstFault);
    }

    private CellReader dateReader(Conventions conventions, BiConsumer<Fault, String> onFirstFault) {
        DateOrder own = conventions.chosenOrder() != null
                ? conventions.chosenOrder()
                : (alone != null ? alone : this).provenOrder();
        boolean zoned = kind() == CellKind.ZONED_DATE_TIME;
        if (own != null) {
            return new DateReader(own, false, zoned, missing, onFirstFault);
        }
        DateOrder borrowed = conventions.usualOrder() != null ? conventions.usualOrder() : provenOrder();
        return new DateReader(borrowed, borrowed != null, zoned, missing, onFirstFault);
    }

    private @Nullable DateOrder provenOrder() {
        boolean dated = kind() == CellKind.DATE || kind() == CellKind.DATE_TIME || kind() == CellKind.ZONED_DATE_TIME;
        return dated ? new DateSurvey(words).provenOrder() : null;
    }

    /** The order of a table's dates, if all the columns that prove one agree; else null. */
    public static @Nullable DateOrder usualOrder(Collection<ColumnSurvey> table) {
        List<DateOrder> proven = table.stream()
                .map(ColumnSurvey::provenOrder)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return proven.size() == 1 ? proven.get(0) : null;
    }

    /** The decimal mark of a table's numbers, if all the columns that prove one agree; else null. */
    public static @Nullable DecimalMark usualMark(Collection<ColumnSurvey> table) {
        List<DecimalMark> proven = table.stream()
                .filter(ColumnSurvey::isNumeric)
                .map(survey -> survey.numbers.provenMark())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return proven.size() == 1 ? proven.get(0) : null;
    }

    /** The decimal mark that this column's cells prove, or else the given one, which is usual in its table. */
    public @Nullable DecimalMark markOr(@Nullable DecimalMark usualMark) {
        if (alone != null) {
            return alone.markOr(usualMark);
        }
        NumberSurvey evidence = numbers;
        String unit = numbers.count() == 0 ? unitWord() : "";
        if (!unit.isEmpty()) {
            evidence = new NumberSurvey();
            for (String word : words) {
                evidence.add(UnitWords.without(unit, word));
            }
        }
        DecimalMark proven = evidence.provenMark();
        return proven != null ? proven : usualMark;
    }

    /** Whether every number looks like 1.234 (or 1,234): three fixed decimals, if that is the decimal mark. */
    public boolean hasThreeDecimals(DecimalMark mark) {
        return (alone != null ? alone : this).numbers.hasThreeDecimals(mark);
    }
}
