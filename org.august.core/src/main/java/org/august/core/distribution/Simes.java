package org.august.core.distribution;

import java.util.Arrays;
import java.util.Comparator;

/** Simes's rule, which makes one p-value of several that are independent or positively dependent. */
public final class Simes {
    private Simes() {}

    /** The rule with equal weights. */
    public static double logPValue(double[] logPValues) {
        double[] weights = new double[logPValues.length];
        Arrays.fill(weights, 1);
        return logPValue(logPValues, weights);
    }

    /**
     * The weighted form of Hochberg and Liberman: the least of each p-value divided by the share of the weight that
     * belongs to the p-values at most as large. P-values are given and returned as natural logarithms.
     */
    public static double logPValue(double[] logPValues, double[] weights) {
        double total = Arrays.stream(weights).sum();
        Integer[] ascending = new Integer[logPValues.length];
        Arrays.setAll(ascending, index -> index);
        Arrays.sort(ascending, Comparator.comparingDouble(index -> logPValues[index]));
        double least = 0;
        double weight = 0;
        for (int index : ascending) {
            weight += weights[index];
            least = Math.min(least, logPValues[index] + Math.log(total / weight));
        }
        return least;
    }
}
