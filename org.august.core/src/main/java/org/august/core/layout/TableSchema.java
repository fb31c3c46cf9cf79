package org.august.core.layout;

import static org.august.core.naming.Quoting.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.august.core.InvalidInputException;
import org.august.core.data.Column;
import org.august.core.data.Role;
import org.august.core.data.Scale;
import org.august.core.naming.Suggestions;

/** The names and scales of a table's columns. It finds a column for a role, or says why the name will not do. */
public final class TableSchema {

    /** A column that has no role yet. */
    public record Field(String name, Scale scale) {}

    private final String name;
    private final String description;
    private final List<Field> fields;
    private final ColumnChoice choice;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Set<String> repeated = new HashSet<>();

    /**
     * Describes a table.
     *
     * @param name what its sample is called when two tables are compared
     * @param description what a message calls it, such as "the second table"
     * @param choice says which kinds of column can be tested
     */
    public TableSchema(String name, String description, List<Field> fields, ColumnChoice choice) {
        this.choice = choice;
        this.name = name;
        this.description = description;
        this.fields = fields;
        for (int position = 0; position < fields.size(); position++) {
            if (positions.putIfAbsent(fields.get(position).name(), position) != null) {
                repeated.add(fields.get(position).name());
            }
        }
    }

    String name() {
        return name;
    }

    String description() {
        return description;
    }

    List<String> names() {
        return fields.stream().map(Field::name).toList();
    }

    /** Returns the names of the columns that could take a role, in order. */
    List<String> candidates(Role role) {
        return fields.stream()
                .filter(field -> fits(field, role))
                .map(Field::name)
                .toList();
    }

    boolean has(String column) {
        return positions.containsKey(column);
    }

    boolean canTest(String column) {
        Integer position = positions.get(column);
        return position != null && fits(fields.get(position), Role.VALUE);
    }

    private boolean fits(Field field, Role role) {
        Scale scale = scale(field, role);
        return role.accepts(scale)
                && (role != Role.VALUE || choice.everyKind() || scale == Scale.NUMBER || scale == Scale.ORDERED);
    }

    /** An order turns a column to test into ordered labels, whatever its cells hold. */
    private Scale scale(Field field, Role role) {
        return role == Role.VALUE
                        && field.scale() != Scale.UNSUPPORTED
                        && choice.orders().containsKey(field.name())
                ? Scale.ORDERED
                : field.scale();
    }

    /** Returns the scale on which a column that the table has would be tested. */
    Scale scaleOf(String column) {
        return scale(fields.get(Objects.requireNonNull(positions.get(column))), Role.VALUE);
    }

    /** Gives the named column a role. An empty name that no column has means that the user has not chosen yet. */
    Column assign(String column, Role role) {
        Integer position = positions.get(column);
        if (position == null) {
            throw new InvalidInputException(
                    column.isEmpty()
                            ? "Choose a " + role.label() + "."
                            : "There is no column " + quote(column) + " in " + description + ". " + hint(column, role));
        }
        if (repeated.contains(column)) {
            throw new InvalidInputException(
                    "More than one column of " + description + " is called " + quote(column) + ". Rename all but one.");
        }
        Field field = fields.get(position);
        if (!fits(field, role)) {
            boolean numbersOnly = !role.accepts(Scale.CATEGORY) || (role == Role.VALUE && !choice.everyKind());
            throw new InvalidInputException("The column " + quote(column) + " in " + description + " does not hold "
                    + (numbersOnly
                            ? "numbers"
                            : role.isKey() ? "text, numbers or booleans" : "numbers, dates, times, text or booleans")
                    + ". Convert it, or choose another " + role.label() + ".");
        }
        Scale scale = scale(field, role);
        List<String> order = scale == Scale.ORDERED ? choice.orders().getOrDefault(column, List.of()) : List.of();
        return new Column(column, position, role, scale, order);
    }

    private String hint(String column, Role role) {
        List<String> usable = candidates(role);
        return usable.isEmpty()
                ? "No other column there will do: check the input and its column types."
                : Suggestions.hint(column, usable);
    }
}
