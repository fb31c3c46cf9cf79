package org.august.core.setup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.august.core.naming.Quoting;
import org.august.core.text.CellReader;
import org.august.core.text.ColumnSurvey;
import org.august.core.text.Conventions;
import org.august.core.text.DecimalMark;
import org.august.core.text.Fault;
import org.august.core.text.LabelReader;
import org.august.core.text.MissingSpellings;
import org.august.core.text.Quote;
import org.jspecify.annotations.Nullable;

/** The text columns of one table, read as numbers or as group names by the rules that the command line has for files. */
public final class TextColumns {
    /** So many first rows decide whether a column holds numbers. A later cell that is none is reported. */
    public static final int ROWS_SURVEYED = 1_000;

    private static final int MOST_NOTES = 10;

    private final Map<String, ColumnSurvey> surveys = new HashMap<>();
    private final @Nullable DecimalMark usualMark;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, LabelReader> groupColumns = new HashMap<>();

    /** Surveys the cells in the first rows of each text column, by the column's name. */
    public TextColumns(Map<String, List<String>> firstCells) {
        firstCells.forEach((name, cells) -> surveys.put(
                name, new ColumnSurvey(cells.stream().map(String::strip).toList(), MissingSpellings.USUAL)));
        usualMark = ColumnSurvey.usualMark(surveys.values());
    }

    /** Returns what a column was found to hold, or its profile as it is if it is not one of the text columns. */
    public ColumnProfile surveyed(ColumnProfile column) {
        ColumnSurvey survey = surveys.get(column.name());
        return survey == null
                ? column
                : column.with(survey.isText() ? ColumnProfile.Content.WORDS : ColumnProfile.Content.NUMBERS);
    }

    /**
     * Starts to read a column as numbers.
     *
     * @param location says where the current row is
     * @param onFirstFault hears of the first cell that is not a number, with the remedy
     */
    public CellReader numbers(String column, Supplier<String> location, Consumer<String> onFirstFault) {
        ColumnSurvey survey = Objects.requireNonNull(surveys.get(column), column);
        DecimalMark mark = survey.markOr(usualMark);
        if (mark == null && survey.hasThreeDecimals(DecimalMark.POINT)) {
            mark = DecimalMark.POINT;
            notes.add("The text in " + Quote.of(column) + " was read as numbers with three decimals. If its point"
                    + " separates thousands, convert it with a String to Number node.");
        }
        return survey.numberReader(
                new Conventions(mark, null, null, false),
                (fault, cell) -> onFirstFault.accept(
                        "At " + location.get() + ", " + fault.describe(cell, column) + " " + remedy(fault)));
    }

    private static String remedy(Fault fault) {
        return fault == Fault.AMBIGUOUS_MARK
                ? "Convert the column with a String to Number node, where you can choose."
                : fault.remedy();
    }

    /** Starts to read a column as group names. The requested groups are never taken for missing values. */
    public LabelReader groups(String column, Collection<String> requested) {
        return groupColumns.computeIfAbsent(
                column, name -> new LabelReader(MissingSpellings.USUAL, requested, notes::add));
    }

    /** What the user should know about how the text was read. Complete after the last row. */
    public List<String> notes() {
        List<String> all = new ArrayList<>(notes.stream().limit(MOST_NOTES).toList());
        groupColumns.forEach((column, labels) -> {
            if (!labels.missingWords().isEmpty()) {
                all.add("Read as missing in the group column " + Quote.of(column) + ": "
                        + Quoting.list(labels.missingWords()) + ". If that is a group, switch off "
                        + Quoting.quote(ColumnSelection.READ_TEXT) + " in the dialog.");
            }
        });
        return all;
    }
}
