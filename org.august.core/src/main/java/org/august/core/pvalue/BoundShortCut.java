package org.august.core.pvalue;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.august.core.PValue;
import org.august.core.PValueMethod;

/**
 * Spares a plain discovery its many draws. Where the asymptotic p-value and a proven bound are both at most a tiny
 * level, the larger of them is the p-value, which is valid because the bound is. That way of being significant has a
 * probability of at most the level, so adding the level to every permutation p-value keeps the whole test valid.
 *
 * @param level 0 if the short cut is not taken
 */
record BoundShortCut(double level) {
    /** The p-value that stands in for the draws, if the logarithm of the bound and the asymptotic p-value allow one. */
    Optional<PValue> instead(DoubleSupplier logBound, Supplier<PValue> asymptotic) {
        double log = level > 0 ? logBound.getAsDouble() : 0;
        if (log > Math.log(level)) {
            return Optional.empty();
        }
        PValue limit = asymptotic.get();
        PValue bound = PValue.ofLog(log, PValueMethod.ASYMPTOTIC, limit.seed());
        return Optional.of(bound.log10() > limit.log10() ? bound : limit).filter(p -> p.value() <= level);
    }

    /** The p-value of a test for which the short cut was not open, and which made its draws. */
    PValue charge(PValue drawn) {
        double raised = Math.min(1, drawn.value() + level);
        return new PValue(
                raised, Math.log10(raised), drawn.method(), drawn.draws(), drawn.seed(), drawn.monteCarloError());
    }
}
