package org.august.core.statistic;

import org.august.core.sort.SortedValues;

/** Ranks the two samples against each other within one chunk at a time, and sums their scores. Not thread-safe. */
final class Merger {
    private final SampleChunk x;
    private final SampleChunk y;
    private final CellSum sumX;
    private final CellSum sumY;

    /** A chunk may hold up to {@code capacity} distinct values of each sample. */
    Merger(SortedValues sampleX, SortedValues sampleY, Depths depths, int capacity) {
        x = new SampleChunk(sampleX, capacity);
        y = new SampleChunk(sampleY, capacity);
        sumX = new CellSum(depths, sampleY.size());
        sumY = new CellSum(depths, sampleX.size());
    }

    /** The sums of the values from one key up to another. */
    MergedChunks.Sums sum(long fromKey, long toKey) {
        x.select(fromKey, toKey);
        y.select(fromKey, toKey);
        int negativeX = x.countNegative();
        int negativeY = y.countNegative();
        merge(0, negativeX, 0, negativeY);
        merge(negativeX, x.length(), negativeY, y.length());
        int shared = nextShared(0);
        if (shared == x.length() && !x.hasRepeats() && !y.hasRepeats()) {
            x.addUntied(y, sumX);
            y.addUntied(x, sumY);
        } else {
            addTied(shared);
        }
        return new MergedChunks.Sums(sumX.drain(), sumY.drain());
    }

    private void addTied(int firstShared) {
        x.loadCounts();
        y.loadCounts();
        for (int i = firstShared; i < x.length(); i = nextShared(i + 1)) {
            int j = x.ranks[i];
            // The merge put X first in the tie, so Y's rank counts this equal value and must be lowered.
            y.ranks[j] = i;
            x.addShared(i, y, sumX);
            y.addShared(j, x, sumY);
        }
        x.addRest(y, sumX);
        y.addRest(x, sumY);
    }

    /** The first index of X, from the given one on, whose value Y has too; the length of X if there is none. */
    private int nextShared(int from) {
        for (int i = from; i < x.length(); i++) {
            if (x.ranks[i] < y.length() && y.keys[x.ranks[i]] == x.keys[i]) {
                return i;
            }
        }
        return x.length();
    }

    /**
     * Fills the ranks of some keys of one sign, with X first in a tie. Which sample is next is a coin toss, so the
     * merge steps by arithmetic and not by a branch. Each step must then wait for the one before, which leaves time to
     * merge from the other end as well.
     */
    private void merge(int fromX, int toX, int fromY, int toY) {
        long[] keysX = x.keys;
        long[] keysY = y.keys;
        int[] ranksX = x.ranks;
        int[] ranksY = y.ranks;
        int lowX = fromX;
        int lowY = fromY;
        int highX = toX - 1;
        int highY = toY - 1;
        while (lowX < highX && lowY < highY) {
            ranksX[lowX] = lowY;
            ranksY[lowY] = lowX;
            int yIsLowest = less(keysY[lowY], keysX[lowX]);
            lowY += yIsLowest;
            lowX += 1 - yIsLowest;

            ranksX[highX] = highY + 1;
            ranksY[highY] = highX + 1;
            int xIsHighest = less(keysY[highY], keysX[highX]);
            highX -= xIsHighest;
            highY -= 1 - xIsHighest;
        }
        while (lowX <= highX || lowY <= highY) {
            if (lowY > highY || (lowX <= highX && keysX[lowX] <= keysY[lowY])) {
                ranksX[lowX++] = lowY;
            } else {
                ranksY[lowY++] = lowX;
            }
        }
    }

    /** 1 if a is less than b, else 0: the sign of their difference, which cannot overflow for keys of one sign. */
    private static int less(long a, long b) {
        return (int) ((a - b) >>> 63);
    }
}
