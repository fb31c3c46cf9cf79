package org.august.core.report;

/**
 * The decision on one test among all those of its run.
 *
 * @param adjustedPValue the p-value adjusted for the number of tests; at most 1; {@link Double#MIN_NORMAL} stands for
 *     anything smaller
 * @param log10AdjustedPValue its logarithm, which stays accurate where the value is too small for a double
 * @param significant whether the adjusted p-value is at most the level
 * @param minGap the run's minimum gap, which the test's conclusion holds its gap against; 0 for none. Since 1.1.
 */
public record Verdict(double adjustedPValue, double log10AdjustedPValue, boolean significant, double minGap) {

    /** Makes the verdict of a run with no minimum gap. */
    public Verdict(double adjustedPValue, double log10AdjustedPValue, boolean significant) {
        this(adjustedPValue, log10AdjustedPValue, significant, 0);
    }
}
