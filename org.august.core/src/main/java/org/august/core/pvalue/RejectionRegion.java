package org.august.core.pvalue;

import java.util.function.IntToDoubleFunction;
import org.august.core.resampling.TieGroups;
import org.august.core.statistic.Depths;

/** The test at one level, as a bound for each depth: it is significant if any depth's statistic exceeds its bound. */
public final class RejectionRegion {
    /** The p-value over several depths is nearly proportional to the smallest one, so each step gains over a digit. */
    private static final int CALIBRATION_STEPS = 3;

    private final double[] bounds;

    RejectionRegion(double[] bounds) {
        this.bounds = bounds;
    }

    /** The region of the asymptotic test, for the statistics multiplied by m n / N. */
    public static RejectionRegion asymptotic(Depths depths, TieGroups ties, double alpha, long seed) {
        AsymptoticDistribution distribution = new AsymptoticDistribution(depths, ties);
        double logLevel = Math.log(alpha);
        for (int step = 0; step < CALIBRATION_STEPS && depths.count() > 1; step++) {
            logLevel += Math.log(alpha
                    / new AsymptoticMinP(depths, distribution)
                            .pValue(logLevel, seed)
                            .value());
        }
        double[] bounds = new double[depths.count()];
        for (int i = 0; i < bounds.length; i++) {
            bounds[i] = distribution.atDepth(i).quantileOfLogTail(logLevel);
        }
        return new RejectionRegion(bounds);
    }

    /** Whether the test is significant, given the statistic at each depth index. */
    public boolean contains(IntToDoubleFunction statistics) {
        for (int i = 0; i < bounds.length; i++) {
            if (statistics.applyAsDouble(i) > bounds[i]) {
                return true;
            }
        }
        return false;
    }
}
