package org.august.core.cross;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.august.core.cross.Term.Kind;

/** Seeded samples for the tests of this package. */
public final class Rows {
    private Rows() {}

    /** Independent standard normal columns. */
    public static double[][] normal(long seed, int rows, int columns) {
        Random random = new Random(seed);
        double[][] sample = new double[rows][columns];
        for (double[] row : sample) {
            Arrays.setAll(row, column -> random.nextGaussian());
        }
        return sample;
    }

    /** The same, but with a correlation between the first two columns. */
    public static double[][] linked(long seed, int rows, int columns, double correlation) {
        double[][] sample = normal(seed, rows, columns);
        for (double[] row : sample) {
            row[1] = correlation * row[0] + Math.sqrt(1 - correlation * correlation) * row[1];
        }
        return sample;
    }

    static double[][] map(double[][] sample, UnaryOperator<double[]> function) {
        return Arrays.stream(sample).map(function).toArray(double[][]::new);
    }

    static double[][] each(double[][] sample, DoubleUnaryOperator function) {
        return map(sample, row -> Arrays.stream(row).map(function).toArray());
    }

    /** The strongest term of a kind that is about just these columns. */
    static Term term(CrossResult result, Kind kind, Integer... columns) {
        return result.terms().stream()
                .filter(term -> term.kind() == kind && term.columns().equals(Arrays.asList(columns)))
                .findFirst()
                .orElseThrow();
    }
}
