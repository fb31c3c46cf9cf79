package org.august.core.cross.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.august.core.statistic.CellScores;

/**
 * The scores of one column's values, by their pooled rank. All have mean 0 over the pooled rows. The normal score is that
 * of the mid-rank, with variance 1. AUGUST's scores are averaged over the ranks that equal values share.
 */
final class ColumnScores {
    private static final int SHAPE_DEPTH = 4;

    /** A value's smooth scores start with its probabilities of this many cells. The two that follow are of depth 2. */
    static final int CELLS = 1 << SHAPE_DEPTH;

    static final int LOW_VS_HIGH = CELLS;
    static final int MIDDLE_VS_ENDS = CELLS + 1;

    /** The smooth scores change slowly with the rank, so they are tabulated for this many equal steps of it. */
    private static final int STEPS = 512;

    /** For each number of steps from the lowest rank, the sums of their smooth scores. */
    private static final double[][] RUNNING_SUMS = runningSums();

    private final double[] normal;
    private final short[] entryOfRow;
    private final double[][] entries;
    private final boolean binary;

    /**
     * Scores a column that is not constant.
     *
     * @param levels each row's level
     * @param frequencies how often each level occurs
     */
    ColumnScores(int[] levels, long[] frequencies) {
        double total = (double) Arrays.stream(frequencies).sum();
        double[] normalOfLevel = new double[frequencies.length];
        short[] entryOfLevel = new short[frequencies.length];
        List<double[]> smooth = new ArrayList<>();
        double below = 0;
        int lastFrom = -1;
        int lastTo = -1;
        for (int level = 0; level < frequencies.length; level++) {
            double above = total - below - (double) frequencies[level];
            normalOfLevel[level] = Erf.erfInv((below - above) / total);
            int from = (int) (STEPS * below / total);
            int to = STEPS - (int) (STEPS * above / total);
            if (from != lastFrom || to != lastTo) {
                smooth.add(meanOfSteps(from, to));
                lastFrom = from;
                lastTo = to;
            }
            entryOfLevel[level] = (short) (smooth.size() - 1);
            below += (double) frequencies[level];
        }
        standardise(normalOfLevel, frequencies, total);
        entries = smooth.toArray(double[][]::new);
        binary = frequencies.length == 2;
        normal = new double[levels.length];
        entryOfRow = new short[levels.length];
        for (int row = 0; row < levels.length; row++) {
            normal[row] = normalOfLevel[levels[row]];
            entryOfRow[row] = entryOfLevel[levels[row]];
        }
        centreEntries(entryOfLevel, frequencies, total);
    }

    /** Whether the column has two values. It then has a location, but no spread or shape apart from that. */
    boolean isBinary() {
        return binary;
    }

    /** Each row's normal score, in an array that must not be changed. */
    double[] normal() {
        return normal;
    }

    /** A row's smooth scores, in an array that must not be changed. */
    double[] smooth(int row) {
        return entries[entryOfRow[row]];
    }

    private static void standardise(double[] scores, long[] frequencies, double total) {
        double mean = 0;
        for (int level = 0; level < scores.length; level++) {
            mean += scores[level] * (double) frequencies[level] / total;
        }
        double variance = 0;
        for (int level = 0; level < scores.length; level++) {
            scores[level] -= mean;
            variance += scores[level] * scores[level] * (double) frequencies[level] / total;
        }
        double deviation = Math.sqrt(variance);
        Arrays.setAll(scores, level -> scores[level] / deviation);
    }

    private void centreEntries(short[] entryOfLevel, long[] frequencies, double total) {
        double[] shares = new double[entries.length];
        for (int level = 0; level < frequencies.length; level++) {
            shares[entryOfLevel[level]] += (double) frequencies[level] / total;
        }
        for (int score = 0; score <= MIDDLE_VS_ENDS; score++) {
            double mean = 0;
            for (int entry = 0; entry < entries.length; entry++) {
                mean += shares[entry] * entries[entry][score];
            }
            for (double[] entry : entries) {
                entry[score] -= mean;
            }
        }
    }

    private static double[] meanOfSteps(int from, int to) {
        double[] mean = new double[MIDDLE_VS_ENDS + 1];
        Arrays.setAll(mean, score -> (RUNNING_SUMS[to][score] - RUNNING_SUMS[from][score]) / (to - from));
        return mean;
    }

    private static double[][] runningSums() {
        CellScores fine = CellScores.ofPopulation(SHAPE_DEPTH);
        CellScores coarse = CellScores.ofPopulation(2);
        double[] cells = new double[CELLS];
        double[] quarters = new double[4];
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(steps -> {
                    if (steps > 0) {
                        fine.addAt((steps - 0.5) / STEPS, 1, cells);
                        coarse.addAt((steps - 0.5) / STEPS, 1, quarters);
                    }
                    double[] sums = Arrays.copyOf(cells, MIDDLE_VS_ENDS + 1);
                    sums[LOW_VS_HIGH] = quarters[3] + quarters[2] - quarters[1] - quarters[0];
                    sums[MIDDLE_VS_ENDS] = quarters[3] - quarters[2] - quarters[1] + quarters[0];
                    return sums;
                })
                .toArray(double[][]::new);
    }
}
