package org.august.core.layout;

import static org.august.core.naming.Quoting.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.august.core.InvalidInputException;
import org.august.core.data.Column;
import org.august.core.data.ReadPlan;
import org.august.core.data.Role;
import org.august.core.data.Scale;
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
        for (Role role : Role.values()) {
            String name = choice.column(role, table);
            if (name != null) {
                add(schema.assign(name, role), columns);
            }
        }
        return columns;
    }

    /** Adds a column that must have no other role. */
    static void add(Column column, List<Column> columns) {
        for (Column other : columns) {
            if (other.position() == column.position()) {
                List<Role> roles =
                        Stream.of(other.role(), column.role()).sorted().toList();
                throw new InvalidInputException("The column " + quote(column.name()) + " cannot give both the "
                        + roles.get(0).contents() + " and the " + roles.get(1).contents()
                        + ". Choose another for one of them.");
            }
        }
        columns.add(column);
    }

    /**
     * Plans to compare the columns {@code x} of the first table with the columns {@code y} of the last, which may be the
     * same table.
     *
     * @param names what the two samples are called
     */
    static ReadPlan compare(
            List<TableSchema> tables,
            List<String> names,
            List<String> x,
            List<String> y,
            ColumnChoice choice,
            List<String> warnings) {
        int last = tables.size() - 1;
        List<Column> columnsX = columns(tables, 0, x, choice);
        List<Column> columnsY = columns(tables, last, y, choice);
        for (int i = 0; i < x.size(); i++) {
            Column inX = columnsX.get(i);
            Column inY = columnsY.get(i);
            columnsX.set(i, onSharedScale(inX, inY));
            columnsY.set(i, onSharedScale(inY, inX));
        }
        // A finding must be able to tell the samples apart by name.
        boolean alike = names.get(0).equals(names.get(1));
        return ReadPlan.ofTwoSources(
                new Source(names.get(0) + (alike ? " (1)" : ""), 0, columnsX),
                new Source(names.get(1) + (alike ? " (2)" : ""), last, columnsY),
                warnings);
    }

    static List<String> tableNames(List<TableSchema> tables) {
        return tables.stream().map(TableSchema::name).toList();
    }

    private static Column onSharedScale(Column column, Column other) {
        Scale scale = column.scale()
                .sharedWith(other.scale())
                .orElseThrow(() -> new InvalidInputException("The column " + quote(column.name()) + " of the first"
                        + " sample holds " + column.scale().contents() + ", and " + quote(other.name())
                        + " of the second holds " + other.scale().contents() + ". Convert one to the other's type."));
        List<String> order = column.order().isEmpty() ? other.order() : column.order();
        if (!other.order().isEmpty() && !other.order().equals(order)) {
            throw new InvalidInputException("The columns " + quote(column.name()) + " and " + quote(other.name())
                    + " are compared, but have different orders. Give both the same, or give just one an order.");
        }
        return new Column(column.name(), column.position(), column.role(), scale, order);
    }
}
