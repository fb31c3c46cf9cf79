package org.august.core.design;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.august.core.statistic.Vectors;

/**
 * The number of independent rows whose shares would be as precise as those of a sample in units. It lies between the
 * effective numbers of units and of rows, and errs towards the former where the units are too few to tell.
 */
final class EffectiveSize {
    /** The bins are merged into this many groups, and the least precise run of neighbouring groups decides. */
    private static final int GROUPS = 8;

    /** The variance of a smaller share than this, or of its complement, is too uncertain to go by. */
    private static final double LEAST_SHARE = 0.1;

    private static final double NORMAL_QUANTILE = 1.959963984540054;

    private EffectiveSize() {}

    /**
     * For X (side 0) or Y (side 1).
     *
     * @param ofRows Kish's effective number of rows
     */
    static double of(ScoredRows rows, int side, double ofRows) {
        UnitTable table = rows.table();
        int[] groupOfBin = groups(rows.scores().shares());
        double[] totals = new double[GROUPS];
        double[] inUnit = new double[GROUPS];
        double total = 0;
        double squares = 0;
        for (int half = side; half < table.halves(); half += 2) {
            double weight = weighGroups(rows, half, groupOfBin, totals);
            total += weight;
            squares += weight * weight;
        }
        double ofUnits = Math.min(ofRows, total * total / squares);
        if (ofUnits > 0.999 * ofRows || ofUnits < 2) {
            return ofUnits;
        }
        // The jackknife's covariance of the groups' shares, which allows for a unit that holds much of the sample.
        double[][] covariance = new double[GROUPS][GROUPS];
        for (int half = side; half < table.halves(); half += 2) {
            if (table.has(half)) {
                Arrays.fill(inUnit, 0);
                double weight = weighGroups(rows, half, groupOfBin, inUnit);
                Vectors.addTo(inUnit, totals, -weight / total);
                for (int group = 0; group < GROUPS; group++) {
                    Vectors.addTo(covariance[group], inUnit, inUnit[group] / ((total - weight) * (total - weight)));
                }
            }
        }
        double t = new TDistribution(null, ofUnits - 1).inverseCumulativeProbability(0.975) / NORMAL_QUANTILE;
        return Math.max(ofUnits, Math.min(ofRows, leastSize(covariance, totals, total) / (t * t)));
    }

    /** Adds the weights of a half's rows to their groups, and returns their total. */
    private static double weighGroups(ScoredRows rows, int half, int[] groupOfBin, double[] weights) {
        UnitTable table = rows.table();
        double total = 0;
        for (int position = table.start(half); position < table.start(half + 1); position++) {
            weights[groupOfBin[rows.bins()[position]]] += table.weightAt(position);
            total += table.weightAt(position);
        }
        return total;
    }

    /**
     * The least p (1 - p) / variance over the runs of groups that have a share to go by, and the one nearest a half.
     */
    private static double leastSize(double[][] covariance, double[] totals, double total) {
        double least = Double.POSITIVE_INFINITY;
        double largestSpread = 0;
        double ofLargestSpread = 0;
        for (int from = 0; from < GROUPS; from++) {
            double share = 0;
            double variance = 0;
            for (int to = from; to < GROUPS; to++) {
                share += totals[to] / total;
                variance += covariance[to][to]
                        + 2 * Arrays.stream(covariance[to], from, to).sum();
                double spread = share * (1 - share);
                double size = spread / Math.max(variance, Double.MIN_NORMAL);
                least = spread >= LEAST_SHARE * (1 - LEAST_SHARE) ? Math.min(least, size) : least;
                if (spread > largestSpread + 1e-12) {
                    largestSpread = spread;
                    ofLargestSpread = size;
                }
            }
        }
        return Math.min(least, ofLargestSpread);
    }

    /** A bin goes to the eighth in which its middle lies. */
    private static int[] groups(double[] shares) {
        int[] groups = new int[shares.length];
        double before = 0;
        for (int bin = 0; bin < shares.length; bin++) {
            groups[bin] = Math.min(GROUPS - 1, (int) (GROUPS * (before + shares[bin] / 2)));
            before += shares[bin];
        }
        return groups;
    }
}
