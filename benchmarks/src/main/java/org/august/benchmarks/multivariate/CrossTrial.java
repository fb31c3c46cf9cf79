package org.august.benchmarks.multivariate;

import java.util.Arrays;
import org.august.core.AugustTest;
import org.august.core.concurrent.Streams;
import org.august.core.concurrent.Workers;
import org.august.core.cross.terms.CrossPValues;
import org.august.core.cross.terms.CrossStatistic;
import org.august.core.cross.terms.PooledRows;
import org.august.core.cross.terms.Strata;

/** The cross test's two p-values without its explanation, which a study of level or power does not need. */
final class CrossTrial {
    private final Strata strata;
    private final CrossStatistic statistic;
    private final CrossPValues pValues;

    /** For two samples of independent rows. */
    CrossTrial(double[][] x, double[][] y) {
        this(x, new int[0], y, new int[0]);
    }

    /** For two samples with a unit for each row. */
    CrossTrial(double[][] x, int[] unitsOfX, double[][] y, int[] unitsOfY) {
        PooledRows rows = new PooledRows(x[0].length, input(x, unitsOfX), input(y, unitsOfY), Workers.SEQUENTIAL);
        strata = new Strata(rows);
        statistic = new CrossStatistic(rows, strata, Workers.SEQUENTIAL);
        pValues = new CrossPValues(rows, strata, statistic);
    }

    /** The labels of the samples as they were given. */
    long[] observed() {
        return strata.observed();
    }

    /** The labels of another two samples that have the same pooled rows. */
    long[] resplit(long seed) {
        return strata.newSampler().draw(Streams.of(seed, 0));
    }

    double byLimit(long[] labels) {
        return Math.exp(statistic.test(labels).logPValue());
    }

    double byPermutation(long[] labels, int draws, long seed) {
        AugustTest settings = AugustTest.withDefaults().withDraws(draws).withSeed(seed);
        return pValues.byPermutation(labels, settings, Workers.SEQUENTIAL).value();
    }

    private static PooledRows.Input input(double[][] sample, int[] units) {
        long[] once = new long[sample.length];
        Arrays.fill(once, 1);
        return new PooledRows.Input(
                Arrays.stream(sample).flatMapToDouble(Arrays::stream).toArray(), once, units);
    }
}
