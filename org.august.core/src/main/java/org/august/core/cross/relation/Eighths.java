package org.august.core.cross.relation;

import java.util.Arrays;
import org.august.core.Sample;

/**
 * One column of one sample, cut into eighths by the sample's own ranks. Shifting or stretching the column changes
 * nothing here. Equal values stay together, in the eighth of their mid-rank, so an eighth can be empty.
 */
public final class Eighths {
    /** The number of bins. */
    public static final int BINS = 8;

    private final byte[] binOfRow;
    private final long[] counts = new long[BINS];
    private final double[] lowest = new double[BINS];
    private final BinScores scores;

    /**
     * Cuts a column.
     *
     * @param levels each pooled row's level
     * @param frequencies how often each level occurs in the sample
     */
    Eighths(Sample sample, int[] levels, long[] frequencies) {
        byte[] binOfLevel = new byte[frequencies.length];
        long below = 0;
        int distinct = 0;
        for (int level = 0; level < frequencies.length; level++) {
            if (frequencies[level] > 0) {
                int bin = (int) (BINS * (2 * below + frequencies[level]) / (2 * sample.size()));
                binOfLevel[level] = (byte) bin;
                lowest[bin] = counts[bin] == 0 ? sample.distinctValue(distinct) : lowest[bin];
                counts[bin] += frequencies[level];
                below += frequencies[level];
                distinct++;
            }
        }
        binOfRow = new byte[levels.length];
        for (int row = 0; row < levels.length; row++) {
            binOfRow[row] = binOfLevel[levels[row]];
        }
        scores = new BinScores(Arrays.stream(counts)
                .mapToDouble(count -> (double) count / (double) sample.size())
                .toArray());
    }

    /** The lowest value in each bin; 0 for an empty one. */
    public double[] lowestValues() {
        return lowest.clone();
    }

    /** Each pooled row's bin, which means nothing for a row that the sample lacks. Must not be changed. */
    byte[] bins() {
        return binOfRow;
    }

    BinScores scores() {
        return scores;
    }
}
