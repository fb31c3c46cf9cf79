package org.august.core.statistic;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Sums symmetry scores by evaluating their polynomials, at each depth of a test. Not thread-safe. */
public final class SymmetryScores implements ScoreSum {
    private final Depths depths;
    private final CellScores[] scores;
    private final double[][] cells;

    SymmetryScores(Depths depths, long referenceSize) {
        this(depths, depth -> new CellScores(depth, referenceSize));
    }

    private SymmetryScores(Depths depths, IntFunction<CellScores> atDepth) {
        this.depths = depths;
        scores = new CellScores[depths.count()];
        cells = new double[depths.count()][];
        for (int i = 0; i < scores.length; i++) {
            scores[i] = atDepth.apply(depths.depth(i));
            cells[i] = new double[1 << depths.depth(i)];
        }
    }

    /** The scores g(u) against a whole population. */
    public static SymmetryScores ofPopulation(Depths depths) {
        return new SymmetryScores(depths, CellScores::ofPopulation);
    }

    /** For each pair of neighbouring shares of a population, from 0 to 1, the mean of the scores g(u) between them. */
    public static double[][] meansBetween(Depths depths, double[] shares) {
        // A reference this large differs from the population by less than rounding error.
        long size = 1L << 50;
        SymmetryScores scores = new SymmetryScores(depths, size);
        double[][] means = new double[shares.length - 1][depths.symmetryCount()];
        for (int i = 0; i < means.length; i++) {
            long[] ranks = {(long) (shares[i] * (double) size), (long) (shares[i + 1] * (double) size)};
            scores.sum(new long[] {0, 1}, ranks, 1, means[i]);
        }
        return means;
    }

    /**
     * Adds the scores of an untied value with so many reference values, or such a share of the population, below it.
     */
    public void addAt(double below, double weight) {
        for (int i = 0; i < scores.length; i++) {
            scores[i].addAt(below, weight, cells[i]);
        }
    }

    @Override
    public void sum(long[] own, long[] reference, int segments, double[] symmetries) {
        for (int segment = 0; segment < segments; segment++) {
            long count = own[segment + 1] - own[segment];
            long tied = reference[segment + 1] - reference[segment];
            for (int i = 0; i < scores.length && count > 0; i++) {
                scores[i].addTied(reference[segment], tied, (double) count, cells[i]);
            }
        }
        drainTo(symmetries);
    }

    /** Writes the sum for each symmetry, and starts again from zero. */
    public void drainTo(double[] symmetries) {
        for (int i = 0; i < cells.length; i++) {
            Hadamard.transform(cells[i]);
            System.arraycopy(cells[i], 1, symmetries, depths.offset(i), cells[i].length - 1);
            Arrays.fill(cells[i], 0);
        }
    }
}
