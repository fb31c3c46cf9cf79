package org.august.core.resampling;

import org.august.core.PValue;
import org.august.core.concurrent.Workers;

/**
 * The loop of every permutation test. A test gives it {@link Draws}, made of a {@link Relabelling} and a
 * {@link Statistic}; a {@link HitCounter}, which holds the observed value; and a {@link StoppingRule}. The result
 * depends on the seed, and not on the number of threads or the memory at hand.
 */
public final class MonteCarlo {
    /** A test gives up when it has tried this many labellings for each draw that it may make. */
    private static final int ATTEMPTS_PER_DRAW = 20;

    private MonteCarlo() {}

    /** Draws until the rule is met, or until too many labellings have left the statistic undefined. */
    public static PValue run(Draws<?> draws, HitCounter counter, StoppingRule rule, Workers workers) {
        long mostAttempts = (long) ATTEMPTS_PER_DRAW * rule.mostDraws();
        long hits = 0;
        int look = rule.nextLook(0, hits);
        while (look > draws.count() && draws.attempts() < mostAttempts) {
            long more = Math.min(look - draws.count(), mostAttempts - draws.attempts());
            Workers step = workers.part(share(draws.attempts(), rule), share(draws.attempts() + more, rule));
            draws.drawMore(more, step, counter::add);
            hits = counter.hits();
            look = rule.nextLook(draws.count(), hits);
        }
        return rule.pValue(draws.count(), hits, draws.seed());
    }

    private static double share(long attempts, StoppingRule rule) {
        return Math.min(1, (double) attempts / rule.usualDraws());
    }
}
