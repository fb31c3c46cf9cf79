package org.august.core.design;

import java.util.Optional;
import org.august.core.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Compares the samples' mean scores within the units that span both, and between those that do not. Where there are
 * both kinds, the two contrasts are averaged by their precision, which no relabelling changes.
 */
final class UnitComparison {
    /** A total variance below this is the rounding error of units that all score alike. */
    private static final double NO_VARIANCE = 1e-24;

    private final ScoredRows rows;
    private final @Nullable WholeUnits whole;
    private final @Nullable SplitUnits split;
    private final @Nullable Component component;
    private final double weightOfSplit;
    private final int unmatchedUnits;

    UnitComparison(ScoredRows rows, int[] wholeUnits, int[] splitUnits, Progress progress) {
        this.rows = rows;
        WholeUnits singles = wholeUnits.length == 0 ? null : new WholeUnits(rows, wholeUnits);
        SplitUnits spanning = splitUnits.length == 0 ? null : new SplitUnits(rows, splitUnits, progress);
        Component between = singles == null || !singles.inBothSamples() ? null : ifVarying(singles.component(progress));
        Component within = spanning == null ? null : ifVarying(spanning.component());
        whole = between == null ? null : singles;
        split = within == null ? null : spanning;
        unmatchedUnits = singles == null || singles.inBothSamples() ? 0 : singles.count();
        if (between != null && within != null) {
            weightOfSplit = within.weightBeside(between);
            component = between.mixedWith(within, weightOfSplit, rows.scores());
        } else {
            weightOfSplit = within == null ? 0 : 1;
            component = within == null ? between : within;
        }
    }

    private static @Nullable Component ifVarying(Component component) {
        return component.totalVariance() > NO_VARIANCE ? component : null;
    }

    /** The data's contrast and its covariance; empty if every relabelling would give the same scores. */
    Optional<Component> component() {
        return Optional.ofNullable(component);
    }

    /** The number of units that lie wholly in one sample, if the other has none like them; else 0. */
    int unmatchedUnits() {
        return unmatchedUnits;
    }

    /** The number of units that enter the contrast. */
    int units() {
        return (whole == null ? 0 : whole.count()) + (split == null ? 0 : split.informative().length);
    }

    /** Lists what can be relabelled, which takes memory in proportion to the units. Not for survey weights. */
    UnitRelabelling relabelling() {
        return new UnitRelabelling(rows, whole, split, weightOfSplit);
    }
}
