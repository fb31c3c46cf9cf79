package org.august.core.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.august.core.InvalidInputException;
import org.august.core.data.ReadPlan;
import org.august.core.data.Role;
import org.august.core.naming.Quoting;

/** The samples are two tables, and each column is compared with its namesake. */
public record MatchedColumns() implements Arrangement {

    private static final int MOST_REPORTED = 1_000;

    @Override
    public int tableCount() {
        return 2;
    }

    @Override
    public ReadPlan plan(List<TableSchema> tables, ColumnChoice choice) {
        TableSchema first = tables.get(0);
        TableSchema second = tables.get(1);
        List<String> testable = Stream.concat(testable(first).stream(), testable(second).stream())
                .distinct()
                .toList();
        List<String> wanted = choice.tested(testable, null, 2);
        for (String name : wanted) {
            if (!first.canTest(name) && !second.canTest(name)) {
                // This throws, and the table that has such a column gives the more useful message.
                (first.has(name) || !second.has(name) ? first : second).assign(name, Role.VALUE);
            }
        }
        List<String> shared = wanted.stream()
                .filter(name -> first.canTest(name) && second.canTest(name) && areAlike(name, first, second))
                .toList();
        if (shared.isEmpty() && wanted.size() > 1) {
            throw new InvalidInputException("No column to test is " + (choice.everyKind() ? "of one kind" : "numeric")
                    + " in both tables. The first has " + listed(first, choice) + " and the second "
                    + listed(second, choice)
                    + ". Give the columns the same names and types.");
        }
        // A single column that is not shared goes on to be refused by name.
        List<String> tested = shared.isEmpty() ? wanted : shared;

        // A user who asks for every column of the first table also wants to hear of those that are new in the second.
        List<String> everything = choice.withColumns(null).tested(testable, null, 2);
        boolean wantsAll = new HashSet<>(wanted)
                .containsAll(everything.stream().filter(first::canTest).toList());
        List<String> warnings = new ArrayList<>();
        reportUnmatched(wantsAll ? everything : wanted, first, second, choice, warnings);
        reportUnmatched(wantsAll ? everything : wanted, second, first, choice, warnings);
        for (String name : wanted) {
            if (first.canTest(name) && second.canTest(name) && !areAlike(name, first, second)) {
                warnings.add("The column " + Quoting.quote(name) + " holds "
                        + first.scaleOf(name).contents()
                        + " in the first table and " + second.scaleOf(name).contents()
                        + " in the second, so it is not tested. Convert one to the other's type.");
            }
        }
        return Sources.compare(tables, Sources.tableNames(tables), tested, tested, choice, warnings);
    }

    private static List<String> testable(TableSchema table) {
        return table.candidates(Role.VALUE);
    }

    private static boolean areAlike(String name, TableSchema first, TableSchema second) {
        return first.scaleOf(name).sharedWith(second.scaleOf(name)).isPresent();
    }

    private static String listed(TableSchema table, ColumnChoice choice) {
        String none = choice.everyKind() ? "no column that can be tested" : "no numeric column";
        return testable(table).isEmpty() ? none : Quoting.list(testable(table));
    }

    private static void reportUnmatched(
            List<String> names, TableSchema here, TableSchema there, ColumnChoice choice, List<String> warnings) {
        List<String> unmatched = names.stream()
                .filter(name -> here.canTest(name) && !there.canTest(name))
                .toList();
        List<String> absent =
                unmatched.stream().filter(name -> !there.has(name)).toList();
        List<String> mistyped = unmatched.stream().filter(there::has).toList();
        if (!absent.isEmpty()) {
            warnings.add("Found only in " + here.description() + ", so not tested: "
                    + Quoting.list(absent, MOST_REPORTED) + ".");
        }
        if (!mistyped.isEmpty()) {
            warnings.add((choice.everyKind() ? "Of a type that cannot be compared in " : "Not numeric in ")
                    + there.description() + ", so not tested: " + Quoting.list(mistyped, MOST_REPORTED) + ".");
        }
    }
}
