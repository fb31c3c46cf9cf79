package org.august.core.statistic;

import org.august.core.Depth;

/**
 * Sums the cell probabilities of values that arrive in ascending order, at several depths at once.
 *
 * <p>In a large sample neighbours have nearly the same scores. So the values in a narrow block of ranks are reduced to
 * three moments, and then to the two weighted points that have the same moments (Gauss quadrature). That is exact for
 * cubics, and leaves an error under 1e-12 in a cell, at a cost for each value that does not depend on the depth. In
 * a small sample a block is one rank, and nothing is approximated. Not thread-safe.
 */
public final class CellSum {
    /**
     * The scores change noticeably over 1 / r of the ranks, r being the subsample's size. This many blocks span that.
     */
    private static final int BLOCKS_PER_SCALE = 256;

    private final CellScores[] scores;
    private final long blockWidth;
    private double[][] cells;
    private long blockStart;
    private double weight;
    private double first;
    private double second;
    private double third;

    public CellSum(Depths depths, long referenceSize) {
        scores = new CellScores[depths.count()];
        for (int i = 0; i < scores.length; i++) {
            scores[i] = new CellScores(depths.depth(i), referenceSize);
        }
        cells = emptyCells(depths);
        blockWidth = Math.max(1, referenceSize / (BLOCKS_PER_SCALE * (Depth.minimumSize(depths.highest()) + 1L)));
    }

    static double[][] emptyCells(Depths depths) {
        double[][] empty = new double[depths.count()][];
        for (int i = 0; i < empty.length; i++) {
            empty[i] = new double[1 << depths.depth(i)];
        }
        return empty;
    }

    /** Adds {@code count} equal values with {@code below} reference values below and {@code tied} equal to them. */
    public void add(long below, long tied, long count) {
        if (tied >= blockWidth) {
            for (int i = 0; i < scores.length; i++) {
                scores[i].addTied(below, tied, (double) count, cells[i]);
            }
            return;
        }
        if (weight == 0 || below + tied - blockStart >= blockWidth) {
            closeBlock();
            blockStart = below;
        }
        double run = (double) tied;
        double centre = (double) (below - blockStart) + 0.5 * run;
        double variance = run * (run + 2) * (1.0 / 12);
        weight += (double) count;
        first += (double) count * centre;
        second += (double) count * (centre * centre + variance);
        third += (double) count * centre * (centre * centre + 3 * variance);
    }

    /** Adds {@code count} single, untied values. Each has {@code offset} plus its rank of reference values below it. */
    void addUntied(int[] ranks, int count, long offset) {
        int i = 0;
        while (i < count) {
            closeBlock();
            int from = i;
            int lowest = ranks[from];
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            for (; i < count && ranks[i] - lowest < blockWidth; i++) {
                double position = ranks[i] - lowest;
                double square = position * position;
                sum1 += position;
                sum2 += square;
                sum3 += square * position;
            }
            blockStart = offset + lowest;
            weight = i - from;
            first = sum1;
            second = sum2;
            third = sum3;
        }
    }

    /** Adds weighted values that no reference value equals. Each has {@code below[rank]} reference values below it. */
    void addWeighted(int[] ranks, int count, double[] below, double[] weights) {
        double width = (double) blockWidth;
        int i = 0;
        while (i < count) {
            closeBlock();
            double lowest = below[ranks[i]];
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            for (; i < count && below[ranks[i]] - lowest < width; i++) {
                double position = below[ranks[i]] - lowest;
                double weighted = weights[i] * position;
                sum0 += weights[i];
                sum1 += weighted;
                sum2 += weighted * position;
                sum3 += weighted * position * position;
            }
            blockStart = (long) lowest;
            weight = sum0;
            first = sum1;
            second = sum2;
            third = sum3;
        }
    }

    /** Returns the sums by depth and cell, and starts again from zero. */
    public double[][] drain() {
        closeBlock();
        double[][] sums = cells;
        cells = new double[sums.length][];
        for (int i = 0; i < sums.length; i++) {
            cells[i] = new double[sums[i].length];
        }
        return sums;
    }

    private void closeBlock() {
        if (weight == 0) {
            return;
        }
        double mean = first / weight;
        double variance = second / weight - mean * mean;
        if (variance <= 1e-9 * mean * mean) {
            addPoint(mean, weight);
        } else {
            double skew = (third / weight - mean * (3 * variance + mean * mean)) / (2 * variance);
            double spread = Math.sqrt(skew * skew + variance);
            double lowWeight = weight * (skew + spread) / (2 * spread);
            addPoint(mean + skew - spread, lowWeight);
            addPoint(mean + skew + spread, weight - lowWeight);
        }
        weight = 0;
        first = 0;
        second = 0;
        third = 0;
    }

    private void addPoint(double offset, double pointWeight) {
        for (int i = 0; i < scores.length; i++) {
            scores[i].addAt((double) blockStart + offset, pointWeight, cells[i]);
        }
    }
}
