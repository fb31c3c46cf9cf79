package org.august.core.statistic;

/** Arithmetic on vectors of scores, in loops simple enough for the compiler to vectorise. */
public final class Vectors {
    private Vectors() {}

    /** Adds a multiple of a vector to a sum that is at least as long. */
    public static void addTo(double[] sum, double[] vector, double factor) {
        for (int j = 0; j < vector.length; j++) {
            sum[j] += factor * vector[j];
        }
    }

    /** Adds a multiple of the square of each entry. */
    public static void addSquaresTo(double[] sum, double[] vector, double factor) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += factor * vector[j] * vector[j];
        }
    }

    /** A new vector: a times the first plus b times the second. */
    public static double[] combination(double a, double[] first, double b, double[] second) {
        double[] sum = new double[first.length];
        addTo(sum, first, a);
        addTo(sum, second, b);
        return sum;
    }
}
