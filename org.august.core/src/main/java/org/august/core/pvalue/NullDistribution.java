package org.august.core.pvalue;

import java.util.Locale;
import org.august.core.Depth;
import org.august.core.InvalidInputException;
import org.august.core.PValueMethod;
import org.august.core.Progress;
import org.august.core.concurrent.Cache;
import org.august.core.concurrent.Workers;
import org.august.core.resampling.Split;
import org.august.core.resampling.SplitEnumerator;
import org.august.core.resampling.TieGroups;
import org.august.core.sort.SortedValues;
import org.august.core.statistic.Depths;
import org.august.core.statistic.PooledRanks;

/**
 * How a test's p-values are found for given pooled data: by the method that was asked for, or else by the one that
 * suits the sizes and ties.
 *
 * @param design the sizes, depths and ties. For the asymptotic method the ties may lack their shortest runs.
 * @param method never the automatic one
 * @param splits the number of possible splits, if the method is exact
 */
record NullDistribution(Design design, PValueMethod method, long splits) {
    /** Up to this many splits, enumerating them costs about as much as the usual permutations. */
    static final long MOST_AUTOMATIC_SPLITS = 20_000;

    /** The most splits that the exact method takes on when it is asked for: some minutes of work. */
    private static final long MOST_SPLITS = 200_000_000;

    /** A test of several statistics keeps the splits in memory, so it takes on fewer. */
    private static final long MOST_KEPT_SPLITS = 500_000;

    static NullDistribution of(SortedValues x, SortedValues y, TestSettings settings, Progress progress) {
        Design design = design(x, y, settings);
        return of(
                design,
                settings,
                AsymptoticPValues.areAccurate(settings.depth(), design.smaller(), design.ties()),
                progress);
    }

    /** For a design of which the caller knows whether it is large enough for asymptotic p-values. */
    static NullDistribution of(Design design, TestSettings settings, boolean large, Progress progress) {
        return switch (settings.method()) {
            case AUTOMATIC -> suitable(design, large, progress);
            case EXACT -> exact(design, settings.depth(), progress);
            case PERMUTATION, ASYMPTOTIC -> new NullDistribution(design, settings.method(), 0);
        };
    }

    /** The asymptotic method does not need the short runs of ties, of which large data can have millions. */
    private static Design design(SortedValues x, SortedValues y, TestSettings settings) {
        long smaller = Math.min(x.size(), y.size());
        Depths depths = Depths.of(settings.depth(), smaller);
        long shortest = AsymptoticDistribution.shortestRunThatMatters(depths, x.size() + y.size());
        boolean manyValues = Math.max(x.distinctCount(), y.distinctCount()) > SplitEnumerator.MOST_GROUPS;
        if (manyValues && shortest > 2 && settings.method() != PValueMethod.PERMUTATION) {
            TieGroups longRuns = TieGroups.of(x, y, shortest);
            if (settings.method() != PValueMethod.AUTOMATIC
                    || AsymptoticPValues.areAccurate(settings.depth(), smaller, longRuns)) {
                return new Design(smaller, depths, longRuns);
            }
        }
        return new Design(smaller, depths, TieGroups.of(x, y, 2));
    }

    private static NullDistribution suitable(Design design, boolean large, Progress progress) {
        long splits = SplitEnumerator.count(design.ties(), design.smaller(), MOST_AUTOMATIC_SPLITS, progress);
        if (splits <= MOST_AUTOMATIC_SPLITS) {
            return new NullDistribution(design, PValueMethod.EXACT, splits);
        }
        return new NullDistribution(design, large ? PValueMethod.ASYMPTOTIC : PValueMethod.PERMUTATION, 0);
    }

    private static NullDistribution exact(Design design, Depth depth, Progress progress) {
        long most = depth == Depth.ALL && design.depths().count() > 1 ? MOST_KEPT_SPLITS : MOST_SPLITS;
        long splits = SplitEnumerator.count(design.ties(), design.smaller(), most, progress);
        if (splits > most) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "An exact p-value would have to weigh more than %,d splits of these samples. Choose the automatic"
                            + " or the permutation p-value, which are just as valid.",
                    most));
        }
        return new NullDistribution(design, PValueMethod.EXACT, splits);
    }

    /** The same pooled data and method, for a test at other depths. */
    NullDistribution at(Depths depths) {
        return new NullDistribution(design.at(depths), method, splits);
    }

    /** The same pooled data and depths, by the asymptotic method. */
    NullDistribution asymptotic() {
        return new NullDistribution(design, PValueMethod.ASYMPTOTIC, 0);
    }

    /** Holds the data against all splits or against random ones. Not for the asymptotic method. */
    TailProbabilities tails(
            SplitStatistics statistics,
            Observed observed,
            PooledRanks data,
            TestSettings settings,
            Cache cache,
            Workers workers) {
        if (method == PValueMethod.EXACT) {
            return ExactPValues.of(design, splits, statistics, observed, settings.seed(), workers.progress());
        }
        long[] bins = settings.draws().usesBins() ? RankBins.cuts(design, settings.depth()) : new long[0];
        if (bins.length == 0) {
            return PermutationPValues.of(design, design.ties(), statistics, observed, settings, cache, workers);
        }
        Observed binned = statistics.observe(Split.ofBins(bins, data.countsOfSmallerBefore(bins)));
        return PermutationPValues.of(design, TieGroups.between(bins), statistics, binned, settings, cache, workers);
    }
}
