package org.august.benchmarks.multivariate;

import java.util.Arrays;
import org.august.core.AugustTest;
import org.august.core.concurrent.Streams;
import org.august.core.concurrent.Workers;
import org.august.core.cross.terms.CrossPValues;
import org.august.core.cross.terms.CrossStatistic;
import org.august.core.cross.terms.PooledRows;
import org.august.core.resampling.RowSampler;

/** The cross test's two p-values without its explanation, which a study of level or power does not need. */
final class CrossTrial {
    private final PooledRows rows;
    private final CrossStatistic statistic;
    private final CrossPValues pValues;
    private final int drawn;

    /** For two samples of which the first is no larger. */
    CrossTrial(double[][] x, double[][] y) {
        drawn = x.length;
        rows = new PooledRows(x[0].length, input(x), input(y), Workers.SEQUENTIAL);
        statistic = new CrossStatistic(rows, drawn, Workers.SEQUENTIAL);
        pValues = new CrossPValues(rows, statistic, drawn);
    }

    /** The labels of the samples as they were given. */
    long[] observed() {
        return rows.countsX();
    }

    /** The labels of another two samples that have the same pooled rows. */
    long[] resplit(long seed) {
        return new RowSampler(rows.totals(), drawn).draw(Streams.of(seed, 0));
    }

    double byLimit(long[] labels) {
        return Math.exp(statistic.test(labels, Workers.SEQUENTIAL).logPValue());
    }

    double byPermutation(long[] labels, int draws, long seed) {
        AugustTest settings = AugustTest.withDefaults().withDraws(draws).withSeed(seed);
        return pValues.byPermutation(labels, settings, Workers.SEQUENTIAL).value();
    }

    private static PooledRows.Input input(double[][] sample) {
        long[] once = new long[sample.length];
        Arrays.fill(once, 1);
        return new PooledRows.Input(
                Arrays.stream(sample).flatMapToDouble(Arrays::stream).toArray(), once);
    }
}
