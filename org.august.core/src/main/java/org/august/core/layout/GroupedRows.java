package org.august.core.layout;

import static org.august.core.naming.Quoting.quote;

import java.util.ArrayList;
import java.util.List;
import org.august.core.InvalidInputException;
import org.august.core.data.Column;
import org.august.core.data.GroupRule;
import org.august.core.data.ReadPlan;
import org.august.core.data.Role;
import org.august.core.data.Source;

/**
 * The samples are groups of the rows of one table.
 *
 * @param groupColumn the column that says which group a row is in
 * @param rule which groups are compared
 */
public record GroupedRows(String groupColumn, GroupRule rule) implements Arrangement {

    @Override
    public int tableCount() {
        return 1;
    }

    @Override
    public ReadPlan plan(List<TableSchema> tables, ColumnChoice choice) {
        TableSchema table = tables.get(0);
        List<Column> columns = new ArrayList<>(List.of(table.assign(groupColumn, Role.GROUP)));
        if (groupColumn.equals(choice.firstCount())) {
            throw new InvalidInputException("The column " + quote(groupColumn)
                    + " cannot give both the groups and the counts. Choose another for one of them.");
        }
        List<String> tested = choice.tested(table.candidates(Role.VALUE), groupColumn, 1);
        columns.addAll(Sources.columns(tables, 0, tested, choice));
        return ReadPlan.ofGroups(new Source(table.name(), 0, columns), rule, List.of());
    }
}
