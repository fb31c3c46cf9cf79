package org.august.core.pvalue;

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
    /** Under Simes's rule, a part whose p-value is at most this share of the level is significant by itself. */
    private static final double DECISIVE_SHARE = 0.2;

    private final Depths depths;
    private final double logAlpha;
    private final AsymptoticDistribution asymptotic;

    /** By depth, the values of (m n / N) S from which a part can count, and from which it decides. */
    private final double[] counting;

    private final double[] decisive;

    /** For a smaller sample of the given size, and pooled values with about the given ties. */
    public BroadVerdict(long smaller, TieGroups ties, double alpha) {
        depths = Depths.of(Depth.BROAD, smaller);
        logAlpha = Math.log(alpha);
        asymptotic = new AsymptoticDistribution(depths, ties);
        counting = quantiles(logAlpha);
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
        double[] logTails = new double[depths.count()];
        for (int i = 0; i < logTails.length; i++) {
            double scaled = effectiveSize * cells.get(i).statistic();
            if (scaled > decisive[i]) {
                return true;
            }
            logTails[i] = scaled < counting[i] ? 0 : asymptotic.atDepth(i).logTail(scaled);
        }
        return BroadTest.logSimes(BroadTest.asymptoticParts(logTails, Ends.of(x, y))) <= logAlpha;
    }
}
