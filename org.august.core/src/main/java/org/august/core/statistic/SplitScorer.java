package org.august.core.statistic;

import org.august.core.Depth;
import org.august.core.concurrent.Cache;
import org.august.core.resampling.Split;

/** Computes each symmetry's contribution to S for any split of the pooled values. Not thread-safe. */
public final class SplitScorer {
    private record TableKey(Depths depths, long referenceSize) implements Cache.Key<ScoreTable> {}

    private final ScoreSum againstLarger;
    private final ScoreSum againstSmaller;
    private final double pairs;
    private final double[] smallerSums;
    private final double[] largerSums;
    private final double[] contributions;

    /** For samples of the given sizes. The tables of scores are shared through the cache. */
    public SplitScorer(Depths depths, long smaller, long larger, Cache cache) {
        againstLarger = scoreSum(depths, larger, cache);
        againstSmaller = scoreSum(depths, smaller, cache);
        pairs = (double) smaller * (double) larger;
        smallerSums = new double[ScoreTable.width(depths)];
        largerSums = new double[smallerSums.length];
        contributions = new double[depths.symmetryCount()];
    }

    static ScoreSum scoreSum(Depths depths, long referenceSize, Cache cache) {
        return ScoreTable.fits(depths, referenceSize)
                ? cache.get(
                                new TableKey(depths, referenceSize),
                                () -> new ScoreTable(depths, (int) referenceSize),
                                ScoreTable::bytes)
                        .newSum()
                : new SymmetryScores(depths, referenceSize);
    }

    /** The largest rounding error of a symmetry statistic. A table's running sums lose accuracy with its length. */
    public static double roundingError(Depths depths, long smaller, long larger) {
        long tabled = ScoreTable.fits(depths, larger) ? larger : ScoreTable.fits(depths, smaller) ? smaller : 0;
        return Math.ulp(1.0) * (double) (tabled + Depth.minimumSize(depths.highest()));
    }

    /** The contributions at all the depths, laid out as {@link Depths} says, in an array that the next call reuses. */
    public double[] contributions(Split split) {
        againstLarger.sum(split.smallerBelow(), split.largerBelow(), split.segments(), smallerSums);
        againstSmaller.sum(split.largerBelow(), split.smallerBelow(), split.segments(), largerSums);
        double perPair = -1 / pairs;
        for (int j = 0; j < contributions.length; j++) {
            contributions[j] = smallerSums[j] * largerSums[j] * perPair;
        }
        return contributions;
    }
}
