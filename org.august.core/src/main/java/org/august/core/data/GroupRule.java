package org.august.core.data;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which groups are compared with which.
 *
 * @param scheme the pattern of the comparisons
 * @param named the groups that the scheme names, which must occur in the data
 */
public record GroupRule(Scheme scheme, List<String> named) {

    /** The patterns of comparisons. */
    public enum Scheme {
        /** The two named groups. All others are ignored. */
        PAIR,
        /** The named group against all others together. */
        AGAINST_REST,
        /** Each group in turn against all others together. */
        EACH_AGAINST_REST,
        /** Each other group against the named one. */
        AGAINST_CONTROL,
        /** Every two groups. */
        ALL_PAIRS
    }

    /** Two groups to compare; a null {@code y} stands for all groups but {@code x}. */
    record Match(String x, @Nullable String y) {}

    /** Whether a group's rows are needed apart from those of every other group. */
    boolean keepsApart(String group) {
        return (scheme != Scheme.PAIR && scheme != Scheme.AGAINST_REST) || named.contains(group);
    }

    /** Whether the groups that are not kept apart form one sample, rather than being ignored. */
    boolean poolsOthers() {
        return scheme == Scheme.AGAINST_REST;
    }

    /** The number of matches when so many groups are kept apart. */
    long matchCount(int groups) {
        return switch (scheme) {
            case PAIR, AGAINST_REST -> 1;
            case EACH_AGAINST_REST -> groups > 2 ? groups : 1;
            case AGAINST_CONTROL -> groups - 1L;
            case ALL_PAIRS -> groups * (groups - 1L) / 2;
        };
    }

    /** The matches among two or more ordered groups, which include the named ones. */
    List<Match> matches(List<String> groups) {
        return switch (scheme) {
            case PAIR -> List.of(new Match(named.get(0), named.get(1)));
            case AGAINST_REST -> List.of(new Match(named.get(0), null));
            case EACH_AGAINST_REST ->
                groups.size() == 2
                        ? everyPair(groups)
                        : groups.stream().map(group -> new Match(group, null)).toList();
            case AGAINST_CONTROL ->
                groups.stream()
                        .filter(group -> !named.contains(group))
                        .map(group -> new Match(group, named.get(0)))
                        .toList();
            case ALL_PAIRS -> everyPair(groups);
        };
    }

    private static List<Match> everyPair(List<String> groups) {
        List<Match> matches = new ArrayList<>();
        for (int x = 0; x < groups.size(); x++) {
            for (int y = x + 1; y < groups.size(); y++) {
                matches.add(new Match(groups.get(x), groups.get(y)));
            }
        }
        return matches;
    }
}
