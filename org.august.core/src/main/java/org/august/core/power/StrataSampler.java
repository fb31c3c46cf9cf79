package org.august.core.power;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.august.core.Sample;
import org.august.core.SampleBuilder;
import org.august.core.concurrent.Streams;
import org.august.core.power.Strata.Stratum;

/**
 * Draws samples of X, on a scale on which stratum k is the interval from k to k + 1: a rank test cannot tell. The same
 * stream gives a larger sample that extends a smaller one, which keeps a simulated curve smooth. Thread-safe.
 */
final class StrataSampler {
    private static final int NONE = -1;

    private final boolean[] tied;

    /** The stratum that holds most of the population, if any. It is counted and not drawn, so rare values are cheap. */
    private final int majority;

    private final double shareOfOthers;
    private final SharedStateDiscreteSampler others;

    StrataSampler(Strata strata) {
        List<Stratum> list = strata.list();
        tied = new boolean[list.size()];
        double[] shares = new double[list.size()];
        int found = NONE;
        for (int k = 0; k < shares.length; k++) {
            tied[k] = list.get(k).tied();
            if (list.get(k).shareX() > 0.5) {
                found = k;
            } else {
                shares[k] = list.get(k).shareX();
            }
        }
        majority = found;
        shareOfOthers = Arrays.stream(shares).sum();
        others = GuideTableDiscreteSampler.of(Streams.of(0, 0), shareOfOthers > 0 ? shares : new double[] {1});
    }

    /** For strata without ties. */
    Sample untiedSample(long size, UniformRandomProvider random) {
        return Sample.of(drawOthers(Math.toIntExact(size), random));
    }

    Sample sample(long size, UniformRandomProvider random) {
        UniformRandomProvider forValues = Streams.of(random.nextLong(), 0);
        int count = majority == NONE ? Math.toIntExact(size) : countOthers(size, random);
        SampleBuilder builder = new SampleBuilder();
        builder.addAll(drawOthers(count, forValues), 0, count);
        builder.add(majority, size - count);
        return builder.build();
    }

    /** A binomial count, from the geometric gaps between its successes. */
    private int countOthers(long size, UniformRandomProvider random) {
        double logOfMajority = Math.log1p(-shareOfOthers);
        int count = 0;
        double position = 0;
        while (shareOfOthers > 0) {
            position += 1 + Math.floor(Math.log(1 - random.nextDouble()) / logOfMajority);
            if (position > (double) size) {
                break;
            }
            count++;
        }
        return count;
    }

    private double[] drawOthers(int count, UniformRandomProvider random) {
        SharedStateDiscreteSampler strata = others.withUniformRandomProvider(random);
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            int stratum = strata.sample();
            values[i] = tied[stratum] ? stratum : stratum + random.nextDouble();
        }
        return values;
    }
}
