package org.august.core.pvalue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.apache.commons.rng.UniformRandomProvider;
import org.august.core.Depth;
import org.august.core.Progress;
import org.august.core.Sample;
import org.august.core.concurrent.Cache;
import org.august.core.concurrent.Streams;
import org.august.core.concurrent.Workers;
import org.august.core.resampling.Split;
import org.august.core.resampling.SplitEnumerator;
import org.august.core.resampling.SplitSampler;
import org.august.core.resampling.Statistic;
import org.august.core.resampling.TieGroups;
import org.august.core.statistic.Cells;
import org.august.core.statistic.Depths;
import org.august.core.statistic.PooledRanks;

/**
 * Counts how many simulated pairs of samples of the same sizes are significant, without paying for a null distribution
 * for each. A pair with few possible splits is judged exactly. The others share: pairs that are about equally tied each
 * add a few permutations to one null distribution, by which they are all judged. Thread-safe.
 */
public final class PowerSimulation {
    /**
     * A pair with at most this many splits is judged exactly. Two-valued data has one split for each count of the rarer
     * value, so this covers it up to the size from which power comes from the asymptotic distribution.
     */
    private static final int MOST_EXACT_SPLITS = 1100;

    private static final int DRAWS_PER_TRIAL = 8;

    /** A shared null distribution has enough draws to put this many in its rejection region. */
    private static final int FEWEST_DRAWS_IN_TAIL = 50;

    /** At least this many pairs share a null distribution, and more while their ties are alike. */
    private static final int FEWEST_SHARING = 50;

    /** Ties are alike while the variances of the pairs' midranks differ by less than this factor. */
    private static final double SHARING_RANGE = 1.05;

    private static final long CACHE_BYTES = 16 << 20;

    /** One simulated pair of samples, reduced to what judging it needs. */
    public static final class Trial {
        private final Margins margins;
        private final SplitStatistics statistics;
        private final double[] observed;
        private final double midrankVariance;
        private final int splits;

        private Trial(Margins margins, SplitStatistics statistics, double[] observed) {
            this.margins = margins;
            this.statistics = statistics;
            this.observed = observed;
            midrankVariance = midrankVariance(margins.ties());
            long count = SplitEnumerator.count(margins.ties(), margins.smaller(), MOST_EXACT_SPLITS, Progress.NONE);
            splits = (int) Math.min(MOST_EXACT_SPLITS + 1, count);
        }

        private boolean hasFewSplits() {
            return splits <= MOST_EXACT_SPLITS;
        }

        private boolean isIn(RejectionRegion region) {
            return region.contains(i -> observed[i]);
        }
    }

    private final Margins untied;
    private final Depth depth;
    private final double alpha;
    private final Cache cache = new Cache(CACHE_BYTES);
    private final SplitStatistics depthStatistics;
    private final Map<Margins, RejectionRegion> exactRegions = new ConcurrentHashMap<>();

    /** For samples of the given sizes, tested at the given depth and level. */
    public PowerSimulation(long sizeX, long sizeY, Depth depth, double alpha) {
        this.depth = depth;
        this.alpha = alpha;
        long smaller = Math.min(sizeX, sizeY);
        untied = new Margins(smaller, Depths.of(depth, smaller), TieGroups.none(sizeX + sizeY));
        depthStatistics = new DepthStatistics(untied, AsymptoticDistribution.of(untied, cache), cache);
    }

    /** Computes the statistics of one pair. */
    public Trial trial(Sample x, Sample y) {
        Margins margins = new Margins(untied.smaller(), untied.depths(), TieGroups.of(x.sorted(), y.sorted(), 2));
        double[] statistics = Cells.of(x.sorted(), y.sorted(), untied.depths(), Workers.SEQUENTIAL).stream()
                .mapToDouble(Cells::statistic)
                .toArray();
        if (depth != Depth.BROAD) {
            return new Trial(margins, depthStatistics, statistics);
        }
        BroadStatistic broad = new BroadStatistic(margins, cache);
        double observed = BroadStatistic.combine(broad.parts(statistics, new PooledRanks(x, y)));
        return new Trial(margins, broad, new double[] {observed});
    }

    /** How many of the trials are significant. The answer depends on the seed and not on the threads. */
    public long countSignificant(List<Trial> trials, long seed, Workers workers) {
        List<Trial> exact = trials.stream().filter(Trial::hasFewSplits).toList();
        LongAdder significant = new LongAdder();
        workers.forEach(exact.size(), index -> {
            Trial trial = exact.get(index);
            significant.add(trial.isIn(exactRegion(trial)) ? 1 : 0);
        });
        UniformRandomProvider seeds = Streams.of(seed, 0);
        for (List<Trial> alike : sharingGroups(trials)) {
            RejectionRegion region = sharedRegion(alike, seeds.nextLong(), workers);
            significant.add(alike.stream().filter(trial -> trial.isIn(region)).count());
        }
        return significant.sum();
    }

    private RejectionRegion exactRegion(Trial trial) {
        return exactRegions.computeIfAbsent(
                trial.margins, margins -> SplitDistribution.enumerate(margins, trial.splits, trial.statistics)
                        .rejectionRegion(alpha));
    }

    private static List<List<Trial>> sharingGroups(List<Trial> trials) {
        List<Trial> sharing = trials.stream()
                .filter(trial -> !trial.hasFewSplits())
                .sorted(Comparator.comparingDouble(trial -> trial.midrankVariance))
                .toList();
        List<List<Trial>> groups = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= sharing.size(); end++) {
            if (end == sharing.size()
                    || (end - start >= FEWEST_SHARING
                            && sharing.get(end).midrankVariance > SHARING_RANGE * sharing.get(start).midrankVariance)) {
                groups.add(sharing.subList(start, end));
                start = end;
            }
        }
        return groups;
    }

    private RejectionRegion sharedRegion(List<Trial> alike, long seed, Workers workers) {
        int each = (int) Math.max(DRAWS_PER_TRIAL, Math.ceil(FEWEST_DRAWS_IN_TAIL / alpha / alike.size()));
        SplitStatistics typical = alike.get(0).statistics;
        double[][] columns = new double[typical.count()][each * alike.size()];
        workers.forEach(alike.size(), index -> {
            Trial trial = alike.get(index);
            UniformRandomProvider random = Streams.of(seed, index);
            SplitSampler sampler = new SplitSampler(trial.margins.ties(), trial.margins.smaller());
            Statistic<Split> evaluator = trial.statistics.newEvaluator();
            double[] values = new double[columns.length + 1];
            for (int draw = 0; draw < each; draw++) {
                workers.progress().checkCancelled();
                evaluator.evaluate(sampler.draw(random), values);
                for (int i = 0; i < columns.length; i++) {
                    columns[i][index * each + draw] = values[i];
                }
            }
        });
        double[] weights = new double[columns[0].length];
        Arrays.fill(weights, 1);
        return new SplitDistribution(columns, weights, typical.tolerance()).rejectionRegion(alpha);
    }

    /** The variance of the pooled midranks, as a share of what it is without ties. */
    private static double midrankVariance(TieGroups ties) {
        double variance = 1;
        for (int run = 0; run < ties.count(); run++) {
            double share = (double) ties.size(run) / (double) ties.total();
            variance -= share * share * share;
        }
        return variance;
    }
}
