package org.august.core.cross.terms;

import java.util.Arrays;
import org.august.core.AugustTest;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.concurrent.Workers;
import org.august.core.resampling.Batch;
import org.august.core.resampling.DrawScheme;
import org.august.core.resampling.Draws;
import org.august.core.resampling.HitCounter;
import org.august.core.resampling.MonteCarlo;
import org.august.core.resampling.StagedRule;
import org.august.core.resampling.StoppingRule;
import org.august.core.resampling.Tolerance;

/** Chooses between permutations and the limit for the cross test, and gives its p-value. */
public final class CrossPValues {
    /** From this many rows or units in each sample, the limit loses little power against permutations. */
    private static final int LARGE_SAMPLE = 500;

    /** The limit also needs the smaller sample to expect this many values other than each column's commonest. */
    private static final int FEWEST_UNCOMMON_VALUES = 25;

    /** The additions that automatic draws may take, which is a few seconds' work. */
    private static final double MOST_WORK = 1e10;

    private static final int FEWEST_AUTOMATIC_DRAWS = 999;

    /** A test stops early if its p-value is clearly above this level and rests on {@link #HITS_TO_STOP} hits. */
    private static final double STOP_ABOVE = 0.1;

    private static final int HITS_TO_STOP = 500;
    private static final int DRAWS_PER_BLOCK = 16;

    /** The statistic is at least 1, and grows so steeply with the sums that their rounding errors are magnified. */
    private static final Tolerance TOLERANCE = new Tolerance(1, 1e-8);

    private final PooledRows rows;
    private final CrossStatistic statistic;
    private final Strata strata;

    public CrossPValues(PooledRows rows, Strata strata, CrossStatistic statistic) {
        this.rows = rows;
        this.strata = strata;
        this.statistic = statistic;
    }

    /** The p-value of the labels, whose terms have been tested, by the method that the settings ask for. */
    public PValue of(long[] labels, TermTests terms, AugustTest settings, Workers workers) {
        boolean limit = settings.pValueMethod() == PValueMethod.AUTOMATIC
                ? isLimitAccurate() || affordableDraws() < neededDraws(settings)
                : settings.pValueMethod() == PValueMethod.ASYMPTOTIC;
        return limit
                ? PValue.ofLog(terms.logPValue(), PValueMethod.ASYMPTOTIC, settings.seed())
                : byPermutation(labels, settings, workers);
    }

    /** Whether the samples are large, and no column is nearly constant. Otherwise the limit errs on the safe side. */
    public boolean isLimitAccurate() {
        long drawn = strata.minorityCopies();
        long[] totals = rows.totals();
        double total = (double) Arrays.stream(totals).sum();
        return drawn >= LARGE_SAMPLE
                && Arrays.stream(rows.varyingColumns()).allMatch(column -> {
                    long commonest = Arrays.stream(rows.frequencies(column, totals))
                            .max()
                            .orElseThrow();
                    return (1 - (double) commonest / total) * (double) drawn >= FEWEST_UNCOMMON_VALUES;
                });
    }

    /**
     * The p-value of the labels by permutation. Where one sample has much larger units, they are not exchangeable and
     * permutations can reject too often, so the limit's p-value is returned if it is the larger.
     */
    public PValue byPermutation(long[] labels, AugustTest settings, Workers workers) {
        double[] observed = new double[1];
        statistic.forDraws().evaluate(labels, observed);
        Draws<long[]> draws = new Draws<>(new DrawScheme<>(
                strata::newSampler,
                statistic::forDraws,
                1,
                workPerDraw(),
                DRAWS_PER_BLOCK,
                settings.seed(),
                block -> block));
        PValue drawn = MonteCarlo.run(draws, new Hits(TOLERANCE.lowestEqual(observed[0])), rule(settings), workers);
        if (!statistic.haveUnlikeUnits(labels)) {
            return drawn;
        }
        PValue limit = PValue.ofLog(statistic.test(labels).logPValue(), PValueMethod.ASYMPTOTIC, settings.seed());
        return limit.log10() > drawn.log10() ? limit : drawn;
    }

    private StoppingRule rule(AugustTest settings) {
        int usual = settings.draws();
        int most = usual;
        if (settings.hasAutomaticDraws()) {
            usual = affordableDraws() < usual ? FEWEST_AUTOMATIC_DRAWS : usual;
            most = Math.max(usual, neededDraws(settings));
        }
        return StagedRule.of(usual, most, settings.resolution()).stoppingEarly(STOP_ABOVE, HITS_TO_STOP);
    }

    /** The fewest draws that serve the settings. */
    private static int neededDraws(AugustTest settings) {
        return Math.max(
                FEWEST_AUTOMATIC_DRAWS,
                settings.hasAutomaticDraws() ? StoppingRule.drawsToResolve(settings.resolution()) : 0);
    }

    private double affordableDraws() {
        return MOST_WORK / workPerDraw();
    }

    private double workPerDraw() {
        return strata.items() + statistic.workPerDraw();
    }

    private static final class Hits implements HitCounter {
        private final double least;
        private long hits;

        Hits(double least) {
            this.least = least;
        }

        @Override
        public void add(Batch draws) {
            hits += draws.countAtLeast(0, least);
        }

        @Override
        public long hits() {
            return hits;
        }
    }
}
