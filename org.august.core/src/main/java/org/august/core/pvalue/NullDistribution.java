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
 * @param margins the sizes, depths and ties. For the asymptotic method the ties may lack their shortest runs.
 * @param method never the automatic one
 * @param splits the number of possible splits, if the method is exact
 */
record NullDistribution(Margins margins, PValueMethod method, long splits) {
    /** Up to this many splits, enumerating them costs about as much as the usual permutations. */
    static final long MOST_AUTOMATIC_SPLITS = 20_000;

    /** The most splits that the exact method takes on when it is asked for: some minutes of work. */
    private static final long MOST_SPLITS = 200_000_000;

    /** A test of several statistics keeps the splits in memory, so it takes on fewer. */
    private static final long MOST_KEPT_SPLITS = 500_000;

    static NullDistribution of(SortedValues x, SortedValues y, TestSettings settings, Progress progress) {
        Margins margins = margins(x, y, settings);
        return of(
                margins,
                settings,
                AsymptoticPValues.areAccurate(settings.depth(), margins.smaller(), margins.ties()),
                progress);
    }

    /** For margins of which the caller knows whether they are large enough for asymptotic p-values. */
    static NullDistribution of(Margins margins, TestSettings settings, boolean large, Progress progress) {
        return switch (settings.method()) {
            case AUTOMATIC -> suitable(margins, large, progress);
            case EXACT -> exact(margins, settings.depth(), progress);
            case PERMUTATION, ASYMPTOTIC -> new NullDistribution(margins, settings.method(), 0);
        };
    }

    /** The asymptotic method does not need the short runs of ties, of which large data can have millions. */
    private static Margins margins(SortedValues x, SortedValues y, TestSettings settings) {
        long smaller = Math.min(x.size(), y.size());
        Depths depths = Depths.of(settings.depth(), smaller);
        long shortest = AsymptoticDistribution.shortestRunThatMatters(depths, x.size() + y.size());
        boolean manyValues = Math.max(x.distinctCount(), y.distinctCount()) > SplitEnumerator.MOST_GROUPS;
        if (manyValues && shortest > 2 && settings.method() != PValueMethod.PERMUTATION) {
            TieGroups longRuns = TieGroups.of(x, y, shortest);
            if (settings.method() != PValueMethod.AUTOMATIC
                    || AsymptoticPValues.areAccurate(settings.depth(), smaller, longRuns)) {
                return new Margins(smaller, depths, longRuns);
            }
        }
        return new Margins(smaller, depths, TieGroups.of(x, y, 2));
    }

    private static NullDistribution suitable(Margins margins, boolean large, Progress progress) {
        long splits = SplitEnumerator.count(margins.ties(), margins.smaller(), MOST_AUTOMATIC_SPLITS, progress);
        if (splits <= MOST_AUTOMATIC_SPLITS) {
            return new NullDistribution(margins, PValueMethod.EXACT, splits);
        }
        return new NullDistribution(margins, large ? PValueMethod.ASYMPTOTIC : PValueMethod.PERMUTATION, 0);
    }

    private static NullDistribution exact(Margins margins, Depth depth, Progress progress) {
        long most = depth == Depth.ALL && margins.depths().count() > 1 ? MOST_KEPT_SPLITS : MOST_SPLITS;
        long splits = SplitEnumerator.count(margins.ties(), margins.smaller(), most, progress);
        if (splits > most) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "An exact p-value would have to weigh more than %,d splits of these samples. Choose the automatic"
                            + " or the permutation p-value, which are just as valid.",
                    most));
        }
        return new NullDistribution(margins, PValueMethod.EXACT, splits);
    }

    /** The same pooled data and method, for a test at other depths. */
    NullDistribution at(Depths depths) {
        return new NullDistribution(margins.at(depths), method, splits);
    }

    /** The same pooled data and depths, by the asymptotic method. */
    NullDistribution asymptotic() {
        return new NullDistribution(margins, PValueMethod.ASYMPTOTIC, 0);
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
            return ExactPValues.of(margins, splits, statistics, observed, settings.seed(), workers.progress());
        }
        long[] bins = settings.draws().usesBins() ? RankBins.cuts(margins, settings.depth()) : new long[0];
        if (bins.length == 0) {
            return PermutationPValues.of(margins, margins.ties(), statistics, observed, settings, cache, workers);
        }
        Observed binned = statistics.observe(Split.ofBins(bins, data.countsOfSmallerBefore(bins)));
        return PermutationPValues.of(margins, TieGroups.between(bins), statistics, binned, settings, cache, workers);
    }
}
