package org.august.benchmarks.speed;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The kinds of data that are timed. A seed fixes the values, so that every test sees the same. */
public enum Values {
    NORMAL,
    /** Cauchy. */
    HEAVY_TAILED,
    /** Milliseconds since 1970, within one month. */
    TIMESTAMPS,
    /** Normal values in ascending order. */
    SORTED,
    FIVE_POINT,
    /** 70% zeros, and exponential values. */
    ZEROS,
    /** Log-normal amounts in whole cents, with some tens of thousands of distinct values. */
    PRICES,
    /** In ascending order, with many ties. */
    SORTED_PRICES,
    /** In ascending order, with a few ties. */
    SORTED_TIMESTAMPS;

    double[] draw(int size, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = new double[size];
        Arrays.setAll(values, i -> next(random));
        if (name().startsWith("SORTED")) {
            Arrays.sort(values);
        }
        return values;
    }

    private double next(SplittableRandom random) {
        return switch (this) {
            case NORMAL, SORTED -> random.nextGaussian();
            case HEAVY_TAILED -> Math.tan(Math.PI * (random.nextDouble() - 0.5));
            case TIMESTAMPS, SORTED_TIMESTAMPS -> 1.7e12 + (double) random.nextLong(30L * 86_400_000);
            case FIVE_POINT -> random.nextInt(3) + random.nextInt(3);
            case ZEROS -> random.nextDouble() < 0.7 ? 0 : random.nextExponential();
            case PRICES, SORTED_PRICES -> Math.rint(3000 * Math.exp(random.nextGaussian())) / 100;
        };
    }
}
