package org.august.core.pvalue;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.august.core.statistic.PooledRanks;

/**
 * A p-value that is proven to be valid for any sizes and ties, and needs no draws. It is far larger than the test's
 * own, but for a plain difference still small enough to vouch for the asymptotic p-value in small samples.
 *
 * <p>The pooled ranks are cut into bins, and bin b gets the score a(b) of a Legendre polynomial: degree 1 gives
 * Wilcoxon's test, degree 2 Mood's. Let L be the smaller sample's sum of scores. A random split is what remains of
 * independent labels, each with probability m / N, given that just m fall to that sample. Give those labels the log
 * odds c + t a(b) instead, for any c and t. Chernoff's argument then bounds the tail of L, on the side to which t
 * points, by
 *
 * <pre>
 * (the data's likelihood at m / N) / (its likelihood at c and t) * P(just m, at c and t) / P(just m, at m / N).
 * </pre>
 *
 * A sum of independent labels with variance v takes no value with probability above sqrt(pi / (8 v)), and by Stirling's
 * formula the last probability is at least sqrt(N / (8 m n)). Bonferroni's rule covers both sides and all degrees, with
 * weight 2^-k for degree k.
 */
final class RankBound {
    private static final int BINS = 64;
    private static final int HIGHEST_DEGREE = 6;

    /** Any c and t give a valid bound, so a few steps towards the best ones are enough. */
    private static final int NEWTON_STEPS = 6;

    /** Under this score, no bound is small enough to be of use. */
    private static final double LEAST_USEFUL_SCORE = 4;

    private final double smaller;
    private final double total;
    private final double[] sizes;
    private final double[] taken;
    private final double[] midranks;

    private RankBound(Margins margins, PooledRanks data) {
        smaller = (double) margins.smaller();
        total = (double) margins.total();
        long[] cuts = margins.ties().cutsIntoBins(BINS);
        long[] before = data.countsOfSmallerBefore(cuts);
        sizes = byBin(cuts, bin -> (double) (cuts[bin + 1] - cuts[bin]));
        taken = byBin(cuts, bin -> (double) (before[bin + 1] - before[bin]));
        midranks = byBin(cuts, bin -> (double) (cuts[bin] + cuts[bin + 1]) / total - 1);
    }

    /** The natural logarithm of the p-value. */
    static double logPValue(Margins margins, PooledRanks data) {
        RankBound bound = new RankBound(margins, data);
        double[] previous = new double[bound.midranks.length];
        Arrays.fill(previous, 1);
        double[] scores = bound.midranks;
        double least = 0;
        for (int degree = 1; degree <= HIGHEST_DEGREE; degree++) {
            least = Math.min(least, (degree + 1) * Math.log(2) + bound.logTail(scores));
            // Bonnet's recursion gives the next Legendre polynomial.
            double[] next = new double[scores.length];
            for (int bin = 0; bin < next.length; bin++) {
                next[bin] =
                        ((2 * degree + 1) * bound.midranks[bin] * scores[bin] - degree * previous[bin]) / (degree + 1);
            }
            previous = scores;
            scores = next;
        }
        return least;
    }

    private static double[] byBin(long[] cuts, IntToDoubleFunction value) {
        return IntStream.range(0, cuts.length - 1).mapToDouble(value).toArray();
    }

    /** The least bound on the tail of L along Newton's way to the logistic regression of the labels on the scores. */
    private double logTail(double[] scores) {
        Fit chance = fit(scores, Math.log(smaller / (total - smaller)), 0);
        if (!(chance.squaredScore() >= LEAST_USEFUL_SCORE * LEAST_USEFUL_SCORE)) {
            return 0;
        }
        double logJustMByChance = 0.5 * Math.log(total / (8 * smaller * (total - smaller)));
        double least = 0;
        Fit tilted = chance;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            tilted = fit(scores, tilted.nextIntercept(), tilted.nextSlope());
            double logJustM = Math.min(0, 0.5 * Math.log(Math.PI / (8 * tilted.countVariance())));
            double bound = chance.logLikelihood() - tilted.logLikelihood() + logJustM - logJustMByChance;
            // A step that overshoots can give NaN, which this comparison passes over.
            least = bound < least ? bound : least;
        }
        return least;
    }

    private Fit fit(double[] scores, double intercept, double slope) {
        double logLikelihood = 0;
        double residual = 0;
        double scoredResidual = 0;
        double[] moments = new double[3];
        for (int bin = 0; bin < scores.length; bin++) {
            double logOdds = intercept + slope * scores[bin];
            double odds = Math.exp(logOdds);
            double expected = sizes[bin] * odds / (1 + odds);
            double variance = expected / (1 + odds);
            logLikelihood += taken[bin] * logOdds - sizes[bin] * Math.log1p(odds);
            residual += taken[bin] - expected;
            scoredResidual += (taken[bin] - expected) * scores[bin];
            moments[0] += variance;
            moments[1] += variance * scores[bin];
            moments[2] += variance * scores[bin] * scores[bin];
        }
        double meanScore = moments[1] / moments[0];
        double gradient = scoredResidual - meanScore * residual;
        double step = gradient / (moments[2] - meanScore * moments[1]);
        return new Fit(
                logLikelihood,
                moments[0],
                gradient * step,
                intercept + residual / moments[0] - meanScore * step,
                slope + step);
    }

    /** The labels' likelihood at one c and t, the variance of their count, Rao's statistic for t, and Newton's step. */
    private record Fit(
            double logLikelihood, double countVariance, double squaredScore, double nextIntercept, double nextSlope) {}
}
