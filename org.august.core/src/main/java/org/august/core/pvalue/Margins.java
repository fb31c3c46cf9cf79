package org.august.core.pvalue;

import org.august.core.resampling.TieGroups;
import org.august.core.statistic.Depths;

/**
 * What a test conditions on, and so all that its null distribution depends on: the sizes and ties, with the depths. It is the same when the samples are swapped.
 *
 * @param smaller the size of the smaller sample
 * @param depths the depths of the test; none for categories
 * @param ties the runs of equal values in the pooled data
 */
record Margins(long smaller, Depths depths, TieGroups ties) {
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
    Margins at(Depths otherDepths) {
        return new Margins(smaller, otherDepths, ties);
    }
}
