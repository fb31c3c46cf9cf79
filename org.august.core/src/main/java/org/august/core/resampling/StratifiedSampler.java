package org.august.core.resampling;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.august.core.distribution.LogFactorials;
import org.jspecify.annotations.Nullable;

/**
 * Relabels within strata, such as pairs or blocks: each stratum keeps its number of observations in the first sample,
 * and every choice of them is equally likely. The labels say how many copies of each item are in that sample. To
 * relabel whole units, make the units the items of one stratum.
 */
public final class StratifiedSampler implements Relabelling<long[]> {
    private final long[] copies;
    private final int[] firstOfStratum;
    private final long[] totals;

    /** Null for a stratum that gives just one observation, which is drawn directly. */
    private final @Nullable RowSampler[] samplers;

    private final long[] drawn;

    /**
     * Takes items that are listed stratum by stratum.
     *
     * @param copies how many equal observations each item stands for
     * @param firstOfStratum the index of each stratum's first item, and then the number of items
     * @param sizes how many observations each stratum gives to the first sample; at least one
     */
    public StratifiedSampler(long[] copies, int[] firstOfStratum, long[] sizes) {
        this.copies = copies;
        this.firstOfStratum = firstOfStratum;
        totals = new long[sizes.length];
        samplers = new RowSampler[sizes.length];
        for (int stratum = 0; stratum < sizes.length; stratum++) {
            long[] own = Arrays.copyOfRange(copies, firstOfStratum[stratum], firstOfStratum[stratum + 1]);
            totals[stratum] = Arrays.stream(own).sum();
            samplers[stratum] = sizes[stratum] == 1 ? null : new RowSampler(own, sizes[stratum]);
        }
        drawn = new long[copies.length];
    }

    /**
     * No p-value from such strata can be expected below this: one over the number of relabellings, or twice that if
     * swapping the samples is one of them. The arguments are the constructor's.
     */
    public static double smallestPValue(long[] copies, int[] firstOfStratum, long[] sizes) {
        double logCount = 0;
        boolean symmetric = true;
        for (int stratum = 0; stratum < sizes.length; stratum++) {
            long total = Arrays.stream(copies, firstOfStratum[stratum], firstOfStratum[stratum + 1])
                    .sum();
            logCount += LogFactorials.binomialRatio(total, sizes[stratum], 0);
            symmetric &= 2 * sizes[stratum] == total;
        }
        return Math.min(1, (symmetric ? 2 : 1) * Math.exp(-logCount));
    }

    @Override
    public long[] draw(UniformRandomProvider random) {
        for (int stratum = 0; stratum < samplers.length; stratum++) {
            RowSampler sampler = samplers[stratum];
            if (sampler == null) {
                drawOne(stratum, random.nextLong(totals[stratum]));
            } else {
                long[] own = sampler.draw(random);
                System.arraycopy(own, 0, drawn, firstOfStratum[stratum], own.length);
            }
        }
        return drawn;
    }

    private void drawOne(int stratum, long observation) {
        long before = 0;
        for (int item = firstOfStratum[stratum]; item < firstOfStratum[stratum + 1]; item++) {
            drawn[item] = before <= observation && observation < before + copies[item] ? 1 : 0;
            before += copies[item];
        }
    }
}
