package org.august.core.multivariate;

import java.util.Arrays;
import java.util.Optional;
import org.august.core.Progress;
import org.august.core.explanation.Side;
import org.august.core.resampling.Statistic;

/**
 * The joint test's statistic for one split of the pooled rows, with both samples refitted. The labels give the smaller
 * sample's copies of each distinct row.
 *
 * <p>Rare values can leave a split with a singular covariance. The test refuses such data, so the splits that it could
 * have been given are the others, and only those are counted: the p-value is exact given that the test ran.
 *
 * <p>The numbers written are the paper's statistic, and then a part for the rings of the smaller sample and one for
 * those of the larger. A part holds the {@link RingScore#outerExcess} and then the symmetries' contributions.
 */
final class RingStatistic implements Statistic<long[]> {
    private final RingScorer scorer;
    private final long[] copies;
    private final long[] rest;
    private final long smaller;
    private final long larger;
    private final int depth;

    RingStatistic(Pool pool, int depth, Progress progress) {
        this.depth = depth;
        scorer = new RingScorer(pool, depth, progress);
        copies = pool.totals();
        rest = new long[copies.length];
        smaller = Math.min(pool.size(Side.X), pool.size(Side.Y));
        larger = Math.max(pool.size(Side.X), pool.size(Side.Y));
    }

    /** How many numbers are written at a depth. */
    static int width(int depth) {
        return 1 + (2 << depth);
    }

    /** Where the part for the smaller or the larger sample's rings starts. */
    static int startOfPart(int depth, boolean aroundSmaller) {
        return aroundSmaller ? 1 : 1 + (1 << depth);
    }

    @Override
    public boolean evaluate(long[] drawn, double[] values) {
        Arrays.setAll(rest, row -> copies[row] - drawn[row]);
        Optional<Fit> drawnFit = scorer.fit(drawn);
        Optional<Fit> restFit = drawnFit.flatMap(fit -> scorer.fit(rest));
        if (restFit.isEmpty()) {
            return false;
        }
        RingScore aroundSmaller = scorer.score(drawnFit.orElseThrow(), drawn, smaller, rest, larger);
        RingScore aroundLarger = scorer.score(restFit.orElseThrow(), rest, larger, drawn, smaller);
        values[0] = Math.max(aroundSmaller.statistic(), aroundLarger.statistic());
        writePart(aroundSmaller, values, startOfPart(depth, true));
        writePart(aroundLarger, values, startOfPart(depth, false));
        return true;
    }

    private static void writePart(RingScore score, double[] values, int start) {
        double[] contributions = score.cells().contributions();
        values[start] = score.outerExcess();
        System.arraycopy(contributions, 0, values, start + 1, contributions.length);
    }
}
