package org.august.core.setup;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.august.core.comparison.InputColumn;
import org.august.core.comparison.InputColumn.Kind;
import org.august.core.naming.NaturalOrder;
import org.august.core.text.CellKind;
import org.august.core.text.LabelReader;
import org.august.core.text.MissingSpellings;

/**
 * What is known of a column without reading its rows.
 *
 * @param name its name
 * @param content what its cells hold
 * @param knownValues values that occur in it, in the order of groups: all of them if {@code allValuesKnown}, else at
 *     most the lowest and the highest
 * @param allValuesKnown whether there are no values but the known ones
 */
public record ColumnProfile(String name, Content content, List<String> knownValues, boolean allValuesKnown) {
    /** What the cells of a column hold. */
    public enum Content {
        BOOLEANS(Kind.BOOLEAN),
        WHOLE_NUMBERS(Kind.NUMBER),
        NUMBERS(Kind.NUMBER),
        DATES(Kind.DATE),
        DATE_TIMES(Kind.DATE_TIME),
        ZONED_DATE_TIMES(Kind.ZONED_DATE_TIME),
        TIMES(Kind.TIME),
        DURATIONS(Kind.DURATION),
        /** Text that is not read as anything else. */
        WORDS(Kind.CATEGORY),
        /** Text whose first rows will show what it holds. Until then it is taken for numbers. */
        UNSEEN_TEXT(Kind.NUMBER),
        OTHER(Kind.OTHER);

        private final Kind kind;

        Content(Kind kind) {
            this.kind = kind;
        }

        static Content of(CellKind cells) {
            return switch (cells) {
                case NUMBER -> NUMBERS;
                case DATE -> DATES;
                case DATE_TIME -> DATE_TIMES;
                case ZONED_DATE_TIME -> ZONED_DATE_TIMES;
                case TIME -> TIMES;
                case DURATION -> DURATIONS;
                case BOOLEAN -> BOOLEANS;
                case TEXT -> WORDS;
            };
        }
    }

    /** Such as "id", "order_id" and "customerID". An empty name matches too, as R writes its row names without one. */
    private static final Pattern IDENTIFIER =
            Pattern.compile("(?i:(.*[ _.-])?(id|key|index|row|rowid|uuid))|.*[a-z]I[dD]|");

    private static final Pattern GROUP =
            Pattern.compile("(?i)(.*[ _.-])?(group|class|label|treatment|variant|arm|cohort|condition|segment|dose)");

    /** The names that KNIME's aggregating nodes, SQL, Spark and R give to a count of rows. */
    private static final Pattern ROW_COUNT = Pattern.compile("(?i)count\\*?(\\(.*\\))?|occurrence_count|freq");

    /** Puts the values in order. */
    public ColumnProfile {
        knownValues = NaturalOrder.sorted(knownValues);
    }

    /** A column of which nothing is known but its type. */
    public static ColumnProfile of(String name, Content content) {
        return new ColumnProfile(name, content, List.of(), false);
    }

    /** A column of numbers that reach from the lowest to the highest. Whole numbers at most 1 apart leave no others. */
    public static ColumnProfile ofRange(String name, Number lowest, Number highest) {
        boolean whole = lowest instanceof Long;
        return new ColumnProfile(
                name,
                whole ? Content.WHOLE_NUMBERS : Content.NUMBERS,
                List.of(lowest.toString(), highest.toString()),
                whole && highest.doubleValue() - lowest.doubleValue() <= 1);
    }

    /**
     * A column of text.
     *
     * @param values all its distinct values, or none if they are not known
     * @param interpreted whether its cells are read by the rules for text, under which "NA" is missing and "1.5" a number
     */
    public static ColumnProfile ofText(String name, List<String> values, boolean interpreted) {
        if (values.isEmpty()) {
            return of(name, interpreted ? Content.UNSEEN_TEXT : Content.WORDS);
        }
        if (!interpreted) {
            return new ColumnProfile(name, Content.WORDS, values, true);
        }
        LabelReader labels = new LabelReader(MissingSpellings.USUAL, List.of(), note -> {});

        return new ColumnProfile(
                name,
                Content.of(TextColumns.survey(values).kind()),
                values.stream().map(labels::read).filter(Objects::nonNull).toList(),
                true);
    }

    /** The same column, found to hold something else. */
    public ColumnProfile with(Content found) {
        return new ColumnProfile(name, found, knownValues, allValuesKnown);
    }

    /** Whether it holds numbers, or may turn out to. */
    public boolean mayHoldNumbers() {
        return holdsNumbers() || content == Content.UNSEEN_TEXT;
    }

    /** The column as a layout needs to know it. */
    public InputColumn toInputColumn() {
        return new InputColumn(name, content.kind);
    }

    boolean holdsNumbers() {
        return content == Content.NUMBERS || content == Content.WHOLE_NUMBERS;
    }

    boolean isNamedLikeIdentifier() {
        return IDENTIFIER.matcher(name).matches();
    }

    boolean isNamedLikeGroup() {
        return GROUP.matcher(name).matches();
    }

    boolean looksLikeRowCount() {
        return mayHoldNumbers() && ROW_COUNT.matcher(name).matches();
    }
}
