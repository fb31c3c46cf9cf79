package org.august.core.resampling;

import java.util.Arrays;
import org.august.core.concurrent.Workers;

/**
 * Counts hits for a test of one statistic or several, and for the scores that explain it. The draws hold the
 * statistics, and then the largest of all the scores.
 *
 * <p>Several statistics make one test by Westfall and Young's method: every draw gets a p-value for each statistic from
 * the other draws, and is a hit if the smallest of them is as small as the data's. The data counts as one more draw in
 * all those p-values, which makes the test exact.
 */
public final class MinPCounter implements HitCounter {
    private final Draws<?> draws;
    private final double[] observed;
    private final double[] scoreThresholds;
    private final Tolerance tolerance;
    private final Workers workers;
    private final long[] hitsByStatistic;
    private final long[] hitsByScore;

    /**
     * Holds the data against the given draws.
     *
     * @param observed the data's statistics
     * @param scoreThresholds for each of the data's scores, the least value that counts as being as large
     */
    public MinPCounter(
            Draws<?> draws, double[] observed, double[] scoreThresholds, Tolerance tolerance, Workers workers) {
        this.draws = draws;
        this.observed = observed;
        this.scoreThresholds = scoreThresholds;
        this.tolerance = tolerance;
        this.workers = workers;
        hitsByStatistic = new long[observed.length];
        hitsByScore = new long[scoreThresholds.length];
    }

    /** The p-value of one statistic by itself. */
    public double pValueOfStatistic(int index) {
        return (hitsByStatistic[index] + 1.0) / (draws.count() + 1.0);
    }

    /** The p-value of one score, adjusted for all of them: how often the largest was as large. */
    public double pValueOfScore(int index) {
        return (hitsByScore[index] + 1.0) / (draws.count() + 1.0);
    }

    @Override
    public void add(Batch batch) {
        for (int i = 0; i < observed.length; i++) {
            hitsByStatistic[i] += batch.countAtLeast(i, tolerance.lowestEqual(observed[i]));
        }
        for (int j = 0; j < scoreThresholds.length; j++) {
            hitsByScore[j] += batch.countAtLeast(observed.length, scoreThresholds[j]);
        }
    }

    @Override
    public long hits() {
        long fewestHits = Arrays.stream(hitsByStatistic).min().orElseThrow();
        if (observed.length == 1 || fewestHits == draws.count()) {
            return fewestHits;
        }
        double[] bounds = boundsOfTails((int) fewestHits + 1);
        Arrays.setAll(bounds, column -> tolerance.highestEqual(bounds[column]));
        long[] hits = {0};
        draws.replay(workers, batch -> hits[0] += countAboveAny(batch, bounds));
        return Math.max(hits[0], fewestHits);
    }

    /** For each statistic, the value that just so many others exceed, among the draws and the data together. */
    private double[] boundsOfTails(int above) {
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
