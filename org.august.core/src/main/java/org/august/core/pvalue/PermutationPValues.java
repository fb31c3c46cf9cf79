package org.august.core.pvalue;

import java.util.Locale;
import org.august.core.InvalidInputException;
import org.august.core.concurrent.Cache;
import org.august.core.concurrent.Workers;
import org.august.core.resampling.DrawScheme;
import org.august.core.resampling.Draws;
import org.august.core.resampling.MinPCounter;
import org.august.core.resampling.MonteCarlo;
import org.august.core.resampling.Split;
import org.august.core.resampling.SplitSampler;
import org.august.core.resampling.StoppingRule;
import org.august.core.resampling.TieGroups;

/** Permutation p-values of one column: sets up the Monte Carlo loop. */
final class PermutationPValues {
    /** The cost of a block of draws, in ranks handled. Changing it would change every seed's draws. */
    private static final double COST_PER_BLOCK = 1 << 15;

    /** Beyond these costs, one draw could not be cancelled promptly, or the whole test would take hours. */
    private static final double MOST_COST_PER_DRAW = 5e6;

    private static final double MOST_COST = 1e11;

    /** Tests of one series have the same draws if they agree in all of this. */
    private record Identity(Margins margins, Class<?> statistics) {}

    private PermutationPValues() {}

    /** Draws splits of pooled data with the given ties, which are those of the margins or coarser. */
    static TailProbabilities of(
            Margins margins,
            TieGroups ties,
            SplitStatistics statistics,
            Observed observed,
            TestSettings settings,
            Cache cache,
            Workers workers) {
        double cost = SplitSampler.costPerDraw(ties, margins.smaller());
        requireFeasible(cost, settings.draws().usual());
        StoppingRule rule = settings.draws().rule(margins.ties().count() > 0, (int) (MOST_COST / cost));
        int blockSize = (int) Math.max(1, COST_PER_BLOCK / cost);
        // Columns with different ties get different draws, so that their Monte Carlo errors do not all point one way.
        long firstStream = (long) margins.ties().hashCode() << Integer.SIZE;
        DrawScheme<Split> scheme = new DrawScheme<>(
                () -> new SplitSampler(ties, margins.smaller()),
                statistics::newEvaluator,
                statistics.count() + 1,
                cost,
                blockSize,
                settings.seed(),
                block -> firstStream + block + settings.draws().saltFrom(block * blockSize));
        Draws<Split> draws = new Draws<>(scheme, cache, new Identity(margins, statistics.getClass()));
        MinPCounter counter = new MinPCounter(
                draws, observed.statistics(), observed.scoreThresholds(), statistics.tolerance(), workers);
        return new TailProbabilities(
                MonteCarlo.run(draws, counter, rule, workers),
                index -> Math.log(counter.pValueOfStatistic(index)),
                counter::pValueOfScore);
    }

    private static void requireFeasible(double costPerDraw, int draws) {
        if (costPerDraw > MOST_COST_PER_DRAW || costPerDraw * draws > MOST_COST) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "%,d permutations of samples this large would take hours. Choose the automatic or the asymptotic"
                            + " p-value%s.",
                    draws,
                    costPerDraw > MOST_COST_PER_DRAW ? "" : ", or fewer draws"));
        }
    }
}
