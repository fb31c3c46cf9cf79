package org.august.core.pvalue;

import java.util.stream.LongStream;
import org.august.core.Depth;
import org.august.core.resampling.TieGroups;
import org.august.core.statistic.EndSizes;

/**
 * Makes the draws of a large family cheaper by treating neighbouring pooled values as tied. The data is binned just as
 * the draws are, so the p-value stays exactly valid. It moves by less than its Monte Carlo error there.
 */
final class RankBins {
    /** The scores are so smooth that averaging them over bins this much finer than the cells changes little. */
    private static final int BINS_PER_CELL = 8;

    private RankBins() {}

    /** The pooled ranks at which the bins are cut, from 0 to the total; none where bins would save little. */
    static long[] cuts(Margins margins, Depth depth) {
        int bins = BINS_PER_CELL << (depth == Depth.BROAD ? Depth.AUTOMATIC : depth).highestFor(margins.smaller());
        TieGroups ties = margins.ties();
        if (Math.min(ties.distinctCount(), margins.smaller()) <= 2L * bins) {
            return new long[0];
        }
        LongStream endCuts = depth == Depth.BROAD ? LongStream.of(EndSizes.cuts(ties)) : LongStream.empty();
        return LongStream.concat(LongStream.of(ties.cutsIntoBins(bins)), endCuts)
                .sorted()
                .distinct()
                .toArray();
    }
}
