package org.august.knime.samples;

import org.august.core.comparison.Grouping;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;

/** Which groups are compared. The constants' names are stored in workflows. */
public enum GroupComparison {
    @Label(value = "All pairs", description = "Every group against every other. With two groups, this is one test.")
    ALL_PAIRS,
    @Label(value = "Two groups", description = "Group X against group Y. Rows of other groups are ignored.")
    TWO_GROUPS,
    @Label(value = "One against the rest", description = "Group X against all other groups taken together.")
    ONE_AGAINST_REST,
    @Label(value = "Each against the rest", description = "Every group in turn against all others taken together.")
    EACH_AGAINST_REST,
    @Label(value = "Each against a control", description = "Every other group against group Y, the control.")
    EACH_AGAINST_CONTROL;

    boolean namesX() {
        return this == TWO_GROUPS || this == ONE_AGAINST_REST;
    }

    boolean namesY() {
        return this == TWO_GROUPS || this == EACH_AGAINST_CONTROL;
    }

    Grouping grouping(@Nullable String x, @Nullable String y) {
        return switch (this) {
            case ALL_PAIRS -> Grouping.allPairs();
            case TWO_GROUPS -> Grouping.pair(x, y);
            case ONE_AGAINST_REST -> Grouping.againstRest(x);
            case EACH_AGAINST_REST -> Grouping.eachAgainstRest();
            case EACH_AGAINST_CONTROL -> Grouping.againstControl(y);
        };
    }

    /** Marks the dialog's field of this type, where it has one. */
    public interface Field extends ParameterReference<GroupComparison> {}
}
