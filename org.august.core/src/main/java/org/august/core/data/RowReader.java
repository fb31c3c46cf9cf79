package org.august.core.data;

import static org.august.core.naming.Quoting.quote;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.august.core.InvalidInputException;
import org.august.core.MissingValues;
import org.jspecify.annotations.Nullable;

/** Reads and checks all that one table says of a row but its values: its count, weight, segment, unit and group. */
final class RowReader {

    /** The key of a row in a role that no column has. */
    private static final Object NO_KEY = "";

    private final @Nullable Column countColumn;
    private final @Nullable Column weightColumn;
    private final @Nullable KeyReader segments;
    private final @Nullable KeyReader units;
    private final @Nullable KeyReader groups;
    private long rows;
    private long rowsKept;
    private long observations;

    private long count = 1;
    private double weight = 1;
    private @Nullable Object segment = NO_KEY;
    private @Nullable Object unit = NO_KEY;
    private @Nullable Object group = NO_KEY;

    RowReader(Source source, MissingValues missingValues) {
        countColumn = source.column(Role.COUNT).orElse(null);
        weightColumn = source.column(Role.WEIGHT).orElse(null);
        segments = keyReader(source, Role.SEGMENT, missingValues);
        units = keyReader(source, Role.UNIT, missingValues);
        groups = keyReader(source, Role.GROUP, missingValues);
    }

    private static @Nullable KeyReader keyReader(Source source, Role role, MissingValues missingValues) {
        return source.column(role)
                .map(column -> new KeyReader(column, missingValues))
                .orElse(null);
    }

    /** Moves to the next row, and returns false if it is left out: its count or weight is 0, or it lacks a key. */
    boolean read(Cells row) {
        rows++;
        if (countColumn != null) {
            count = count(row, countColumn);
        }
        if (weightColumn != null) {
            weight = weight(row, weightColumn);
        }
        if (count == 0 || weight == 0) {
            return false;
        }
        if (groups != null && (group = groups.read(row, count)) == null) {
            return false;
        }
        if (segments != null && (segment = segments.read(row, count)) == null) {
            return false;
        }
        if (units != null && (unit = units.read(row, count)) == null) {
            return false;
        }
        rowsKept++;
        return true;
    }

    /** Returns the number of rows so far, including those that were left out. */
    long rows() {
        return rows;
    }

    long count() {
        return count;
    }

    double weight() {
        return weight;
    }

    Object segment() {
        return Objects.requireNonNull(segment);
    }

    Object unit() {
        return Objects.requireNonNull(unit);
    }

    Object group() {
        return Objects.requireNonNull(group);
    }

    List<String> warnings() {
        return keyReaders().flatMap(reader -> reader.warning().stream()).toList();
    }

    /** Says why no row was kept, if none was and the cause is known. */
    Optional<String> shortage(String table) {
        if (rows == 0) {
            return Optional.of(table + " has no rows. Check its source and any filter before it.");
        }
        if (rowsKept > 0) {
            return Optional.empty();
        }
        return keyReaders()
                .flatMap(reader -> reader.asCauseOfNoRows().stream())
                .findFirst()
                .or(() -> Optional.ofNullable(weightColumn == null ? countColumn : weightColumn)
                        .map(column -> "The column " + quote(column.name()) + " is 0 in every row, so no row counts."
                                + " Choose another " + column.role().label() + "."));
    }

    private Stream<KeyReader> keyReaders() {
        return Stream.of(units, segments, groups).filter(Objects::nonNull);
    }

    private long count(Cells row, Column column) {
        double value = row.number(column.position());
        if (!(value >= 0 && value == Math.rint(value))) {
            throw new InvalidInputException("The count " + describe(value, column, row)
                    + ". A count says how often a row occurred, so it must be a whole number, 0 or more."
                    + " Correct it, or choose another count column."
                    + (value > 0 ? " If these are survey weights, choose the column as the weights instead." : ""));
        }
        if (value > InputLimits.MAX_OBSERVATIONS - observations) {
            throw InputLimits.tooManyObservations(column.name(), row.location());
        }
        observations += (long) value;
        return (long) value;
    }

    private static double weight(Cells row, Column column) {
        double value = row.number(column.position());
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw new InvalidInputException("The weight " + describe(value, column, row)
                    + ". A weight must be a number, 0 or more. Correct it, or remove the row.");
        }
        return value;
    }

    private static String describe(double value, Column column, Cells row) {
        String found = Double.isNaN(value)
                ? "missing"
                : Double.isInfinite(value)
                        ? "infinite"
                        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        return "in the column " + quote(column.name()) + " is " + found + " at " + row.location();
    }
}
