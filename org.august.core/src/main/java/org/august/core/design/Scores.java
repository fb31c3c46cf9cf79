package org.august.core.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.august.core.DecidingPart;
import org.august.core.statistic.Vectors;

/**
 * Gives each value a vector of scores, which depends on the pooled data and not on the labels. Every test of a design
 * compares the two samples' mean scores. Values are first put in bins, all of whose values score alike.
 *
 * @param binOf the bin of a value
 * @param byBin the scores of each bin
 * @param shares each bin's share of the pooled data
 * @param parts how the scores are tested
 * @param leading how many scores at the start are the symmetries or the categories
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record Scores(DoubleToIntFunction binOf, double[][] byBin, double[] shares, List<Part> parts, int leading) {
    /** A unit has a sum for each score, so rarer categories than these are tested as one. */
    static final int MOST_CATEGORIES = 64;

    /** The scores of categories: an indicator of each, divided by the root of its share as in Pearson's statistic. */
    static Scores ofCategories(long[] x, long[] y) {
        int[] commonestFirst = IntStream.range(0, x.length)
                .filter(category -> x[category] + y[category] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(category -> -(x[category] + y[category])))
                .mapToInt(Integer::intValue)
                .toArray();
        double total = (double) (Arrays.stream(x).sum() + Arrays.stream(y).sum());
        int[] bins = new int[x.length];
        double[] shares = new double[Math.min(MOST_CATEGORIES, commonestFirst.length)];
        for (int rank = 0; rank < commonestFirst.length; rank++) {
            int category = commonestFirst[rank];
            bins[category] = Math.min(rank, shares.length - 1);
            shares[bins[category]] += (double) (x[category] + y[category]) / total;
        }
        double[][] scores = new double[shares.length][shares.length];
        for (int bin = 0; bin < shares.length; bin++) {
            scores[bin][bin] = 1 / Math.sqrt(shares[bin]);
        }
        Part all = new Part(DecidingPart.SYMMETRIES, 1, 0, 0, shares.length);
        return new Scores(value -> bins[(int) value], scores, shares, List.of(all), shares.length);
    }

    int width() {
        return byBin[0].length;
    }

    /** The sum of the squares of the leading entries of a vector, which is how its size is measured. */
    double squaredLength(double[] vector) {
        double sum = 0;
        for (int j = 0; j < leading; j++) {
            sum += vector[j] * vector[j];
        }
        return sum;
    }

    /** The mean scores of observations that have the given weight in each bin. */
    double[] mean(double[] weightByBin) {
        double total = Arrays.stream(weightByBin).sum();
        double[] mean = new double[width()];
        for (int bin = 0; bin < byBin.length; bin++) {
            Vectors.addTo(mean, byBin[bin], weightByBin[bin] / total);
        }
        return mean;
    }

    /** The total variance of one observation's leading scores. */
    double variance() {
        double meanSquare = 0;
        for (int bin = 0; bin < byBin.length; bin++) {
            meanSquare += shares[bin] * squaredLength(byBin[bin]);
        }
        return Math.max(0, meanSquare - squaredLength(mean(shares)));
    }
}
