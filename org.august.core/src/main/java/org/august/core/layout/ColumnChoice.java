package org.august.core.layout;

import java.util.List;
import java.util.Set;
import org.august.core.InvalidInputException;
import org.august.core.data.ReadPlan;
import org.august.core.naming.Quoting;
import org.august.core.naming.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * What the user can choose in any {@link Arrangement}.
 *
 * @param columns the columns to test, or null for every one that can be tested
 * @param excluded the columns to leave out
 * @param firstCount the count column of the first table, if it has one
 * @param secondCount the count column of the second table, if it has one
 */
public record ColumnChoice(
        @Nullable List<String> columns,
        List<String> excluded,
        @Nullable String firstCount,
        @Nullable String secondCount) {

    /** Every column that can be tested, and no counts. */
    public static final ColumnChoice DEFAULT = new ColumnChoice(null, List.of(), null, null);

    /** Returns this choice with other columns to test. */
    public ColumnChoice withColumns(@Nullable List<String> newColumns) {
        return new ColumnChoice(newColumns, excluded, firstCount, secondCount);
    }

    /** Returns this choice with other columns to leave out. */
    public ColumnChoice withExcluded(List<String> newExcluded) {
        return new ColumnChoice(columns, newExcluded.stream().distinct().toList(), firstCount, secondCount);
    }

    /** Returns this choice with other count columns. */
    public ColumnChoice withCounts(@Nullable String first, @Nullable String second) {
        return new ColumnChoice(columns, excluded, first, second);
    }

    /**
     * Plans an arrangement with this choice.
     *
     * @throws InvalidInputException if a column is absent, or cannot take its role
     */
    public ReadPlan plan(Arrangement arrangement, List<TableSchema> tables) {
        for (String name : excluded) {
            if (tables.stream().noneMatch(table -> table.has(name))) {
                List<String> known = tables.stream()
                        .flatMap(table -> table.names().stream())
                        .distinct()
                        .toList();
                throw new InvalidInputException("There is no column " + Quoting.quote(name) + " to leave out. "
                        + Suggestions.hint(name, known));
            }
        }
        ReadPlan plan = arrangement.plan(tables, this);
        return excluded.isEmpty()
                ? plan
                : plan.withLeadingWarning("Left out as asked: " + Quoting.list(excluded, excluded.size()) + ".");
    }

    @Nullable
    String count(int table) {
        return table == 0 ? firstCount : secondCount;
    }

    /** Returns the chosen columns, or else the numeric ones, without the excluded, group and count columns. */
    List<String> tested(List<String> numeric, @Nullable String group, int tableCount) {
        List<String> chosen = columns == null ? numeric : columns;
        Set<String> leftOut = Set.copyOf(excluded);
        List<String> candidates =
                chosen.stream().filter(name -> !leftOut.contains(name)).toList();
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
        if (!chosen.isEmpty()) {
            throw new InvalidInputException("Every column to test is also left out. Leave out fewer.");
        }
        throw new InvalidInputException(
                numeric.isEmpty()
                        ? "There is no numeric column to test. Convert a column to numbers."
                        : "Choose at least one column to test.");
    }
}
