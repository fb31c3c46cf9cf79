package org.august.core.layout;

import static org.august.core.naming.Quoting.quote;

import java.util.ArrayList;
import java.util.List;
import org.august.core.InvalidInputException;
import org.august.core.data.Column;
import org.august.core.data.ReadPlan;
import org.august.core.data.Role;
import org.august.core.data.Source;

/** The steps of planning that the arrangements share. */
final class Sources {

    private Sources() {}

    /** Returns a table's columns to test, followed by those that the choice gives a role in every arrangement. */
    static List<Column> columns(List<TableSchema> tables, int table, List<String> values, ColumnChoice choice) {
        TableSchema schema = tables.get(table);
        List<Column> columns = new ArrayList<>();
        values.forEach(name -> columns.add(schema.assign(name, Role.VALUE)));
        for (String name : choice.excluded()) {
            if (values.contains(name)) {
                throw new InvalidInputException("The column " + quote(name)
                        + " is named as a sample, and also left out. Choose one or the other.");
            }
        }
        String count = choice.count(table);
        if (count != null) {
            columns.add(schema.assign(count, Role.COUNT));
            if (values.contains(count)) {
                throw new InvalidInputException("The column " + quote(count)
                        + " cannot give both the values and the counts. Choose another for one of them.");
            }
        }
        return columns;
    }

    /** Plans to compare the columns {@code x} of the first table with the columns {@code y} of the second. */
    static ReadPlan acrossTables(
            List<TableSchema> tables, List<String> x, List<String> y, ColumnChoice choice, List<String> warnings) {
        List<String> names = distinct(tables.get(0).name(), tables.get(1).name());
        return ReadPlan.ofTwoSources(
                new Source(names.get(0), 0, columns(tables, 0, x, choice)),
                new Source(names.get(1), 1, columns(tables, 1, y, choice)),
                warnings);
    }

    /** Numbers the samples' names if they are equal, since a finding must be able to tell them apart. */
    static List<String> distinct(String x, String y) {
        return x.equals(y) ? List.of(x + " (1)", y + " (2)") : List.of(x, y);
    }
}
