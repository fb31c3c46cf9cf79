package org.august.core.distribution;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Hypergeometric variates in constant time for 64-bit populations, which Commons Math and Commons RNG do not offer.
 * The method is Stadlober's ratio of uniforms (J. Comput. Appl. Math. 31, 1990).
 */
public final class Hypergeometric {
    private static final double WIDTH_SLOPE = 2 * Math.sqrt(2 / Math.E);
    private static final double WIDTH_OFFSET = 3 - 2 * Math.sqrt(3 / Math.E);

    /** Populations below this length take their log factorials from a table, which is several times as fast. */
    private static final double[] LOG_FACTORIALS =
            IntStream.range(0, 2048).mapToDouble(k -> Gamma.logGamma(k + 1.0)).toArray();

    private Hypergeometric() {}

    /** How many of {@code marked} items are among {@code drawn} that are taken from {@code population}. */
    public static long sample(UniformRandomProvider random, long population, long marked, long drawn) {
        long unmarked = population - marked;
        long lowest = Math.max(0, drawn - unmarked);
        long highest = Math.min(marked, drawn);
        if (lowest == highest) {
            return lowest;
        }
        double size = (double) population;
        double mean = (double) drawn * (double) marked / size;
        double variance = mean * ((double) unmarked / size) * (double) (population - drawn) / (size - 1);
        double width = WIDTH_SLOPE * Math.sqrt(variance + 0.5) + WIDTH_OFFSET;
        long mode = (long) (((double) drawn + 1) * ((double) marked + 1) / (size + 2));
        mode = Math.max(lowest, Math.min(highest, mode));
        while (true) {
            double u = 1 - random.nextDouble();
            long k = (long) Math.floor(mean + 0.5 + width * (random.nextDouble() - 0.5) / u);
            if (k >= lowest && k <= highest) {
                double logRatio = population < LOG_FACTORIALS.length
                        ? tabledLogWeight(marked, unmarked, drawn, k) - tabledLogWeight(marked, unmarked, drawn, mode)
                        : LogFactorials.binomialRatio(marked, k, mode)
                                + LogFactorials.binomialRatio(unmarked, drawn - k, drawn - mode);
                // Two bounds on 2 log(u) settle most cases without the logarithm.
                if (u * (4 - u) - 3 <= logRatio || (u * (u - logRatio) < 1 && 2 * Math.log(u) <= logRatio)) {
                    return k;
                }
            }
        }
    }

    /** The logarithm of a number proportional to the probability of k. */
    private static double tabledLogWeight(long marked, long unmarked, long drawn, long k) {
        return -(LOG_FACTORIALS[(int) k]
                + LOG_FACTORIALS[(int) (marked - k)]
                + LOG_FACTORIALS[(int) (drawn - k)]
                + LOG_FACTORIALS[(int) (unmarked - drawn + k)]);
    }
}
