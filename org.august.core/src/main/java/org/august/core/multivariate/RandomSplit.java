package org.august.core.multivariate;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.august.core.distribution.Hypergeometric;
import org.august.core.pvalue.SubsetSampler;

/** Splits the pooled rows at random into a drawn sample of a fixed size and the rest. Not thread-safe. */
final class RandomSplit {
    /** One hypergeometric variate costs about as much as drawing this many observations singly. */
    private static final int SINGLES_PER_VARIATE = 24;

    private final long[] totals;
    private final long total;
    private final long size;
    private final long[] drawn;
    private final long[] rest;
    private final SubsetSampler subsets = new SubsetSampler();

    RandomSplit(long[] totals, long size) {
        this.totals = totals;
        this.total = Arrays.stream(totals).sum();
        this.size = size;
        drawn = new long[totals.length];
        rest = new long[totals.length];
    }

    void draw(UniformRandomProvider random) {
        if (size > (long) SINGLES_PER_VARIATE * totals.length) {
            drawCounts(random);
        } else {
            drawSingly(random);
        }
        for (int row = 0; row < totals.length; row++) {
            rest[row] = totals[row] - drawn[row];
        }
    }

    /** How often each row is in the drawn sample, until the next draw. */
    long[] drawn() {
        return drawn;
    }

    /** How often each row is in the other sample, until the next draw. */
    long[] rest() {
        return rest;
    }

    private void drawCounts(UniformRandomProvider random) {
        long left = total;
        long wanted = size;
        for (int row = 0; row < totals.length; row++) {
            drawn[row] = Hypergeometric.sample(random, left, wanted, totals[row]);
            left -= totals[row];
            wanted -= drawn[row];
        }
    }

    private void drawSingly(UniformRandomProvider random) {
        long[] ranks = subsets.draw(random, 0, total, (int) size);
        Arrays.fill(drawn, 0);
        if (total == totals.length) {
            for (int i = 0; i < size; i++) {
                drawn[(int) ranks[i]] = 1;
            }
            return;
        }
        int row = 0;
        long end = totals[0];
        for (int i = 0; i < size; i++) {
            while (ranks[i] >= end) {
                row++;
                end += totals[row];
            }
            drawn[row]++;
        }
    }
}
