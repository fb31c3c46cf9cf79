package org.august.core.data;

import static java.util.Objects.requireNonNull;
import static org.august.core.naming.Quoting.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.august.core.explanation.Names;
import org.august.core.naming.NaturalOrder;
import org.august.core.naming.Suggestions;
import org.jspecify.annotations.Nullable;

/** The groups met so far in a group column, and where the values of each are collected. */
final class Groups<G> {

    private static final String REST = "the rest";
    /** Names for the groups that a comparison lacks, when the column has fewer than two. */
    private static final List<String> STAND_INS = List.of("(no group)", "(no other group)");

    /** Where the rows of a group go: nowhere, if the group is ignored. */
    private record Target<G>(@Nullable G values) {}

    private final Column column;
    private final GroupRule rule;
    private final IntFunction<G> newValues;
    private final Map<Object, Target<G>> byKey = new HashMap<>();
    private final Map<String, Target<G>> byName = new HashMap<>();
    private final Map<String, G> keptApart = new HashMap<>();
    private final Target<G> others;

    /** The function starts the collection of a new group, and is told how many groups are then kept apart. */
    Groups(Column column, GroupRule rule, IntFunction<G> newValues) {
        this.column = column;
        this.rule = rule;
        this.newValues = newValues;
        this.others = new Target<>(rule.poolsOthers() ? newValues.apply(0) : null);
    }

    /** Returns where a row of this group goes, or null if no test needs it. */
    @Nullable
    G valuesOf(Object key) {
        Target<G> target = byKey.get(key);
        return (target == null ? register(key) : target).values();
    }

    private Target<G> register(Object key) {
        String name = key.toString();
        Target<G> target = byName.get(name);
        if (target == null && rule.keepsApart(name)) {
            target = new Target<>(keepApart(name));
        } else if (target == null) {
            target = others;
            if (byName.size() >= InputLimits.MAX_GROUPS) {
                // The names of the other groups serve only for suggestions, so they need not all be remembered.
                return target;
            }
        }
        byName.put(name, target);
        byKey.put(key, target);
        return target;
    }

    private G keepApart(String name) {
        return keptApart.computeIfAbsent(name, absent -> newValues.apply(keptApart.size() + 1));
    }

    /** Decides the comparisons, once every row has been seen. */
    Partition<G> partition() {
        List<String> met = NaturalOrder.sorted(byName.keySet());
        String shortage = shortage(met);
        List<String> names = shortage == null ? met : withLackingGroups(met);
        List<G> groups = new ArrayList<>();
        Map<String, Integer> positions = new HashMap<>();
        for (String name : names) {
            if (rule.keepsApart(name)) {
                positions.put(name, groups.size());
                groups.add(keepApart(name));
            }
        }
        G pooled = others.values();
        int restPosition = pooled == null ? Pairing.ALL_OTHERS : groups.size();
        if (pooled != null) {
            groups.add(pooled);
        }
        List<Pairing> pairings = new ArrayList<>();
        for (GroupRule.Match match : rule.matches(names)) {
            String x = match.x();
            String y = match.y() == null ? restName(x, names) : match.y();
            int groupY = match.y() == null ? restPosition : requireNonNull(positions.get(y));
            pairings.add(new Pairing(
                    requireNonNull(positions.get(x)), groupY, x, y, Names.ofGroups("", column.name(), x, y), null));
        }
        return new Partition<>(groups, pairings, shortage);
    }

    /** Adds the named groups that never occurred, and then stand-ins until there are two groups. */
    private List<String> withLackingGroups(List<String> met) {
        List<String> names = new ArrayList<>(met);
        rule.named().stream().filter(name -> !met.contains(name)).forEach(names::add);
        while (names.size() < 2) {
            String standIn = STAND_INS.get(names.size());
            names.add(names.contains(standIn) ? STAND_INS.get(0) : standIn);
        }
        return names;
    }

    private static String restName(String x, List<String> groups) {
        if (groups.size() == 2) {
            return groups.get(1 - groups.indexOf(x));
        }
        return x.equals(REST) ? "all others" : REST;
    }

    /** Says why the groups that occurred cannot be compared, or returns null if they can. */
    private @Nullable String shortage(List<String> met) {
        if (met.isEmpty()) {
            return "The column " + quote(column.name()) + " is missing in every row. Choose another group column.";
        }
        for (String group : rule.named()) {
            if (!keptApart.containsKey(group)) {
                return "There is no group " + quote(group) + " in the column " + quote(column.name()) + ". "
                        + Suggestions.hint(group, met);
            }
        }
        if (met.size() == 1) {
            return "The column " + quote(column.name()) + " has only one group, " + quote(met.get(0))
                    + ". Choose a group column with at least two, or check how the rows were filtered.";
        }
        return null;
    }
}
