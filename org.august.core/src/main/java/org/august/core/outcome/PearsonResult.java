package org.august.core.outcome;

import java.util.List;
import java.util.Objects;
import org.august.core.PValue;
import org.jspecify.annotations.Nullable;

/**
 * The result of Pearson's chi-square test of two samples' counts in some categories.
 *
 * @since 1.1
 */
public final class PearsonResult {
    private final double statistic;
    private final PValue significance;
    private final Gap gap;
    private final List<String> warnings;

    /** Makes a result. Its warnings are what the user should know about it. */
    public PearsonResult(double statistic, PValue significance, Gap gap, List<String> warnings) {
        this.statistic = statistic;
        this.significance = Objects.requireNonNull(significance, "significance");
        this.gap = Objects.requireNonNull(gap, "gap");
        this.warnings = List.copyOf(warnings);
    }

    /** Returns Pearson's statistic, without a continuity correction. */
    public double statistic() {
        return statistic;
    }

    /** Returns the p-value and how it was obtained. */
    public PValue significance() {
        return significance;
    }

    /** Returns the most by which the samples' shares of any set of categories differ. */
    public Gap gap() {
        return gap;
    }

    /** Returns what the user should know about this result. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PearsonResult result && parts().equals(result.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "PearsonResult" + parts();
    }

    private List<Object> parts() {
        return List.of(statistic, significance, gap, warnings);
    }
}
