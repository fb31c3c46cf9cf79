package org.august.core.multivariate;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Seeded rows for tests. */
public final class Clouds {
    private Clouds() {}

    public static double[][] of(int rows, int columns, DoubleSupplier values) {
        double[][] cloud = new double[rows][columns];
        for (double[] row : cloud) {
            Arrays.setAll(row, column -> values.getAsDouble());
        }
        return cloud;
    }

    public static double[][] normal(Random random, int rows, int columns) {
        return of(rows, columns, random::nextGaussian);
    }

    /** Answers from 1 to 5, so that many rows are equal. */
    public static double[][] fivePoint(Random random, int rows, int columns) {
        return of(rows, columns, () -> 1 + random.nextInt(5));
    }

    /** Two standard normal columns with the given correlation. */
    public static double[][] correlated(Random random, int rows, double correlation) {
        double rest = Math.sqrt(1 - correlation * correlation);
        return map(normal(random, rows, 2), row -> new double[] {row[0], correlation * row[0] + rest * row[1]});
    }

    public static double[][] scaled(double[][] rows, double factor) {
        return map(rows, row -> Arrays.stream(row).map(value -> factor * value).toArray());
    }

    public static double[][] map(double[][] rows, UnaryOperator<double[]> change) {
        return Arrays.stream(rows).map(double[]::clone).map(change).toArray(double[][]::new);
    }

    public static double[][] join(double[][] first, double[]... more) {
        double[][] all = Arrays.copyOf(first, first.length + more.length);
        System.arraycopy(more, 0, all, first.length, more.length);
        return all;
    }

    /** The rows whose bits are set in the mask. */
    public static double[][] pick(double[][] rows, int mask) {
        return IntStream.range(0, rows.length)
                .filter(row -> (mask >> row & 1) == 1)
                .mapToObj(row -> rows[row])
                .toArray(double[][]::new);
    }
}
