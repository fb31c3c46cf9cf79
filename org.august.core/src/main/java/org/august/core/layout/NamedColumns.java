package org.august.core.layout;

import java.util.List;
import org.august.core.InvalidInputException;
import org.august.core.data.ReadPlan;

/**
 * The user names the columns of each sample. The first of X is compared with the first of Y, and so on.
 *
 * @param tableCount 1 if all are in one table, and 2 if those of Y are in a second one
 * @param x the columns of the first sample
 * @param y the columns of the second sample
 */
public record NamedColumns(int tableCount, List<String> x, List<String> y) implements Arrangement {

    @Override
    public ReadPlan plan(List<TableSchema> tables, ColumnChoice choice) {
        if (x.isEmpty() || x.size() != y.size()) {
            throw new InvalidInputException("The first sample has " + x.size() + " columns and the second " + y.size()
                    + ". Choose at least one column for each, and equally many.");
        }
        if (tableCount == 2) {
            return Sources.compare(tables, Sources.tableNames(tables), x, y, choice, List.of());
        }
        return Sources.compare(
                tables,
                x.size() == 1 ? List.of(x.get(0), y.get(0)) : List.of("first set", "second set"),
                x,
                y,
                choice,
                x.equals(y) ? List.of("A column is compared with itself, so no difference can show.") : List.of());
    }
}
