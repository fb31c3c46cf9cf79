package org.august.core.cross.relation;

import static org.august.core.cross.relation.Eighths.BINS;

/** The rows of one sample, counted by their eighths in two columns. */
final class PairTable {
    private final Eighths first;
    private final Eighths second;
    private final long[] counts = new long[BINS * BINS];
    private final SampleRows sample;

    /** Counts the pooled rows, each as often as the sample has it. */
    PairTable(Eighths first, Eighths second, SampleRows sample) {
        this.sample = sample;
        long[] copies = sample.copies();
        this.first = first;
        this.second = second;
        byte[] across = first.bins();
        byte[] up = second.bins();
        for (int row = 0; row < copies.length; row++) {
            counts[across[row] * BINS + up[row]] += copies[row];
        }
    }

    /** The counts, for each bin of the first column those of the second. Must not be changed. */
    long[] counts() {
        return counts;
    }

    /** Whether both columns have enough different values for the pattern. */
    boolean has(Pattern pattern) {
        return first.scores().has(pattern.firstDegree()) && second.scores().has(pattern.secondDegree());
    }

    /** The correlation of the pattern's two scores, with its variance by the delta method. */
    Estimate correlation(Pattern pattern) {
        double size = sample.size();
        double[] across = first.scores().of(pattern.firstDegree());
        double[] up = second.scores().of(pattern.secondDegree());
        double[] partnersAcross = new double[BINS];
        double[] partnersUp = new double[BINS];
        double correlation = 0;
        for (int cell = 0; cell < counts.length; cell++) {
            double share = (double) counts[cell] / size;
            partnersAcross[cell / BINS] += share * up[cell % BINS];
            partnersUp[cell % BINS] += share * across[cell / BINS];
            correlation += share * across[cell / BINS] * up[cell % BINS];
        }
        double[] byRankAcross = first.scores().influence(pattern.firstDegree(), partnersAcross);
        double[] byRankUp = second.scores().influence(pattern.secondDegree(), partnersUp);
        double[] influences = new double[counts.length];
        double variance = 0;
        for (int cell = 0; cell < counts.length; cell++) {
            int i = cell / BINS;
            int j = cell % BINS;
            influences[cell] = across[i] * up[j] - correlation + byRankAcross[i] + byRankUp[j];
            variance += (double) counts[cell] / size * influences[cell] * influences[cell];
        }
        double skewness =
                first.scores().skewness(pattern.firstDegree()) * second.scores().skewness(pattern.secondDegree());
        return sample.estimate(
                correlation, variance, skewness, row -> influences[first.bins()[row] * BINS + second.bins()[row]]);
    }

    /** How differently the pattern's two columns are tied in this sample and another. */
    double mismatch(PairTable other, Pattern pattern) {
        return first.scores().mismatch(other.first.scores(), pattern.firstDegree())
                + second.scores().mismatch(other.second.scores(), pattern.secondDegree());
    }
}
