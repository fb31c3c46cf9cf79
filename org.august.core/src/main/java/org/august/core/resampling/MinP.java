package org.august.core.resampling;

import java.util.Arrays;
import org.august.core.concurrent.Workers;

/**
 * Makes one test of several statistics, by Westfall and Young's method: every draw gets a p-value for each statistic
 * from the other draws, and is a hit if the smallest of them is as small as the data's. The data counts as one more draw
 * in all those p-values, which makes the test exact.
 */
public final class MinP {
    private MinP() {}

    /**
     * The number of hits among the draws so far.
     *
     * @param observed the data's statistics, which are the first columns of the draws
     * @param fewestHits the fewest hits that any one of these statistics has by itself
     */
    public static long hits(Draws<?> draws, double[] observed, long fewestHits, Tolerance tolerance, Workers workers) {
        if (observed.length == 1 || fewestHits == draws.count()) {
            return fewestHits;
        }
        double[] bounds = boundsOfTails(draws, observed, (int) fewestHits + 1, workers);
        Arrays.setAll(bounds, column -> tolerance.highestEqual(bounds[column]));
        long[] hits = {0};
        draws.replay(workers, batch -> hits[0] += countAboveAny(batch, bounds));
        return Math.max(hits[0], fewestHits);
    }

    /** For each statistic, the value that just so many others exceed, among the draws and the data together. */
    private static double[] boundsOfTails(Draws<?> draws, double[] observed, int above, Workers workers) {
        double[][] largest = new double[observed.length][];
        Arrays.setAll(largest, column -> new double[] {observed[column]});
        draws.replay(
                workers,
                batch -> Arrays.setAll(
                        largest, column -> largestOf(largest[column], batch.ascending(column), above + 1)));
        return Arrays.stream(largest).mapToDouble(values -> values[0]).toArray();
    }

    /** Up to so many of the largest values in two ascending arrays, in ascending order. */
    private static double[] largestOf(double[] first, double[] second, int most) {
        double[] merged = new double[Math.min(most, first.length + second.length)];
        int i = first.length - 1;
        int j = second.length - 1;
        for (int k = merged.length - 1; k >= 0; k--) {
            merged[k] = j < 0 || (i >= 0 && first[i] >= second[j]) ? first[i--] : second[j--];
        }
        return merged;
    }

    private static int countAboveAny(Batch batch, double[] bounds) {
        int count = 0;
        for (int row = 0; row < batch.size(); row++) {
            boolean above = false;
            for (int column = 0; column < bounds.length; column++) {
                above |= batch.value(row, column) > bounds[column];
            }
            count += above ? 1 : 0;
        }
        return count;
    }
}
