package org.august.core.multivariate;

import java.util.Arrays;
import org.august.core.resampling.Batch;
import org.august.core.resampling.HitCounter;
import org.august.core.resampling.Tolerance;

/** Compares the draws of a {@link RingStatistic} with the data, and sums up what chance gives in the rings. */
final class RingHitCounter implements HitCounter {
    /** A symmetry statistic has a rounding error of about 1e-14. */
    static final Tolerance TOLERANCE = new Tolerance(1e-28, 1e-14);

    private final boolean equalSizes;
    private final double threshold;
    private final Sums smaller;
    private final Sums larger;
    private int draws;
    private long hits;

    /** For the data's scores in the rings of the smaller sample, or of X if the sizes are equal, and of the other. */
    RingHitCounter(RingScore aroundSmaller, RingScore aroundLarger, boolean equalSizes) {
        this.equalSizes = equalSizes;
        threshold = TOLERANCE.lowestEqual(Math.max(aroundSmaller.statistic(), aroundLarger.statistic()));
        smaller = new Sums(aroundSmaller, true);
        larger = new Sums(aroundLarger, false);
    }

    @Override
    public void add(Batch batch) {
        draws += batch.size();
        hits += batch.countAtLeast(0, threshold);
        for (int row = 0; row < batch.size(); row++) {
            double largest = Math.max(smaller.add(batch, row), larger.add(batch, row));
            smaller.countSymmetryHits(largest);
            larger.countSymmetryHits(largest);
        }
    }

    @Override
    public long hits() {
        return hits;
    }

    /** What chance gives in the rings of the smaller sample or of the larger, for a test with the given p-value. */
    Chance chance(boolean aroundSmaller, double pValue) {
        Sums own = aroundSmaller ? smaller : larger;
        // With equal sizes neither sample is the drawn one, so both get the mean.
        Sums twin = equalSizes ? (aroundSmaller ? larger : smaller) : own;
        double[] contributions = new double[own.thresholds.length];
        double[] pValues = new double[contributions.length];
        for (int j = 0; j < contributions.length; j++) {
            contributions[j] = (own.contributions[j] + twin.contributions[j]) / (2.0 * draws);
            pValues[j] = Math.max(pValue, (own.symmetryHits[j] + 1.0) / (draws + 1.0));
        }
        return new Chance(contributions, pValues, (own.outerExcess + twin.outerExcess) / (2.0 * draws));
    }

    /** The draws' summary for the rings of one sample. */
    static final class Chance {
        private final double[] meanContributions;
        private final double[] adjustedPValues;
        private final double outerExcess;

        private Chance(double[] meanContributions, double[] adjustedPValues, double outerExcess) {
            this.meanContributions = meanContributions;
            this.adjustedPValues = adjustedPValues;
            this.outerExcess = outerExcess;
        }

        /** The root of a contribution in units of its mean over the draws; 0 unless both are positive. */
        double score(int symmetry, double contribution) {
            double mean = meanContributions[symmetry];
            return contribution > 0 && mean > 0 ? Math.sqrt(contribution / mean) : 0;
        }

        /** How often any symmetry around either sample contributed as much; never below the test's own p-value. */
        double adjustedPValue(int symmetry) {
            return adjustedPValues[symmetry];
        }

        /** The mean of {@link RingScore#outerExcess}. */
        double outerExcess() {
            return outerExcess;
        }
    }

    /** The running sums over the draws for the rings of one sample. */
    private static final class Sums {
        private final int start;
        private final double[] thresholds;
        private final double[] contributions;
        private final int[] symmetryHits;
        private double outerExcess;

        Sums(RingScore observed, boolean aroundSmaller) {
            start = RingStatistic.startOfPart(observed.cells().depth(), aroundSmaller);
            thresholds = Arrays.stream(observed.cells().contributions())
                    .map(TOLERANCE::lowestEqual)
                    .toArray();
            contributions = new double[thresholds.length];
            symmetryHits = new int[thresholds.length];
        }

        /** Adds a draw, and returns its largest contribution. */
        double add(Batch batch, int row) {
            outerExcess += batch.value(row, start);
            double largest = Double.NEGATIVE_INFINITY;
            for (int j = 0; j < contributions.length; j++) {
                double contribution = batch.value(row, start + 1 + j);
                contributions[j] += Math.max(0, contribution);
                largest = Math.max(largest, contribution);
            }
            return largest;
        }

        void countSymmetryHits(double largestContribution) {
            for (int j = 0; j < thresholds.length; j++) {
                if (largestContribution >= thresholds[j]) {
                    symmetryHits[j]++;
                }
            }
        }
    }
}
