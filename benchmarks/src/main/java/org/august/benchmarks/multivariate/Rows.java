package org.august.benchmarks.multivariate;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A population of rows. */
@FunctionalInterface
interface Rows {
    double[] next(SplittableRandom random);

    /** Independent standard normal columns. */
    static Rows normal(int columns) {
        return random -> {
            double[] row = new double[columns];
            Arrays.setAll(row, column -> random.nextGaussian());
            return row;
        };
    }

    /** Standard normal columns of which every two have the same correlation, from 0 to 1. */
    static Rows correlated(int columns, double correlation) {
        return random -> {
            double common = Math.sqrt(correlation) * random.nextGaussian();
            return normal(columns)
                    .times(Math.sqrt(1 - correlation))
                    .plus(common)
                    .next(random);
        };
    }

    /** Two normal columns, of which the second has three times the spread. */
    static Rows elongated() {
        return normal(2).mapped(1, 0, 0, 3);
    }

    /** The {@link #elongated} columns, turned about their centre. */
    static Rows rotated(double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return elongated().mapped(cos, -sin, sin, cos);
    }

    /** The second column is a standard normal plus or minus the separation, rescaled to variance 1. */
    static Rows twoHumps(double separation) {
        return random -> {
            double hump = random.nextBoolean() ? separation : -separation;
            return new double[] {random.nextGaussian(), (hump + random.nextGaussian()) / Math.hypot(1, separation)};
        };
    }

    /** These columns, and after them independent others. */
    default Rows beside(Rows others) {
        return random -> DoubleStream.concat(Arrays.stream(next(random)), Arrays.stream(others.next(random)))
                .toArray();
    }

    /** With a function applied to every value. */
    default Rows each(DoubleUnaryOperator function) {
        return random -> Arrays.stream(next(random)).map(function).toArray();
    }

    /** With the given shifts added to the first columns. */
    default Rows shifted(double... shifts) {
        return random -> {
            double[] row = next(random);
            Arrays.setAll(row, column -> row[column] + (column < shifts.length ? shifts[column] : 0));
            return row;
        };
    }

    /** Rounded to a scale from -2 to 2. */
    default Rows fivePoint() {
        return each(value -> Math.max(-2, Math.min(2, Math.rint(value))));
    }

    default Rows times(double factor) {
        return each(value -> value * factor);
    }

    default Rows plus(double shift) {
        return each(value -> value + shift);
    }

    default Rows exp() {
        return each(Math::exp);
    }

    /** Two columns multiplied by the matrix with rows (a, b) and (c, d). */
    default Rows mapped(double a, double b, double c, double d) {
        return random -> {
            double[] row = next(random);
            return new double[] {a * row[0] + b * row[1], c * row[0] + d * row[1]};
        };
    }

    default double[][] draw(SplittableRandom random, int size) {
        return Stream.generate(() -> next(random)).limit(size).toArray(double[][]::new);
    }
}
