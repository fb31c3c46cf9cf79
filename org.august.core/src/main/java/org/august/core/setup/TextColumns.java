package org.august.core.setup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.august.core.comparison.Comparison;
import org.august.core.naming.Quoting;
import org.august.core.text.CellReader;
import org.august.core.text.Censoring;
import org.august.core.text.ColumnSurvey;
import org.august.core.text.Conventions;
import org.august.core.text.DecimalMark;
import org.august.core.text.Fault;
import org.august.core.text.LabelReader;
import org.august.core.text.MissingSpellings;

/**
 * The text columns of a run's one or two tables, read by the rules that the command line has for files. A column and its
 * namesake in the other table are taken to hold the same kind of values.
 */
public final class TextColumns {
    /** So many first rows decide what a column holds. A later cell of another kind is reported. */
    public static final int ROWS_SURVEYED = 1_000;

    private static final int MOST_NOTES = 10;

    /** A column of one of the tables. */
    public record Column(int table, int position, String name) {}

    /** Hears what the reading finds out about a column that is to be tested. */
    @FunctionalInterface
    public interface Listener {
        /** The column cannot be tested. The reason includes the remedy. */
        void skip(Column column, String reason);

        /** The column has values such as "&lt;0.5" or "&gt;100", which were read as infinite. One may be empty. */
        default void limits(Column column, String lower, String upper) {}

        /** Tells a comparison of both. */
        static Listener of(Comparison comparison) {
            return new Listener() {
                @Override
                public void skip(Column column, String reason) {
                    comparison.skipColumn(column.table(), column.position(), reason);
                }

                @Override
                public void limits(Column column, String lower, String upper) {
                    comparison.nameLimits(column.table(), column.position(), lower, upper);
                }
            };
        }
    }

    private final List<Map<String, ColumnSurvey>> surveys = new ArrayList<>();
    private final List<Conventions> conventions = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<Column, CellReader> values = new LinkedHashMap<>();
    private final Map<Column, Censoring> censorings = new LinkedHashMap<>();
    private final Map<Column, LabelReader> labels = new LinkedHashMap<>();

    /**
     * Surveys the columns.
     *
     * @param firstCells for each table, the cells in the first rows of each text column, by the column's name
     * @param ranksLimits whether the analysis can use a value such as "&lt;0.5"
     */
    public TextColumns(List<Map<String, List<String>>> firstCells, boolean ranksLimits) {
        List<Map<String, ColumnSurvey>> alone =
                firstCells.stream().map(TextColumns::survey).toList();
        for (int table = 0; table < alone.size(); table++) {
            Map<String, ColumnSurvey> own = new HashMap<>(alone.get(table));
            conventions.add(new Conventions(
                    ColumnSurvey.usualMark(own.values()), null, ColumnSurvey.usualOrder(own.values()), ranksLimits));
            if (alone.size() == 2) {
                alone.get(1 - table)
                        .forEach((name, other) ->
                                own.computeIfPresent(name, (same, survey) -> survey.comparedWith(other)));
            }
            surveys.add(own);
        }
    }

    private static Map<String, ColumnSurvey> survey(Map<String, List<String>> cellsByName) {
        Map<String, ColumnSurvey> surveys = new HashMap<>();
        cellsByName.forEach((name, cells) -> surveys.put(name, survey(cells)));
        return surveys;
    }

    static ColumnSurvey survey(List<String> cells) {
        return new ColumnSurvey(cells.stream().map(String::strip).toList(), MissingSpellings.USUAL);
    }

    /** Returns what a column was found to hold, or its profile as it is if it is not one of the text columns. */
    public ColumnProfile surveyed(int table, ColumnProfile column) {
        ColumnSurvey survey = surveys.get(table).get(column.name());
        return survey == null ? column : column.with(ColumnProfile.Content.of(survey.kind()));
    }

    /**
     * Starts to read a column as numbers, dates or whatever else it was found to hold.
     *
     * @param location says where the current row is
     */
    public CellReader values(Column column, Supplier<String> location, Listener listener) {
        ColumnSurvey survey = Objects.requireNonNull(surveys.get(column.table()).get(column.name()));
        Conventions usual = conventions.get(column.table());
        DecimalMark mark = survey.markOr(usual.decimalMark());
        if (mark == null && survey.hasThreeDecimals(DecimalMark.POINT)) {
            mark = DecimalMark.POINT;
            notes.add("The text in " + Quoting.cell(column.name()) + " was read as numbers with three decimals. If its"
                    + " point separates thousands, convert it with a String to Number node.");
        }
        CellReader reader = survey.reader(
                new Conventions(mark, null, usual.usualOrder(), usual.ranksLimits()),
                (fault, cell) -> listener.skip(
                        column,
                        "At " + location.get() + ", " + fault.describe(cell, column.name()) + " " + remedy(fault)));
        values.put(column, reader);
        censorings.put(column, reader.censoring());
        return reader;
    }

    /** Starts to watch a column that is not text, as its values may conflict with a limit in a column that is. */
    public DoubleConsumer watch(Column column) {
        return censorings.computeIfAbsent(column, unwatched -> new Censoring())::addMeasured;
    }

    private static String remedy(Fault fault) {
        return switch (fault) {
            case AMBIGUOUS_MARK -> "Convert the column with a String to Number node, where you can choose.";
            case AMBIGUOUS_DATE -> "Convert the column with a String to Date&Time node, where you can choose.";
            default -> fault.remedy();
        };
    }

    /** Starts to read a column as names of groups or categories. The requested ones are never taken for missing. */
    public LabelReader labels(Column column, Collection<String> requested) {
        return labels.computeIfAbsent(column, unread -> new LabelReader(MissingSpellings.USUAL, requested, notes::add));
    }

    /**
     * Checks the values beyond a limit, once all rows have been read.
     *
     * @param tested the names of the tests' columns, which are "a vs b" for two of different names
     */
    public void finish(List<String> tested, Listener listener) {
        Map<String, List<Column>> compared = censorings.keySet().stream()
                .collect(Collectors.groupingBy(
                        column -> testOf(column.name(), tested), LinkedHashMap::new, Collectors.toList()));
        for (List<Column> columns : compared.values()) {
            Column first = columns.get(0);
            Censoring censoring = Censoring.of(columns.stream()
                    .map(column -> Objects.requireNonNull(censorings.get(column)))
                    .toList());
            censoring.conflict(first.name()).ifPresent(reason -> listener.skip(first, reason));
            censoring.note(first.name()).ifPresent(note -> {
                notes.add(note);
                listener.limits(first, censoring.lowerLimit(), censoring.upperLimit());
            });
        }
        values.forEach((column, reader) -> notes.addAll(reader.notes(column.name())));
        labels.forEach((column, reader) -> notes.addAll(reader.notes(column.name())));
        noteLookalikes(tested);
    }

    /** A category that one sample spells "Web" and the other "web" would pass for a difference between them. */
    private void noteLookalikes(List<String> tested) {
        Map<String, LabelReader> firstOfTest = new HashMap<>();
        labels.forEach((column, reader) -> {
            LabelReader first = firstOfTest.putIfAbsent(testOf(column.name(), tested), reader);
            if (first != null) {
                first.lookalikeIn(reader)
                        .ifPresent(note -> notes.add("Column " + Quoting.cell(column.name()) + ": " + note));
            }
        });
    }

    /** Columns of different names are compared only where there is a single test. */
    private static String testOf(String column, List<String> tested) {
        String first = tested.get(0);
        return first.startsWith(column + " vs ") || first.endsWith(" vs " + column) ? first : column;
    }

    /**
     * What the user should know about how the text was read. Complete after {@link #finish}.
     *
     * @param keyColumns for each column that names groups, units or segments, its role, such as "group column"
     */
    public List<String> notes(Map<String, String> keyColumns) {
        List<String> all = new ArrayList<>();
        labels.forEach((column, reader) -> {
            String role = keyColumns.get(column.name());
            if (role != null && !reader.missingWords().isEmpty()) {
                all.add("Read as missing in the " + role + " " + Quoting.cell(column.name()) + ": "
                        + Quoting.list(reader.missingWords()) + ". If that is a name, switch off "
                        + Quoting.quote(ColumnSelection.READ_TEXT) + " in the dialog's advanced settings.");
            }
        });
        notes.stream().limit(MOST_NOTES).forEach(all::add);
        if (notes.size() > MOST_NOTES) {
            all.add((notes.size() - MOST_NOTES) + " more notes on how text was read are left out.");
        }
        return all;
    }
}
