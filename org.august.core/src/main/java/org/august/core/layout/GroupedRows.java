package org.august.core.layout;

import java.util.List;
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
        Column group = table.assign(groupColumn, Role.GROUP);
        List<String> tested = choice.tested(table.candidates(Role.VALUE), groupColumn, 1);
        List<Column> columns = Sources.columns(tables, 0, tested, choice);
        Sources.add(group, columns);
        return ReadPlan.ofGroups(new Source(table.name(), 0, columns), rule, List.of());
    }
}
