package org.august.core.cross.terms;

import java.util.List;
import org.august.core.statistic.Vectors;

/**
 * The moments of some feature vectors: up to the fourth of each feature, and the covariances within each term. They are
 * summed about zero in one pass, which loses no accuracy as the scores are centred. Not thread-safe.
 */
final class Moments {
    /** A feature whose variance is under this share of its mean square is a constant, but for rounding error. */
    private static final double LEAST_RELATIVE_VARIANCE = 1e-10;

    /** The scores are of the order of 1, so a variance under this is rounding error whatever the mean. */
    private static final double LEAST_VARIANCE = 1e-20;

    private final List<Slice> groups;

    /** For each power from 1 to 4, its sum for each feature. */
    private final double[][] powers;

    /** For each group, the sums of the products of its features, as the rows of a lower triangle one after the other. */
    private final double[][] products;

    private double count;

    /** For vectors of the given length, in which the groups are the terms of several features. */
    Moments(int width, List<Slice> groups) {
        this.groups = groups;
        powers = new double[4][width];
        products = groups.stream()
                .map(group -> new double[group.size() * (group.size() + 1) / 2])
                .toArray(double[][]::new);
    }

    void add(double[] vector, double copies) {
        count += copies;
        double[] first = powers[0];
        double[] second = powers[1];
        double[] third = powers[2];
        double[] fourth = powers[3];
        for (int i = 0; i < first.length; i++) {
            first[i] += copies * vector[i];
            second[i] += copies * vector[i] * vector[i];
        }
        for (int i = 0; i < first.length; i++) {
            double cube = copies * vector[i] * vector[i] * vector[i];
            third[i] += cube;
            fourth[i] += cube * vector[i];
        }
        for (int group = 0; group < products.length; group++) {
            addProducts(vector, copies, groups.get(group), products[group]);
        }
    }

    private static void addProducts(double[] vector, double copies, Slice group, double[] sums) {
        int from = group.from();
        int next = 0;
        for (int i = from; i < from + group.size(); i++) {
            double factor = copies * vector[i];
            for (int j = from; j <= i; j++) {
                sums[next++] += factor * vector[j];
            }
        }
    }

    void addAll(Moments other) {
        count += other.count;
        for (int power = 0; power < powers.length; power++) {
            Vectors.addTo(powers[power], other.powers[power], 1);
        }
        for (int group = 0; group < products.length; group++) {
            Vectors.addTo(products[group], other.products[group], 1);
        }
    }

    double count() {
        return count;
    }

    double mean(int feature) {
        return powers[0][feature] / count;
    }

    /** The second central moment, which is exactly 0 for a constant. */
    double second(int feature) {
        double meanSquare = powers[1][feature] / count;
        double variance = meanSquare - mean(feature) * mean(feature);
        return variance > LEAST_RELATIVE_VARIANCE * meanSquare + LEAST_VARIANCE ? variance : 0;
    }

    double third(int feature) {
        double mean = mean(feature);
        return (powers[2][feature] - 3 * mean * powers[1][feature]) / count + 2 * mean * mean * mean;
    }

    double fourth(int feature) {
        double mean = mean(feature);
        double squared = mean * mean;
        return (powers[3][feature] - 4 * mean * powers[2][feature] + 6 * squared * powers[1][feature]) / count
                - 3 * squared * squared;
    }

    /** The covariance of two features of a group, counted from its first. */
    double covariance(int group, int first, int second) {
        int from = groups.get(group).from();
        int row = Math.max(first, second);
        return products[group][row * (row + 1) / 2 + Math.min(first, second)] / count
                - mean(from + first) * mean(from + second);
    }
}
