package org.august.core.distribution;

import java.util.Arrays;

/** Simes's rule, which makes one p-value of several that are independent or positively dependent. */
public final class Simes {
    private Simes() {}

    /**
     * The weighted form of Hochberg and Liberman: the least of each p-value divided by the share of the weight that
     * belongs to the p-values at most as large. P-values are given and returned as natural logarithms.
     */
    public static double logPValue(double[] logPValues, double[] weights) {
        double total = Arrays.stream(weights).sum();
        double least = 0;
        for (double logPValue : logPValues) {
            double weight = 0;
            for (int i = 0; i < logPValues.length; i++) {
                weight += logPValues[i] <= logPValue ? weights[i] : 0;
            }
            least = Math.min(least, logPValue + Math.log(total / weight));
        }
        return least;
    }
}
