package org.august.core.distribution;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Hypergeometric variates in constant time for 64-bit populations, which Commons Math and Commons RNG do not offer.
 * The method is Stadlober's ratio of uniforms (J. Comput. Appl. Math. 31, 1990).
 */
public final class Hypergeometric {
    private static final double WIDTH_SLOPE = 2 * Math.sqrt(2 / Math.E);
    private static final double WIDTH_OFFSET = 3 - 2 * Math.sqrt(3 / Math.E);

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
                double logRatio = LogFactorials.binomialRatio(marked, k, mode)
                        + LogFactorials.binomialRatio(unmarked, drawn - k, drawn - mode);
                if (2 * Math.log(u) <= logRatio) {
                    return k;
                }
            }
        }
    }
}
