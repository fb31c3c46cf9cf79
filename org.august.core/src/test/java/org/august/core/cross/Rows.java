package org.august.core.cross;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.august.core.cross.Term.Kind;
import org.august.core.multivariate.Clouds;

/** Seeded samples for the tests of this package. */
final class Rows {
    private Rows() {}

    /** Independent standard normal columns. */
    static double[][] normal(long seed, int rows, int columns) {
        return Clouds.normal(new Random(seed), rows, columns);
    }

    /** The same, but with a correlation between the first two columns. */
    static double[][] linked(long seed, int rows, int columns, double correlation) {
        double[][] sample = normal(seed, rows, columns);
        for (double[] row : sample) {
            row[1] = correlation * row[0] + Math.sqrt(1 - correlation * correlation) * row[1];
        }
        return sample;
    }

    static double[][] each(double[][] sample, DoubleUnaryOperator function) {
        return Clouds.map(sample, row -> Arrays.stream(row).map(function).toArray());
    }

    /** The strongest term of a kind that is about just these columns. */
    static Term term(CrossResult result, Kind kind, Integer... columns) {
        return result.terms().stream()
                .filter(term -> term.kind() == kind && term.columns().equals(Arrays.asList(columns)))
                .findFirst()
                .orElseThrow();
    }
}
