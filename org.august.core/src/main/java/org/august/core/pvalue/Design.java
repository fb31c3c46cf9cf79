package org.august.core.pvalue;

import org.august.core.resampling.TieGroups;
import org.august.core.statistic.Depths;

/**
 * Everything that the null distribution of a statistic depends on. It is the same when the samples are swapped.
 *
 * @param smaller the size of the smaller sample
 * @param depths the depths of the test; none for categories
 * @param ties the runs of equal values in the pooled data
 */
record Design(long smaller, Depths depths, TieGroups ties) {
    long total() {
        return ties.total();
    }

    long larger() {
        return total() - smaller;
    }

    /** The factor m n / N, by which S must be multiplied to have an asymptotic distribution. */
    double effectiveSize() {
        return (double) smaller * (double) larger() / (double) total();
    }

    /** The same pooled data, tested at other depths. */
    Design at(Depths otherDepths) {
        return new Design(smaller, otherDepths, ties);
    }
}
