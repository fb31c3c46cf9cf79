package org.august.core.comparison;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.august.core.comparison.InputColumn.Kind;
import org.august.core.naming.NaturalOrder;
import org.jspecify.annotations.Nullable;

/**
 * First choices for a user who has made none yet. Columns whose names mark them as identifiers come last.
 *
 * @deprecated It served AUGUST's own front ends, and was not meant as API. There is no replacement.
 */
@Deprecated(since = "1.1")
public final class Guesses {

    private static final Pattern IDENTIFIER =
            Pattern.compile("(?i:(.*[ _.-])?(id|key|index|row|rowid|uuid))|.*[a-z]I[dD]|");
    private static final Pattern GROUP =
            Pattern.compile("(?i)(.*[ _.-])?(group|class|label|treatment|variant|arm|cohort|condition|segment)");

    private Guesses() {}

    /** Guesses the group column: one that is named like a group, else the first with text or booleans. */
    public static Optional<String> groupColumn(InputTable table) {
        return table.columns().stream()
                .filter(column -> column.kind() != Kind.OTHER)
                .map(InputColumn::name)
                .filter(GROUP.asMatchPredicate())
                .findFirst()
                .or(() -> best(table.names(Kind.CATEGORY)));
    }

    /** Guesses a column to test: the first numeric one that is not taken. */
    public static Optional<String> valueColumn(InputTable table, @Nullable String... taken) {
        List<@Nullable String> unavailable = Arrays.asList(taken);
        return best(table.names(Kind.NUMBER).stream()
                .filter(name -> !unavailable.contains(name))
                .toList());
    }

    /** Guesses a column to test across two tables: the first that is numeric in both. */
    public static Optional<String> sharedColumn(InputTable first, InputTable second) {
        Set<String> inSecond = new HashSet<>(second.names(Kind.NUMBER));
        return best(first.names(Kind.NUMBER).stream().filter(inSecond::contains).toList());
    }

    /** Puts groups in the order in which they are compared: numbers by value, then text as a person would sort it. */
    public static List<String> orderedGroups(Collection<String> groups) {
        return NaturalOrder.sorted(groups);
    }

    private static Optional<String> best(List<String> names) {
        return names.stream()
                .filter(IDENTIFIER.asMatchPredicate().negate())
                .findFirst()
                .or(() -> names.stream().findFirst());
    }
}
