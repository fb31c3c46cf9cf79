package org.august.core.power;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.august.core.Sample;
import org.august.core.SampleBuilder;
import org.august.core.distribution.Hypergeometric;
import org.august.core.power.Strata.Stratum;
import org.august.core.resampling.TieGroups;

/**
 * Draws large samples in time that grows only with the logarithm of their size. It merges the strata into bins, which
 * narrow towards both ends until they hold about one value, and draws just a count for each. Thread-safe.
 */
final class BinnedSampler {
    /** The largest share of the pooled values in a bin: a quarter of a cell at depth 4. */
    private static final double WIDEST_BIN = 1.0 / 64;

    /** Near an end, a bin is at most this share of its distance from the end. The test's own cuts are wider apart. */
    private static final double NARROWING = 0.25;

    /** Shares are kept as whole numbers out of this, so that a count is a hypergeometric variate. */
    private static final long POPULATION = 1L << 52;

    private final long sizeX;
    private final long sizeY;

    /** For each cut between bins, from 0 to {@link #POPULATION}, the share of X below it. */
    private final long[] belowX;

    private final long[] belowY;

    BinnedSampler(Strata strata, long sizeX, long sizeY) {
        this.sizeX = sizeX;
        this.sizeY = sizeY;
        double total = (double) (sizeX + sizeY);
        List<Stratum> pooled = strata.pooled((double) sizeX / total).list();
        List<Stratum> firstOfBin = new ArrayList<>();
        double start = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < pooled.size(); k++) {
            double end = pooled.get(k).belowX() + pooled.get(k).shareX();
            double widest = Math.min(WIDEST_BIN, Math.max(0.5 / total, NARROWING * Math.min(start, 1 - end)));
            if (end - start > widest) {
                firstOfBin.add(strata.list().get(k));
                start = pooled.get(k).belowX();
            }
        }
        belowX = cuts(firstOfBin, Stratum::belowX);
        belowY = cuts(firstOfBin, Stratum::belowY);
    }

    private static long[] cuts(List<Stratum> firstOfBin, ToDoubleFunction<Stratum> below) {
        return DoubleStream.concat(firstOfBin.stream().mapToDouble(below), DoubleStream.of(1))
                .mapToLong(share -> Math.round(share * (double) POPULATION))
                .toArray();
    }

    /** The ties that the bins give to the pooled values, on average. */
    TieGroups typicalTies() {
        double shareOfX = (double) sizeX / (double) (sizeX + sizeY);
        return TieGroups.between(IntStream.range(0, belowX.length)
                .mapToLong(cut -> belowY[cut] + Math.round(shareOfX * (double) (belowX[cut] - belowY[cut])))
                .toArray());
    }

    Sample x(UniformRandomProvider random) {
        return draw(belowX, sizeX, random);
    }

    Sample y(UniformRandomProvider random) {
        return draw(belowY, sizeY, random);
    }

    private static Sample draw(long[] below, long size, UniformRandomProvider random) {
        SampleBuilder builder = new SampleBuilder();
        long wanted = size;
        for (int bin = 0; wanted > 0; bin++) {
            long count = Hypergeometric.sample(random, POPULATION - below[bin], below[bin + 1] - below[bin], wanted);
            builder.add(bin, count);
            wanted -= count;
        }
        return builder.build();
    }
}
