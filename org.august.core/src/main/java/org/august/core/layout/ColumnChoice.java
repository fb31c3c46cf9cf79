package org.august.core.layout;

import java.util.List;
import org.august.core.InvalidInputException;
import org.august.core.naming.Quoting;
import org.jspecify.annotations.Nullable;

/**
 * What the user can choose in any {@link Arrangement}.
 *
 * @param columns the columns to test, or null for every one that can be tested
 * @param firstCount the count column of the first table, if it has one
 * @param secondCount the count column of the second table, if it has one
 */
public record ColumnChoice(
        @Nullable List<String> columns,
        @Nullable String firstCount,
        @Nullable String secondCount) {

    /** Every column that can be tested, and no counts. */
    public static final ColumnChoice DEFAULT = new ColumnChoice(null, null, null);

    /** Returns this choice with other columns to test. */
    public ColumnChoice withColumns(@Nullable List<String> newColumns) {
        return new ColumnChoice(newColumns, firstCount, secondCount);
    }

    /** Returns this choice with other count columns. */
    public ColumnChoice withCounts(@Nullable String first, @Nullable String second) {
        return new ColumnChoice(columns, first, second);
    }

    @Nullable
    String count(int table) {
        return table == 0 ? firstCount : secondCount;
    }

    /** Returns the chosen columns, or else the numeric ones, without the group and count columns. */
    List<String> tested(List<String> numeric, @Nullable String group, int tableCount) {
        List<String> candidates = columns == null ? numeric : columns;
        List<String> tested = candidates.stream()
                .distinct()
                .filter(name -> !name.equals(group) && !name.equals(firstCount))
                .filter(name -> tableCount == 1 || !name.equals(secondCount))
                .toList();
        if (!tested.isEmpty()) {
            return tested;
        }
        if (!candidates.isEmpty()) {
            throw new InvalidInputException("There is nothing to test but " + Quoting.list(candidates)
                    + ", which cannot give both the values and the groups or counts. Choose another numeric column"
                    + " to test.");
        }
        throw new InvalidInputException(
                numeric.isEmpty()
                        ? "There is no numeric column to test. Convert a column to numbers."
                        : "Choose at least one column to test.");
    }
}
