package org.august.core.comparison;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.august.core.InvalidInputException;
import org.august.core.data.Role;
import org.august.core.data.Scale;
import org.august.core.layout.Arrangement;
import org.august.core.layout.ColumnChoice;
import org.august.core.layout.GroupedRows;
import org.august.core.layout.MatchedColumns;
import org.august.core.layout.NamedColumns;
import org.august.core.layout.TableSchema;
import org.jspecify.annotations.Nullable;

/**
 * Where the samples are in one or two tables, by column name. Immutable. Nothing is checked before {@link #plan}, where
 * a name that is still null or empty gives a message that asks for it.
 */
public final class Layout {

    private final Arrangement arrangement;
    private final ColumnChoice choice;

    private Layout(Arrangement arrangement, ColumnChoice choice) {
        this.arrangement = arrangement;
        this.choice = choice;
    }

    private Layout(Arrangement arrangement) {
        this(arrangement, ColumnChoice.DEFAULT);
    }

    /** The samples are two columns of one table. */
    public static Layout twoColumns(@Nullable String x, @Nullable String y) {
        return twoColumns(List.of(orEmpty(x)), List.of(orEmpty(y)));
    }

    /** The samples are two lists of columns of one table, paired by position. */
    public static Layout twoColumns(List<String> x, List<String> y) {
        return new Layout(new NamedColumns(1, List.copyOf(x), List.copyOf(y)));
    }

    /** The samples are two tables, whose columns are matched by name. Those in only one are reported and left out. */
    public static Layout twoTables() {
        return new Layout(new MatchedColumns());
    }

    /** The samples are a column of the first table and a column of the second. */
    public static Layout twoTables(@Nullable String x, @Nullable String y) {
        return new Layout(new NamedColumns(2, List.of(orEmpty(x)), List.of(orEmpty(y))));
    }

    /** The samples are groups of the rows of one table. */
    public static Layout grouped(@Nullable String groupColumn, Grouping grouping) {
        return new Layout(new GroupedRows(
                orEmpty(groupColumn), requireNonNull(grouping, "grouping").rule()));
    }

    /**
     * Tests these columns rather than every one that can be. The group and count columns are never tested. Layouts that name
     * their own columns ignore this.
     */
    public Layout withColumns(List<String> columns) {
        return new Layout(arrangement, choice.withColumns(List.copyOf(columns)));
    }

    /**
     * Leaves these columns out, and says so in the plan's warnings. Each must be in one of the tables at least.
     *
     * @since 1.1
     */
    public Layout withoutColumns(List<String> columns) {
        return new Layout(arrangement, choice.withExcluded(List.copyOf(columns)));
    }

    /**
     * Sets whether dates, times, durations, booleans and categories are tested as well as numbers. If so, a column with
     * missing values also gets a test of their share. Only {@link Comparison#ofEachColumn} can test such columns.
     *
     * @since 1.1
     */
    public Layout withEveryKind(boolean everyKind) {
        return new Layout(arrangement, choice.withEveryKind(everyKind));
    }

    /**
     * Makes a column one of ordered labels, which is tested like a numeric one. If it holds any other label, its tests
     * are skipped and the label is named.
     *
     * @param labels its values from lowest to highest, as {@link Row#group} gives them
     * @throws InvalidInputException unless there are two or more labels, all different
     * @since 1.1
     */
    public Layout withOrder(String column, List<String> labels) {
        return new Layout(arrangement, choice.withOrder(requireNonNull(column, "column"), List.copyOf(labels)));
    }

    /**
     * Says that rows with the same value in this column belong together, as those of one subject or store do; null for
     * independent rows. A unit may lie in one sample or span both. With two tables, both have the column.
     *
     * @since 1.1
     */
    public Layout withUnits(@Nullable String column) {
        return new Layout(arrangement, choice.withDesign(choice.design().with(Role.UNIT, column)));
    }

    /**
     * Sets whether each row is a pair, where the samples are two columns of one table.
     *
     * @since 1.1
     */
    public Layout withPairedRows(boolean paired) {
        return new Layout(arrangement, choice.withDesign(choice.design().withPairedRows(paired)));
    }

    /**
     * Gives each row the survey weight in this column; null for none. Unlike counts, weights add no evidence:
     * multiplying them all by a constant changes nothing. With two tables, both have the column.
     *
     * @since 1.1
     */
    public Layout withWeights(@Nullable String column) {
        return new Layout(arrangement, choice.withDesign(choice.design().with(Role.WEIGHT, column)));
    }

    /**
     * Compares the samples within each value of this column; null for one comparison of all rows. The tests of all
     * segments are one family, and a segment with too little data is skipped.
     *
     * @since 1.1
     */
    public Layout withSegments(@Nullable String column) {
        return new Layout(arrangement, choice.withDesign(choice.design().with(Role.SEGMENT, column)));
    }

    /** Lets each row stand for as many observations as this column says, in every table; null for one each. */
    public Layout withCount(@Nullable String column) {
        return withCounts(column, column);
    }

    /** Sets the count column of the first table and that of the second, if there is one; null for none. */
    public Layout withCounts(@Nullable String first, @Nullable String second) {
        return new Layout(arrangement, choice.withCounts(first, second));
    }

    /**
     * Checks the layout against the tables' columns.
     *
     * @throws InvalidInputException if the number of tables is wrong, or a column is absent or of the wrong kind
     */
    public Plan plan(List<InputTable> tables) {
        if (requireNonNull(tables, "tables").size() != arrangement.tableCount()) {
            throw new InvalidInputException(
                    arrangement.tableCount() == 2
                            ? "Comparing two tables takes exactly two. Supply both, or take the samples from the"
                                    + " columns or groups of one table."
                            : "Samples from two columns or from groups take exactly one table. Supply one, or compare"
                                    + " two tables with each other.");
        }
        List<TableSchema> schemas = tables.size() == 1
                ? List.of(schema(tables.get(0), "the table"))
                : List.of(schema(tables.get(0), "the first table"), schema(tables.get(1), "the second table"));
        return new Plan(choice.plan(arrangement, schemas), arrangement instanceof NamedColumns);
    }

    private TableSchema schema(InputTable table, String description) {
        List<TableSchema.Field> fields = table.columns().stream()
                .map(column -> new TableSchema.Field(column.name(), scale(column.kind())))
                .toList();
        return new TableSchema(table.name(), description, fields, choice);
    }

    private static Scale scale(InputColumn.Kind kind) {
        return switch (kind) {
            case NUMBER -> Scale.NUMBER;
            case CATEGORY -> Scale.CATEGORY;
            case OTHER -> Scale.UNSUPPORTED;
            case DATE -> Scale.DATE;
            case DATE_TIME -> Scale.DATE_TIME;
            case ZONED_DATE_TIME -> Scale.ZONED_DATE_TIME;
            case TIME -> Scale.TIME;
            case DURATION -> Scale.DURATION;
            case BOOLEAN -> Scale.BOOLEAN;
        };
    }

    private static String orEmpty(@Nullable String name) {
        return name == null ? "" : name;
    }
}
