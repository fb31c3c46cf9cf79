package org.august.core.statistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.august.core.concurrent.Workers;
import org.august.core.sort.SortedValues;

/** Each sample's probabilities in the cells of the other at one depth, and the statistics that follow from them. */
public final class Cells {
    private final int depth;
    private final double[] x;
    private final double[] y;
    private final double[] symmetriesX;
    private final double[] symmetriesY;

    private Cells(int depth, double[] x, double[] y) {
        this.depth = depth;
        this.x = x;
        this.y = y;
        symmetriesX = Hadamard.symmetries(x);
        symmetriesY = Hadamard.symmetries(y);
    }

    /** The cells at one depth. Each sample needs at least 2^(depth+1) - 1 values. */
    public static Cells of(SortedValues x, SortedValues y, int depth, Workers workers) {
        return of(x, y, Depths.of(depth), workers).get(0);
    }

    /** The cells at several depths, from one pass over the samples. */
    public static List<Cells> of(SortedValues x, SortedValues y, Depths depths, Workers workers) {
        MergedChunks.Sums sums = new MergedChunks(x, y, depths).sum(workers);
        List<Cells> cells = new ArrayList<>();
        for (int i = 0; i < depths.count(); i++) {
            cells.add(ofSums(depths.depth(i), sums.x()[i], sums.y()[i]));
        }
        return cells;
    }

    /** The cells from each sample's sums, as {@link CellSum} gives them. Takes over the arrays. */
    public static Cells ofSums(int depth, double[] sumsX, double[] sumsY) {
        return new Cells(depth, normalised(sumsX), normalised(sumsY));
    }

    private static double[] normalised(double[] sums) {
        double total = 0;
        for (int i = 0; i < sums.length; i++) {
            sums[i] = Math.max(0, sums[i]);
            total += sums[i];
        }
        for (int i = 0; i < sums.length; i++) {
            sums[i] /= total;
        }
        return sums;
    }

    public int depth() {
        return depth;
    }

    /** S = -S_X . S_Y, which is at most 1. */
    public double statistic() {
        double sum = 0;
        for (int j = 0; j < symmetriesX.length; j++) {
            sum -= symmetriesX[j] * symmetriesY[j];
        }
        return Math.min(1, sum);
    }

    /** Each symmetry's part of the statistic, with symmetry j at index j - 1. */
    public double[] contributions() {
        double[] contributions = new double[symmetriesX.length];
        Arrays.setAll(contributions, j -> -symmetriesX[j] * symmetriesY[j]);
        return contributions;
    }

    /** P_X: the probabilities of X in the cells of Y. */
    public double[] x() {
        return x.clone();
    }

    /** P_Y: the probabilities of Y in the cells of X. */
    public double[] y() {
        return y.clone();
    }

    /** S_X, with symmetry j at index j - 1. */
    public double[] symmetriesX() {
        return symmetriesX.clone();
    }

    /** S_Y, with symmetry j at index j - 1. */
    public double[] symmetriesY() {
        return symmetriesY.clone();
    }
}
