package org.august.core.pvalue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.august.core.Depth;
import org.august.core.Sample;
import org.august.core.concurrent.Workers;
import org.august.core.resampling.TieGroups;
import org.august.core.statistic.Cells;
import org.august.core.statistic.Depths;
import org.august.core.statistic.Ends;

/** The asymptotic broad test at one level, for many simulated pairs with about the same ties. Thread-safe. */
public final class BroadVerdict {
    /** A part whose p-value is at most this share of the level is significant by itself, even with the least weight. */
    private static final double DECISIVE_SHARE = 0.15;

    private final Depths depths;
    private final double logAlpha;
    private final AsymptoticDistribution asymptotic;

    /** By depth, the values of (m n / N) S at which a part reaches the level, and from which it decides. */
    private final double[] reaching;

    private final double[] decisive;

    /** For a smaller sample of the given size, and pooled values with about the given ties. */
    public BroadVerdict(long smaller, TieGroups ties, double alpha) {
        depths = Depths.of(Depth.BROAD, smaller);
        logAlpha = Math.log(alpha);
        asymptotic = new AsymptoticDistribution(depths, ties);
        reaching = quantiles(logAlpha);
        decisive = quantiles(logAlpha + Math.log(DECISIVE_SHARE));
    }

    private double[] quantiles(double logTail) {
        return IntStream.range(0, depths.count())
                .mapToDouble(i -> asymptotic.atDepth(i).quantileOfLogTail(logTail))
                .toArray();
    }

    /** Whether the test is significant. Tail probabilities are costly, so they are found only where they matter. */
    public boolean isSignificant(Sample x, Sample y) {
        List<Cells> cells = Cells.of(x.sorted(), y.sorted(), depths, Workers.SEQUENTIAL);
        double effectiveSize = (double) x.size() * (double) y.size() / (double) (x.size() + y.size());
        double[] scaled = cells.stream()
                .mapToDouble(each -> effectiveSize * each.statistic())
                .toArray();
        if (exceedsAny(scaled, decisive)) {
            return true;
        }
        Ends ends = Ends.of(x, y);
        // The test's p-value is never below the smallest of its parts'.
        if (!exceedsAny(scaled, reaching) && ends.logCorrectedPValue() > logAlpha) {
            return false;
        }
        double[] logTails = new double[scaled.length];
        Arrays.setAll(logTails, i -> asymptotic.atDepth(i).logTail(scaled[i]));
        return BroadTest.logAsymptoticPValue(BroadTest.asymptoticParts(logTails, ends)) <= logAlpha;
    }

    private static boolean exceedsAny(double[] values, double[] bounds) {
        return IntStream.range(0, values.length).anyMatch(i -> values[i] > bounds[i]);
    }
}
