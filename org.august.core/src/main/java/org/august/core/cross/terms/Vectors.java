package org.august.core.cross.terms;

/** The inner loop of this package, in a form that the compiler turns into vector instructions. */
final class Vectors {
    private Vectors() {}

    /** Adds a multiple of one vector to another of the same length. */
    static void add(double factor, double[] vector, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }
}
