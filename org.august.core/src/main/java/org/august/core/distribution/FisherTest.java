package org.august.core.distribution;

/** Fisher's exact test of a two-by-two table, for 64-bit counts and for p-values too small for a double. */
public final class FisherTest {
    /** Up to this variance the probabilities are summed. Beyond it the saddlepoint approximation is within 0.1%. */
    private static final double LARGEST_SUMMED_VARIANCE = 100;

    private static final double NEGLIGIBLE = 1e-14;

    /** The saddlepoint correction is zero over zero at the mean, and negligible this near to it. */
    private static final double NEAR_THE_MEAN = 0.01;

    private FisherTest() {}

    /**
     * The natural logarithm of the two-sided p-value, which is twice the smaller tail and at most 1.
     *
     * @param population the number of items
     * @param marked how many of them are marked
     * @param drawn how many were drawn
     * @param count how many of those are marked
     */
    public static double logPValue(long population, long marked, long drawn, long count) {
        return logPValue(population, marked, drawn, count, 1);
    }

    /** The same with only a share of the observed count's own probability in the tail. A half gives the mid-p-value. */
    public static double logPValue(long population, long marked, long drawn, long count, double ownShare) {
        boolean aboveMean = (double) count * (double) population >= (double) marked * (double) drawn;
        double logTail = aboveMean
                ? logUpperTail(population, marked, drawn, count, ownShare)
                : logUpperTail(population, population - marked, drawn, drawn - count, ownShare);
        return Math.min(0, Math.log(2) + logTail);
    }

    /**
     * The log probability of more than {@code count} and a share of that of {@code count}, for a count that is not
     * below the mean.
     */
    private static double logUpperTail(long population, long marked, long drawn, long count, double ownShare) {
        double size = (double) population;
        long unmarked = population - marked;
        double mean = (double) drawn * (double) marked / size;
        double variance = mean * ((double) unmarked / size) * (double) (population - drawn) / size;
        if (variance > LARGEST_SUMMED_VARIANCE) {
            return Normal.logTail(saddlepointScore(population, marked, drawn, (double) count + 0.5 - ownShare));
        }
        // Probabilities are taken relative to that of a count near the mode, so that no sum can overflow.
        long centre = Math.min(count, Math.max(drawn - unmarked, Math.round(mean)));
        double total = relativeTail(marked, unmarked, drawn, centre)
                + relativeTail(unmarked, marked, drawn, drawn - centre)
                - 1;
        return LogFactorials.binomialRatio(marked, count, centre)
                + LogFactorials.binomialRatio(unmarked, drawn - count, drawn - centre)
                + Math.log((relativeTail(marked, unmarked, drawn, count) - (1 - ownShare)) / total);
    }

    /** The probability of {@code count} or more, divided by the probability of {@code count}. */
    private static double relativeTail(long marked, long unmarked, long drawn, long count) {
        double sum = 1;
        double term = 1;
        for (long k = count; term > NEGLIGIBLE; k++) {
            term *= (double) (marked - k)
                    * (double) (drawn - k)
                    / ((double) (k + 1) * (double) (unmarked - drawn + k + 1));
            sum += term;
        }
        return sum;
    }

    /** Barndorff-Nielsen's r*, the normal score with the same tail, for a count that is corrected for continuity. */
    private static double saddlepointScore(long population, long marked, long drawn, double count) {
        double[] rows = {(double) marked, (double) (population - marked)};
        double[] columns = {(double) drawn, (double) (population - drawn)};
        double excess = count - rows[0] * columns[0] / (double) population;
        double deviance = 0;
        double logOddsRatio = 0;
        double information = (double) population / (rows[0] * rows[1] * columns[0] * columns[1]);
        for (int cell = 0; cell < 4; cell++) {
            int sign = cell / 2 == cell % 2 ? 1 : -1;
            double expected = rows[cell / 2] * columns[cell % 2] / (double) population;
            double observed = Math.max(0.5, expected + sign * excess);
            double logRatio = Math.log1p((observed - expected) / expected);
            deviance += 2 * (observed * logRatio - (observed - expected));
            logOddsRatio += sign * logRatio;
            information *= observed;
        }
        double root = Math.copySign(Math.sqrt(Math.max(0, deviance)), excess);
        double wald = 2 * Math.sinh(logOddsRatio / 2) * Math.sqrt(information);
        return Math.abs(root) < NEAR_THE_MEAN ? root : root + Math.log(wald / root) / root;
    }
}
