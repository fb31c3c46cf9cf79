package org.august.core.cross.terms;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.august.core.concurrent.Workers;

/**
 * Removes the pooled correlation from the normal scores, by the symmetric root of its pseudo-inverse. That root does not
 * depend on the order of the columns, and takes collinear ones and more columns than rows.
 */
final class Whitening {
    /** A direction with less variance than this is rounding error: the scores themselves have variance 1. */
    private static final double LEAST_VARIANCE = 1e-9;

    private Whitening() {}

    /** The symmetric matrix that whitens a row's normal scores. */
    static double[][] matrix(ColumnScores[] columns, long[] totals, Workers workers) {
        int width = columns.length;
        double total = (double) Arrays.stream(totals).sum();
        double[][] correlation = new double[width][width];
        workers.forEach(width, first -> {
            double[] weighted = new double[totals.length];
            Arrays.setAll(weighted, row -> columns[first].normal()[row] * (double) totals[row] / total);
            for (int second = 0; second <= first; second++) {
                correlation[first][second] = dot(weighted, columns[second].normal());
                correlation[second][first] = correlation[first][second];
            }
        });
        SingularValueDecomposition axes = new SingularValueDecomposition(new Array2DRowRealMatrix(correlation, false));
        RealMatrix scaled = axes.getU().copy();
        double[] variances = axes.getSingularValues();
        for (int axis = 0; axis < width; axis++) {
            double factor = variances[axis] > LEAST_VARIANCE ? 1 / Math.sqrt(variances[axis]) : 0;
            scaled.setColumnVector(axis, scaled.getColumnVector(axis).mapMultiply(factor));
        }
        return scaled.multiply(axes.getUT()).getData();
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
