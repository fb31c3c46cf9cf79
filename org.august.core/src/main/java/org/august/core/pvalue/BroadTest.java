package org.august.core.pvalue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.august.core.DecidingPart;
import org.august.core.Depth;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.concurrent.Cache;
import org.august.core.concurrent.Workers;
import org.august.core.statistic.Cells;
import org.august.core.statistic.Depths;
import org.august.core.statistic.Ends;
import org.august.core.statistic.PooledRanks;

/**
 * The broad test: AUGUST at depth 1 for a shift, AUGUST at the finest strong depth for shape, and the counts at the
 * ends. Its result shows the paper's test at the automatic depth, or at the finest one where the shape decided.
 */
public final class BroadTest {
    /**
     * A large shift is also the strongest signal at the finest depth. So the shape is said to decide only if its
     * log(1 / p) is this many times the shift's.
     */
    public static final double SHAPE_LEAD = 1.25;

    /** Found by simulation: it keeps the asymptotic p-value's rejection rate near every level from 0.001 to 0.5. */
    private static final double SHARE_OF_OTHER_PARTS = 0.3;

    private final NullDistribution distribution;
    private final Cache cache;

    BroadTest(NullDistribution distribution, Cache cache) {
        this.distribution = distribution;
        this.cache = cache;
    }

    /** The depths whose cells the test needs: those of its parts, and the automatic one. */
    public static Depths depthsToCompute(long smaller) {
        return Depths.of(1, Depth.AUTOMATIC.highestFor(smaller), Depth.BROAD.highestFor(smaller));
    }

    /** Tests the data, given with its cells at {@link #depthsToCompute}. */
    Significance assess(PooledRanks data, List<Cells> cells, TestSettings settings, Workers workers) {
        Margins margins = distribution.margins();
        double[] statistics = statistics(margins, cells);
        double[] parts;
        PValue pValue;
        if (distribution.method() == PValueMethod.ASYMPTOTIC) {
            parts = asymptoticParts(logTails(statistics), Ends.of(data.x(), data.y()));
            pValue = PValue.ofLog(logAsymptoticPValue(parts), PValueMethod.ASYMPTOTIC, settings.seed());
        } else {
            BroadStatistic statistic = new BroadStatistic(margins, cache);
            parts = statistic.parts(statistics, data);
            Observed observed = new Observed(new double[] {BroadStatistic.combine(parts)}, new double[0]);
            pValue = distribution
                    .tails(statistic, observed, data, settings, cache, workers.part(0, 0.7))
                    .overall();
        }
        DecidingPart deciding = decidingPart(parts);
        int depth = (deciding == DecidingPart.SHAPE ? Depth.BROAD : Depth.AUTOMATIC).highestFor(margins.smaller());
        Significance shown = new SymmetryTest(distribution.at(Depths.of(depth)), cache)
                .assess(
                        data,
                        List.of(at(depth, cells)),
                        settings.withDraws(settings.draws().forSymmetries(pValue.draws())),
                        workers.part(0.7, 1));
        return new Significance(pValue, shown.cells(), shown.symmetries(), deciding);
    }

    /** S at each of the depths of the margins. */
    private static double[] statistics(Margins margins, List<Cells> cells) {
        return IntStream.range(0, margins.depths().count())
                .mapToDouble(i -> at(margins.depths().depth(i), cells).statistic())
                .toArray();
    }

    /**
     * The logarithm of the asymptotic p-value, from each part's log(1 / p). It is about 1 / t, where t is the weighted
     * mean of 1 / p. The parts that do not decide add a little to t, by an amount that grows like log t and is taken
     * off.
     */
    static double logAsymptoticPValue(double[] parts) {
        double weight = IntStream.range(0, parts.length)
                .filter(part -> parts[part] > Double.NEGATIVE_INFINITY)
                .mapToDouble(BroadStatistic.WEIGHTS::get)
                .sum();
        double logMean = BroadStatistic.combine(parts) - Math.log(weight);
        return -logMean - Math.log1p(-SHARE_OF_OTHER_PARTS * logMean * Math.exp(-logMean));
    }

    static Cells at(int depth, List<Cells> cells) {
        return cells.stream().filter(each -> each.depth() == depth).findFirst().orElseThrow();
    }

    private double[] logTails(double[] statistics) {
        Margins margins = distribution.margins();
        AsymptoticDistribution asymptotic = AsymptoticDistribution.of(margins, cache);
        double[] logTails = new double[statistics.length];
        Arrays.setAll(logTails, i -> asymptotic.atDepth(i).logTail(margins.effectiveSize() * statistics[i]));
        return logTails;
    }

    /** Each part's log(1 / p), given the logarithm of each depth's p-value; negative infinity for an absent part. */
    static double[] asymptoticParts(double[] logTails, Ends ends) {
        double[] parts = new double[BroadStatistic.WEIGHTS.size()];
        Arrays.setAll(parts, part -> part < logTails.length ? -logTails[part] : Double.NEGATIVE_INFINITY);
        if (!ends.counts().isEmpty()) {
            parts[BroadStatistic.ENDS] = -ends.logCorrectedPValue();
        }
        return parts;
    }

    private static DecidingPart decidingPart(double[] parts) {
        double shift = weighted(parts, BroadStatistic.SHIFT);
        double shape = weighted(parts, BroadStatistic.SHAPE);
        if (weighted(parts, BroadStatistic.ENDS) > Math.max(shift, shape)) {
            return DecidingPart.ENDS;
        }
        return shape > SHAPE_LEAD * shift ? DecidingPart.SHAPE : DecidingPart.SHIFT;
    }

    private static double weighted(double[] parts, int part) {
        return parts[part] + Math.log(BroadStatistic.WEIGHTS.get(part));
    }
}
