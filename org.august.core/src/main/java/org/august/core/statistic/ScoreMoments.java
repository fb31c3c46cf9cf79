package org.august.core.statistic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.august.core.concurrent.Cache;
import org.august.core.resampling.TieGroups;

/**
 * The large-sample mean and variance of (m n / N) S at one depth when the samples do not differ, to about a percent.
 * They are the trace of the scores' covariance and twice that of its square, which need no eigenvalues.
 */
public record ScoreMoments(double mean, double variance) {
    /** The scores are averaged over this many bins of the pooled ranks: six or more to a cell of depth 4. */
    private static final int BINS = 96;

    /** The scores against a reference of this size stand for those against the population. */
    private static final int REFERENCE_SIZE = 1024;

    /** The moments at each depth, for pooled data with the given ties. */
    public static List<ScoreMoments> of(Depths depths, TieGroups ties, Cache cache) {
        long[] cuts = ties.cutsIntoBins(BINS);
        double total = (double) ties.total();
        ScoreSum table = SplitScorer.scoreSum(depths, REFERENCE_SIZE, cache);
        double[] shares = new double[cuts.length - 1];
        double[][] scores = new double[shares.length][ScoreTable.width(depths)];
        for (int bin = 0; bin < shares.length; bin++) {
            shares[bin] = (double) (cuts[bin + 1] - cuts[bin]) / total;
            long low = Math.round((double) cuts[bin] / total * REFERENCE_SIZE);
            long high = Math.round((double) cuts[bin + 1] / total * REFERENCE_SIZE);
            table.sum(new long[] {0, 1}, new long[] {low, high}, 1, scores[bin]);
        }
        double[][] centred = new double[depths.symmetryCount()][];
        Arrays.setAll(centred, symmetry -> centred(scores, symmetry, shares));
        return IntStream.range(0, depths.count())
                .mapToObj(i -> of(Arrays.copyOfRange(centred, depths.offset(i), depths.offset(i + 1))))
                .toList();
    }

    /** One symmetry's scores by bin, less their mean, and weighted so that a dot product of two is their covariance. */
    private static double[] centred(double[][] scores, int symmetry, double[] shares) {
        double mean = 0;
        for (int bin = 0; bin < shares.length; bin++) {
            mean += shares[bin] * scores[bin][symmetry];
        }
        double[] centred = new double[shares.length];
        for (int bin = 0; bin < shares.length; bin++) {
            centred[bin] = Math.sqrt(shares[bin]) * (scores[bin][symmetry] - mean);
        }
        return centred;
    }

    private static ScoreMoments of(double[][] centred) {
        double trace = 0;
        double squares = 0;
        for (int j = 0; j < centred.length; j++) {
            for (int k = 0; k <= j; k++) {
                double covariance = 0;
                for (int bin = 0; bin < centred[j].length; bin++) {
                    covariance += centred[j][bin] * centred[k][bin];
                }
                trace += j == k ? covariance : 0;
                squares += (j == k ? 1 : 2) * covariance * covariance;
            }
        }
        return new ScoreMoments(trace, 2 * squares);
    }
}
