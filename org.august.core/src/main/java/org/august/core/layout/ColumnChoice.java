package org.august.core.layout;

import static org.august.core.naming.Quoting.quote;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.august.core.InvalidInputException;
import org.august.core.data.Design;
import org.august.core.data.ReadPlan;
import org.august.core.data.Role;
import org.august.core.naming.Quoting;
import org.august.core.naming.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * What the user can choose in any {@link Arrangement}.
 *
 * @param columns the columns to test, or null for every one that can be tested
 * @param excluded the columns to leave out
 * @param everyKind whether columns of every kind can be tested, and not just numbers and those with an order
 * @param orders for each ordered column, its labels from lowest to highest
 * @param firstCount the count column of the first table, if it has one
 * @param secondCount the count column of the second table, if it has one
 * @param design the units, weights and segments
 */
public record ColumnChoice(
        @Nullable List<String> columns,
        List<String> excluded,
        boolean everyKind,
        Map<String, List<String>> orders,
        @Nullable String firstCount,
        @Nullable String secondCount,
        Design design) {

    /** Every numeric column, and no counts. */
    public static final ColumnChoice DEFAULT =
            new ColumnChoice(null, List.of(), false, Map.of(), null, null, Design.NONE);

    /** Returns this choice with other columns to test. */
    public ColumnChoice withColumns(@Nullable List<String> newColumns) {
        return new ColumnChoice(newColumns, excluded, everyKind, orders, firstCount, secondCount, design);
    }

    /** Returns this choice with other columns to leave out. */
    public ColumnChoice withExcluded(List<String> newExcluded) {
        return new ColumnChoice(
                columns, newExcluded.stream().distinct().toList(), everyKind, orders, firstCount, secondCount, design);
    }

    /** Returns this choice for every kind of column, or for numbers only. */
    public ColumnChoice withEveryKind(boolean newEveryKind) {
        return new ColumnChoice(columns, excluded, newEveryKind, orders, firstCount, secondCount, design);
    }

    /** Returns this choice with the order of one more column, which must list two or more labels once each. */
    public ColumnChoice withOrder(String column, List<String> labels) {
        if (labels.size() < 2) {
            throw new InvalidInputException("The order of the column " + quote(column) + " needs at least two values."
                    + " List all its values, from lowest to highest.");
        }
        Set<String> seen = new HashSet<>();
        for (String label : labels) {
            if (!seen.add(label)) {
                throw new InvalidInputException("The order of the column " + quote(column) + " has " + quote(label)
                        + " twice. List each value once.");
            }
        }
        Map<String, List<String>> newOrders = new HashMap<>(orders);
        newOrders.put(column, labels);
        return new ColumnChoice(columns, excluded, everyKind, Map.copyOf(newOrders), firstCount, secondCount, design);
    }

    /** Returns this choice with other count columns. */
    public ColumnChoice withCounts(@Nullable String first, @Nullable String second) {
        return new ColumnChoice(columns, excluded, everyKind, orders, first, second, design);
    }

    /** Returns this choice with another design. */
    public ColumnChoice withDesign(Design newDesign) {
        return new ColumnChoice(columns, excluded, everyKind, orders, firstCount, secondCount, newDesign);
    }

    /**
     * Plans an arrangement with this choice.
     *
     * @throws InvalidInputException if a column is absent, or cannot take its role
     */
    public ReadPlan plan(Arrangement arrangement, List<TableSchema> tables) {
        List<String> known = tables.stream()
                .flatMap(table -> table.names().stream())
                .distinct()
                .toList();
        requireKnown(excluded, known, "to leave out");
        requireKnown(orders.keySet().stream().sorted().toList(), known, "to put in order");
        checkDesign(arrangement);
        ReadPlan plan = arrangement.plan(tables, this);

        Set<String> used = plan.namesOfColumnsRead();
        Set<String> wanted =
                new HashSet<>(arrangement instanceof NamedColumns ? List.of() : columns == null ? known : columns);
        wanted.addAll(excluded);
        List<String> untested = known.stream()
                .filter(name -> wanted.contains(name) && !used.contains(name))
                .toList();
        return plan.completed(
                design,
                everyKind,
                untested,
                excluded.isEmpty()
                        ? List.of()
                        : List.of("Left out as asked: " + Quoting.list(excluded, excluded.size()) + "."));
    }

    private void checkDesign(Arrangement arrangement) {
        if (design.pairedRows() && !(arrangement instanceof NamedColumns && arrangement.tableCount() == 1)) {
            throw new InvalidInputException(
                    "Each row can be a pair only where the samples are two columns of one table."
                            + " Otherwise choose the column that names each pair, such as the subject, as the unit.");
        }
        if (design.pairedRows() && design.unitColumn() != null) {
            throw new InvalidInputException(
                    "Choose either paired rows or a unit column. A unit keeps its rows' pairs" + " together too.");
        }
        if (firstCount != null || (secondCount != null && arrangement.tableCount() == 2)) {
            if (design.weightColumn() != null) {
                throw new InvalidInputException("Counts and survey weights cannot be combined. Use the rows as they"
                        + " were before counting, with their weights.");
            }
            if (design.pairedRows()) {
                throw new InvalidInputException("Counts and paired rows cannot be combined. Use a row for each pair.");
            }
        }
    }

    /** Returns the column in a role other than the values and the groups, or null if a table has none. */
    @Nullable
    String column(Role role, int table) {
        return role == Role.COUNT ? table == 0 ? firstCount : secondCount : design.column(role);
    }

    private static void requireKnown(Collection<String> names, List<String> known, String purpose) {
        Set<String> present = new HashSet<>(known);
        for (String name : names) {
            if (!present.contains(name)) {
                throw new InvalidInputException(
                        "There is no column " + quote(name) + " " + purpose + ". " + Suggestions.hint(name, known));
            }
        }
    }

    /** Returns the chosen columns, or else all that can be tested, without those excluded or in another role. */
    List<String> tested(List<String> testable, @Nullable String group, int tableCount) {
        List<String> chosen = columns == null ? testable : columns;
        Set<String> leftOut = Set.copyOf(excluded);
        List<String> candidates =
                chosen.stream().filter(name -> !leftOut.contains(name)).toList();
        List<String> tested = candidates.stream()
                .distinct()
                .filter(name -> !name.equals(group) && !name.equals(firstCount))
                .filter(name -> tableCount == 1 || !name.equals(secondCount))
                .filter(name -> Stream.of(Role.values()).noneMatch(role -> name.equals(design.column(role))))
                .toList();
        if (!tested.isEmpty()) {
            return tested;
        }
        String column = everyKind ? "column" : "numeric column";
        if (!candidates.isEmpty()) {
            throw new InvalidInputException("There is nothing to test but " + Quoting.list(candidates)
                    + ", which cannot give both the values and the "
                    + (design.equals(Design.NONE) ? "groups or counts" : "groups, units, weights or segments")
                    + ". Choose another " + column
                    + " to test.");
        }
        if (!chosen.isEmpty()) {
            throw new InvalidInputException("Every column to test is also left out. Leave out fewer.");
        }
        throw new InvalidInputException(
                testable.isEmpty()
                        ? "There is no " + column + " to test. Convert a column to numbers."
                        : "Choose at least one column to test.");
    }
}
