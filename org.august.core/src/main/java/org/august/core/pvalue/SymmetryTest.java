package org.august.core.pvalue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.august.core.DecidingPart;
import org.august.core.PValueMethod;
import org.august.core.Symmetry;
import org.august.core.concurrent.Cache;
import org.august.core.concurrent.Workers;
import org.august.core.statistic.Cells;
import org.august.core.statistic.PooledRanks;

/** The paper's test at one depth or several: its p-value, the deciding depth, and that depth's symmetries. */
final class SymmetryTest {
    private static final double EQUAL_LOG_P = 1e-9;

    private final NullDistribution distribution;
    private final Margins margins;
    private final Cache cache;
    private final AsymptoticDistribution asymptotic;

    SymmetryTest(NullDistribution distribution, Cache cache) {
        this.distribution = distribution;
        this.cache = cache;
        margins = distribution.margins();
        asymptotic = AsymptoticDistribution.of(margins, cache);
    }

    /** Tests the data, given with its cells at each of the depths of the margins. */
    Significance assess(PooledRanks data, List<Cells> cells, TestSettings settings, Workers workers) {
        DepthStatistics statistics = new DepthStatistics(margins, asymptotic, cache);
        double[] values = cells.stream().mapToDouble(Cells::statistic).toArray();
        double[] squaredScores = statistics.squaredScores(cells.stream()
                .flatMapToDouble(atDepth -> Arrays.stream(atDepth.contributions()))
                .toArray());
        TailProbabilities tails = distribution.method() == PValueMethod.ASYMPTOTIC
                ? AsymptoticPValues.of(margins, asymptotic, values, squaredScores, settings.seed())
                : distribution.tails(
                        statistics, statistics.observed(values, squaredScores), data, settings, cache, workers);
        int deciding = decidingDepth(tails, values);
        double[] x = cells.get(deciding).symmetriesX();
        double[] y = cells.get(deciding).symmetriesY();
        List<Symmetry> symmetries = new ArrayList<>(x.length);
        for (int j = 0; j < x.length; j++) {
            int index = margins.depths().offset(deciding) + j;
            // Adding zero turns -0.0 into 0.0.
            double score = Math.copySign(Math.sqrt(squaredScores[index]), x[j]) + 0.0;
            double p = Math.min(1, tails.bySymmetry().applyAsDouble(index));
            symmetries.add(new Symmetry(j + 1, x[j], y[j], score, Math.max(Double.MIN_NORMAL, p)));
        }
        return new Significance(tails.overall(), cells.get(deciding), symmetries, DecidingPart.SYMMETRIES);
    }

    /**
     * The index of the depth with the smallest p-value. Among equals, as when no draw is a hit, asymptotic ones decide.
     */
    private int decidingDepth(TailProbabilities tails, double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            double gain = tails.logByStatistic().applyAsDouble(best)
                    - tails.logByStatistic().applyAsDouble(i);
            if (Math.abs(gain) <= EQUAL_LOG_P) {
                gain = asymptoticLogTail(best, values) - asymptoticLogTail(i, values);
            }
            best = gain > EQUAL_LOG_P ? i : best;
        }
        return best;
    }

    private double asymptoticLogTail(int depthIndex, double[] values) {
        return asymptotic.atDepth(depthIndex).logTail(margins.effectiveSize() * values[depthIndex]);
    }
}
