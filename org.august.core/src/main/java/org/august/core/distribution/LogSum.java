package org.august.core.distribution;

/** A sum of positive numbers that are given, and read, as natural logarithms. */
public final class LogSum {
    private double largest = Double.NEGATIVE_INFINITY;
    private double relative;

    public void add(double log) {
        if (log > largest) {
            relative = relative * Math.exp(largest - log) + 1;
            largest = log;
        } else {
            relative += Math.exp(log - largest);
        }
    }

    public double log() {
        return largest + Math.log(relative);
    }
}
