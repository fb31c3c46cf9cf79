package org.august.core.multivariate;

import java.util.function.Consumer;
import org.august.core.AugustTest;
import org.august.core.InvalidInputException;
import org.august.core.PValue;
import org.august.core.Progress;
import org.august.core.concurrent.Workers;
import org.august.core.explanation.Side;
import org.august.core.format.Numbers;
import org.august.core.resampling.BesagCliffordRule;
import org.august.core.resampling.DrawScheme;
import org.august.core.resampling.Draws;
import org.august.core.resampling.MonteCarlo;
import org.august.core.resampling.RowSampler;
import org.august.core.resampling.StoppingRule;

/** Sets up the Monte Carlo loop for the joint test, and says so if too many of its splits were singular. */
final class RingPermutations {
    /** Where the distinct rows hold more values than this, a draw is so costly that automatic draws are fewer. */
    private static final long MANY_VALUES = 20_000;

    private static final int DRAWS_FOR_MANY_VALUES = 999;

    /** The test stops early when one in this many of its usual draws has been a hit, so only where p is above 0.1. */
    private static final int STOP_AT_ONE_IN = 10;

    private static final int FEWEST_HITS_TO_STOP = 10;

    /** With fewer usable draws than this, no p-value could reach 0.05. */
    private static final int FEWEST_USEFUL_DRAWS = 19;

    private RingPermutations() {}

    /**
     * Draws, and returns the p-value.
     *
     * @param warnings takes the warning that the draws fell short, if they did
     */
    static PValue run(
            Pool pool,
            int depth,
            RingHitCounter counter,
            AugustTest settings,
            Progress progress,
            Consumer<String> warnings) {
        long values = (long) pool.rowCount() * pool.columns().length;
        long smaller = Math.min(pool.size(Side.X), pool.size(Side.Y));
        Draws<long[]> draws = new Draws<>(new DrawScheme<>(
                () -> new RowSampler(pool.totals(), smaller),
                () -> new RingStatistic(pool, depth, progress),
                RingStatistic.width(depth),
                (double) values,
                1,
                settings.seed(),
                block -> block));
        StoppingRule rule = rule(settings, values);
        PValue pValue = MonteCarlo.run(draws, counter, rule, new Workers(settings.threads(), progress));
        if (rule.nextLook(draws.count(), counter.hits()) > draws.count()) {
            warnings.accept(shortfall(draws));
        }
        return pValue;
    }

    private static StoppingRule rule(AugustTest settings, long values) {
        boolean automatic = settings.hasAutomaticDraws();
        int usual = automatic && values > MANY_VALUES ? DRAWS_FOR_MANY_VALUES : settings.draws();

        return new BesagCliffordRule(
                automatic ? Math.max(usual, StoppingRule.drawsToResolve(settings.resolution())) : usual,
                Math.max(FEWEST_HITS_TO_STOP, usual / STOP_AT_ONE_IN + 1));
    }

    private static String shortfall(Draws<?> draws) {
        String cause = "Only " + Numbers.count(draws.count()) + " of " + Numbers.count(draws.attempts())
                + " random splits could be used: in the others, rare values left a column constant or collinear in one"
                + " sample. ";
        String remedy = "Leave out the columns that are nearly constant, or choose more draws.";
        if (draws.count() < FEWEST_USEFUL_DRAWS) {
            throw new InvalidInputException(cause + "That is too few for a p-value. " + remedy);
        }
        return cause + "The p-value is valid but coarse. " + remedy;
    }
}
