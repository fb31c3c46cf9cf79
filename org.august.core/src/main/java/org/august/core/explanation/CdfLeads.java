package org.august.core.explanation;

import org.august.core.Sample;

/**
 * How far each sample's distribution function ever runs ahead of the other's. The two leads are the one-sided
 * Kolmogorov-Smirnov statistics, and their sum is the gap.
 *
 * <p>The functions are first compared at the edges of blocks of values. Both only rise, so the counts at a block's edges
 * bound the lead inside it, and only the few blocks that could hold a maximum are walked value by value.
 */
final class CdfLeads {
    /** The distinct values in a block. At a million values this balances the searches against the walks. */
    private static final int BLOCK = 128;

    /**
     * A sample's greatest lead.
     *
     * @param size its share of the values up to and including {@code at}, less the other sample's; 0 if it never leads
     * @param at the lowest value at which the lead is this great
     */
    record Lead(double size, double at) {}

    private final Sample x;
    private final Sample y;
    private Lead ofX = new Lead(0, Double.NEGATIVE_INFINITY);
    private Lead ofY = new Lead(0, Double.NEGATIVE_INFINITY);

    CdfLeads(Sample x, Sample y) {
        this.x = x;
        this.y = y;
        Sample finer = x.distinctCount() >= y.distinctCount() ? x : y;
        int blocks = (finer.distinctCount() - 1) / BLOCK + 1;
        long[] passedX = new long[blocks + 1];
        long[] passedY = new long[blocks + 1];
        for (int block = 1; block < blocks; block++) {
            double edge = finer.distinctValue(block * BLOCK - 1);
            passedX[block] = x.countAtMost(edge);
            passedY[block] = y.countAtMost(edge);
            consider(edge, difference(passedX[block], passedY[block]));
        }
        passedX[blocks] = x.size();
        passedY[blocks] = y.size();
        for (int block = 0; block < blocks; block++) {
            if (difference(passedX[block + 1], passedY[block]) >= ofX.size
                    || -difference(passedX[block], passedY[block + 1]) >= ofY.size) {
                walk(passedX[block], passedY[block], passedX[block + 1], passedY[block + 1]);
            }
        }
    }

    Lead of(Side side) {
        return side == Side.X ? ofX : ofY;
    }

    /** The largest difference between the samples' shares of any one range. */
    double gap() {
        return Math.min(1, ofX.size + ofY.size);
    }

    /** Visits the values of both samples in order, from one pair of cumulative counts to another. */
    private void walk(long fromX, long fromY, long toX, long toY) {
        int i = distinctIndex(x, fromX);
        int j = distinctIndex(y, fromY);
        long countX = fromX;
        long countY = fromY;
        while (countX < toX || countY < toY) {
            double nextX = countX < toX ? x.distinctValue(i) : Double.POSITIVE_INFINITY;
            double nextY = countY < toY ? y.distinctValue(j) : Double.POSITIVE_INFINITY;
            if (countX < toX && nextX <= nextY) {
                countX += x.distinctFrequency(i++);
            }
            if (countY < toY && nextY <= nextX) {
                countY += y.distinctFrequency(j++);
            }
            consider(Math.min(nextX, nextY), difference(countX, countY));
        }
    }

    private double difference(long countX, long countY) {
        return (double) countX / x.size() - (double) countY / y.size();
    }

    private void consider(double value, double difference) {
        if (difference > ofX.size || (difference == ofX.size && value < ofX.at)) {
            ofX = new Lead(difference, value);
        } else if (-difference > ofY.size || (-difference == ofY.size && value < ofY.at)) {
            ofY = new Lead(-difference, value);
        }
    }

    /** The number of distinct values among a sample's lowest observations, which end with a whole group of ties. */
    private static int distinctIndex(Sample sample, long observations) {
        if (observations == sample.size()) {
            return sample.distinctCount();
        }
        double next = sample.valueAt(observations);
        int low = 0;
        int high = sample.distinctCount();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sample.distinctValue(middle) < next) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
