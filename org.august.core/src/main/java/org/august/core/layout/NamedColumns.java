package org.august.core.layout;

import java.util.List;
import org.august.core.InvalidInputException;
import org.august.core.data.ReadPlan;
import org.august.core.data.Source;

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
            return Sources.acrossTables(tables, x, y, choice, List.of());
        }
        List<String> names = x.size() == 1 ? Sources.distinct(x.get(0), y.get(0)) : List.of("first set", "second set");
        return ReadPlan.ofTwoSources(
                new Source(names.get(0), 0, Sources.columns(tables, 0, x, choice)),
                new Source(names.get(1), 0, Sources.columns(tables, 0, y, choice)),
                x.equals(y) ? List.of("A column is compared with itself, so no difference can show.") : List.of());
    }
}
