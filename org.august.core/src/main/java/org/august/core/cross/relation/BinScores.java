package org.august.core.cross.relation;

import static org.august.core.cross.relation.Eighths.BINS;

import java.util.Arrays;

/**
 * The scores of a column's bins: the orthonormal polynomials in the mid-rank. Degree 1 runs from low to high, and degree 2
 * from the middle to the ends. A column has a degree only if it fills more bins than that.
 */
final class BinScores {
    /** The share by which a bin is raised to take a derivative. */
    private static final double STEP = 1e-7;

    private final double[] shares;
    private final int highestDegree;

    /** By degree less one, and by bin. */
    private final double[][] scores;

    /** By degree less one, the derivatives of the scores as a row is added to a bin: [that bin][the score's bin]. */
    private final double[][][] slopes;

    BinScores(double[] shares) {
        this.shares = shares;
        highestDegree = (int)
                Math.min(2, Arrays.stream(shares).filter(share -> share > 0).count() - 1);
        scores = polynomials(shares, highestDegree);
        slopes = new double[highestDegree][BINS][BINS];
        for (int raised = 0; raised < BINS; raised++) {
            double step = STEP * Math.min(shares[raised] + STEP, 1);
            double[] nudged =
                    Arrays.stream(shares).map(share -> share * (1 - step)).toArray();
            nudged[raised] += step;
            double[][] moved = polynomials(nudged, highestDegree);
            for (int index = 0; index < highestDegree; index++) {
                for (int bin = 0; bin < BINS; bin++) {
                    slopes[index][raised][bin] = (moved[index][bin] - scores[index][bin]) / step;
                }
            }
        }
    }

    boolean has(int degree) {
        return degree <= highestDegree;
    }

    /** The score of each bin, in an array that must not be changed. */
    double[] of(int degree) {
        return scores[degree - 1];
    }

    /** How a weighted sum of the scores changes as a row is added to each bin, which moves the other rows' ranks. */
    double[] influence(int degree, double[] weights) {
        double[] influence = new double[BINS];
        for (int raised = 0; raised < BINS; raised++) {
            for (int bin = 0; bin < BINS; bin++) {
                influence[raised] += slopes[degree - 1][raised][bin] * weights[bin];
            }
        }
        return influence;
    }

    double skewness(int degree) {
        double sum = 0;
        for (int bin = 0; bin < BINS; bin++) {
            sum += shares[bin] * Math.pow(of(degree)[bin], 3);
        }
        return sum;
    }

    /**
     * How differently two samples are tied: one less the correlation of their scores, as functions of the rank. It is 0 if
     * their bins hold the same shares.
     */
    double mismatch(BinScores other, int degree) {
        double correlation = 0;
        double start = 0;
        for (int bin = 0; bin < BINS; bin++) {
            double otherStart = 0;
            for (int otherBin = 0; otherBin < BINS; otherBin++) {
                double overlap = Math.min(start + shares[bin], otherStart + other.shares[otherBin])
                        - Math.max(start, otherStart);
                correlation += Math.max(0, overlap) * of(degree)[bin] * other.of(degree)[otherBin];
                otherStart += other.shares[otherBin];
            }
            start += shares[bin];
        }
        return Math.max(0, 1 - correlation);
    }

    private static double[][] polynomials(double[] shares, int highestDegree) {
        double[] midRanks = new double[BINS];
        double below = 0;
        for (int bin = 0; bin < BINS; bin++) {
            midRanks[bin] = below + shares[bin] / 2 - 0.5;
            below += shares[bin];
        }
        double[] constant = new double[BINS];
        Arrays.fill(constant, 1);
        double[][] polynomials = new double[highestDegree][BINS];
        for (int index = 0; index < highestDegree; index++) {
            double[] polynomial = polynomials[index];
            double[] lower = index == 0 ? constant : polynomials[index - 1];
            Arrays.setAll(polynomial, bin -> lower[bin] * midRanks[bin]);
            removePart(polynomial, constant, shares);
            removePart(polynomial, lower, shares);
            double length = Math.sqrt(innerProduct(polynomial, polynomial, shares));
            Arrays.setAll(polynomial, bin -> polynomial[bin] / length);
        }
        return polynomials;
    }

    private static void removePart(double[] scores, double[] unit, double[] shares) {
        double part = innerProduct(scores, unit, shares);
        Arrays.setAll(scores, bin -> scores[bin] - part * unit[bin]);
    }

    private static double innerProduct(double[] first, double[] second, double[] shares) {
        double sum = 0;
        for (int bin = 0; bin < BINS; bin++) {
            sum += shares[bin] * first[bin] * second[bin];
        }
        return sum;
    }
}
