package org.august.core.design;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.august.core.statistic.Vectors;

/** A sum of outer products of score vectors. Only the diagonal, and each part's own block, are kept. */
final class Covariance {
    private final List<Part> blocks;
    private final double[] diagonal;

    /** By row, the entries left of the diagonal that belong to the row's block. */
    private final double[][] rows;

    Covariance(Scores scores) {
        blocks = scores.parts().stream().filter(part -> !part.isJudgedSingly()).toList();
        diagonal = new double[scores.width()];
        rows = new double[diagonal.length][0];
        for (Part block : blocks) {
            for (int row = block.from(); row < block.to(); row++) {
                rows[row] = new double[row - block.from()];
            }
        }
    }

    /** Adds a multiple of a vector's product with itself. */
    void add(double[] vector, double factor) {
        Vectors.addSquaresTo(diagonal, vector, factor);
        for (int row = 1; row < rows.length; row++) {
            double[] entries = rows[row];
            double scaled = factor * vector[row];
            int from = row - entries.length;
            for (int k = 0; k < entries.length; k++) {
                entries[k] += scaled * vector[from + k];
            }
        }
    }

    /** Adds a multiple of another such sum. */
    void add(Covariance other, double factor) {
        Vectors.addTo(diagonal, other.diagonal, factor);
        for (int row = 0; row < rows.length; row++) {
            Vectors.addTo(rows[row], other.rows[row], factor);
        }
    }

    /** The variances, in an array that must not be changed. */
    double[] diagonal() {
        return diagonal;
    }

    /** For a normal vector with this covariance, the variance of a part's sum of squares divided by its mean. */
    double varianceOfRatio(Part block) {
        double trace = 0;
        double squares = 0;
        for (int row = block.from(); row < block.to(); row++) {
            trace += diagonal[row];
            squares += diagonal[row] * diagonal[row];
            squares += 2 * Arrays.stream(rows[row]).map(entry -> entry * entry).sum();
        }
        return trace > 0 ? 2 * squares / (trace * trace) : 0;
    }

    /** The eigenvalues of a part's block. */
    double[] eigenvalues(Part block) {
        int size = block.to() - block.from();
        RealMatrix matrix = new Array2DRowRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            matrix.setEntry(i, i, diagonal[block.from() + i]);
            for (int k = 0; k < i; k++) {
                matrix.setEntry(i, k, rows[block.from() + i][k]);
                matrix.setEntry(k, i, rows[block.from() + i][k]);
            }
        }
        return new SingularValueDecomposition(matrix).getSingularValues();
    }
}
