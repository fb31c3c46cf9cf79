package org.august.core.resampling;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.august.core.distribution.Hypergeometric;

/**
 * Relabels whole rows freely: every choice of a sample of a fixed size from the pooled rows is equally likely. The
 * labels say, for each distinct row, how many of its copies are in that sample.
 */
public final class RowSampler implements Relabelling<long[]> {
    /** One hypergeometric variate costs about as much as drawing this many observations singly. */
    private static final int SINGLES_PER_VARIATE = 24;

    private final long[] copies;
    private final long total;
    private final long size;
    private final long[] drawn;
    private final SubsetSampler subset = new SubsetSampler();

    /** For a sample of the given size, from distinct rows that have so many copies each. */
    public RowSampler(long[] copies, long size) {
        this.copies = copies;
        this.total = Arrays.stream(copies).sum();
        this.size = size;
        drawn = new long[copies.length];
    }

    @Override
    public long[] draw(UniformRandomProvider random) {
        if (size > (long) SINGLES_PER_VARIATE * copies.length) {
            drawCounts(random);
        } else {
            drawSingly(random);
        }
        return drawn;
    }

    private void drawCounts(UniformRandomProvider random) {
        long left = total;
        long wanted = size;
        for (int row = 0; row < copies.length; row++) {
            drawn[row] = Hypergeometric.sample(random, left, wanted, copies[row]);
            left -= copies[row];
            wanted -= drawn[row];
        }
    }

    private void drawSingly(UniformRandomProvider random) {
        subset.draw(random, total, (int) size);
        long[] ranks = subset.ranks(0);
        Arrays.fill(drawn, 0);
        if (total == copies.length) {
            for (int i = 0; i < size; i++) {
                drawn[(int) ranks[i]] = 1;
            }
            return;
        }
        int row = 0;
        long end = copies[0];
        for (int i = 0; i < size; i++) {
            while (ranks[i] >= end) {
                row++;
                end += copies[row];
            }
            drawn[row]++;
        }
    }
}
