package org.august.core.diagnostics;

import java.util.Arrays;

/** Cuts a series into blocks of consecutive values with different means, by binary segmentation. */
final class Blocks {

    private Blocks() {}

    /** Makes so many cuts, each where it explains the most variance, and subtracts each block's mean in place. */
    static void level(double[] series, int cuts) {
        double[] sums = new double[series.length + 1];
        for (int i = 0; i < series.length; i++) {
            sums[i + 1] = sums[i] + series[i];
        }
        int[] bounds = {0, series.length};
        for (int cut = 0; cut < cuts; cut++) {
            int best = bestCut(sums, bounds);
            bounds = Arrays.copyOf(bounds, bounds.length + 1);
            bounds[bounds.length - 1] = best;
            Arrays.sort(bounds);
        }
        for (int block = 1; block < bounds.length; block++) {
            int from = bounds[block - 1];
            int to = bounds[block];
            for (int i = from; i < to; i++) {
                series[i] -= (sums[to] - sums[from]) / (to - from);
            }
        }
    }

    private static int bestCut(double[] sums, int[] bounds) {
        int best = 0;
        double bestGain = 0;
        for (int block = 1; block < bounds.length; block++) {
            int from = bounds[block - 1];
            int to = bounds[block];
            for (int cut = from + 1; cut < to; cut++) {
                double difference = (sums[cut] - sums[from]) / (cut - from) - (sums[to] - sums[cut]) / (to - cut);
                double gain = difference * difference * (cut - from) * (to - cut) / (to - from);
                if (gain > bestGain) {
                    best = cut;
                    bestGain = gain;
                }
            }
        }
        return best;
    }
}
