package org.august.core.comparison;

import java.util.stream.Stream;
import org.august.core.InvalidInputException;
import org.august.core.data.GroupRule;
import org.august.core.data.GroupRule.Scheme;
import org.august.core.naming.Quoting;
import org.jspecify.annotations.Nullable;

/**
 * Which groups are compared with which. Groups are taken in the order of their names: numbers by value, then text as a
 * person would sort it.
 */
public final class Grouping {

    private final GroupRule rule;

    private Grouping(Scheme scheme, @Nullable String... named) {
        this.rule = new GroupRule(scheme, Stream.of(named).map(Grouping::chosen).toList());
    }

    /** Compares group {@code x} with group {@code y}, and ignores all others. */
    public static Grouping pair(@Nullable String x, @Nullable String y) {
        if (x != null && x.equals(y)) {
            throw new InvalidInputException(
                    "Both samples are the group " + Quoting.quote(x) + ". Choose two different groups.");
        }
        return new Grouping(Scheme.PAIR, x, y);
    }

    /** Compares one group, as X, with all the others taken together. */
    public static Grouping againstRest(@Nullable String x) {
        return new Grouping(Scheme.AGAINST_REST, x);
    }

    /** Compares each group in turn with all the others taken together. Two groups make one test. */
    public static Grouping eachAgainstRest() {
        return new Grouping(Scheme.EACH_AGAINST_REST);
    }

    /** Compares each other group, as X, with the control, as Y. */
    public static Grouping againstControl(@Nullable String control) {
        return new Grouping(Scheme.AGAINST_CONTROL, control);
    }

    /** Compares every two groups, with the earlier one as X. */
    public static Grouping allPairs() {
        return new Grouping(Scheme.ALL_PAIRS);
    }

    /**
     * Chooses by what is named: both, that pair; only {@code x}, that group against the rest; only {@code y}, each group
     * against that control; neither, all pairs.
     */
    public static Grouping of(@Nullable String x, @Nullable String y) {
        if (x == null) {
            return y == null ? allPairs() : againstControl(y);
        }
        return y == null ? againstRest(x) : pair(x, y);
    }

    private static String chosen(@Nullable String group) {
        if (group == null) {
            throw new InvalidInputException("Choose the groups to compare.");
        }
        return group;
    }

    GroupRule rule() {
        return rule;
    }
}
