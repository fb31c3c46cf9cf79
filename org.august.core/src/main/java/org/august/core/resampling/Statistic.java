package org.august.core.resampling;

/**
 * The numbers that a test computes from one labelling of the pooled data. An instance serves one thread.
 *
 * @param <L> the labels, as a {@link Relabelling} gives them
 */
@FunctionalInterface
public interface Statistic<L> {
    /**
     * Writes the numbers into the array.
     *
     * @return false if the statistic is undefined for these labels. The draw is then set aside, which makes the p-value
     *     conditional on the statistic being defined, as it was for the data.
     */
    boolean evaluate(L labels, double[] values);
}
