package org.august.core.cross.terms;

import org.august.core.distribution.HeavyTail;

/**
 * Turns the features' sums into normal deviates. Without the correction for heavy tails, a rare value or a small sample
 * would let a few features produce all the extreme draws, and the limit would reject far too often.
 */
final class Deviates {
    private final double[] means;
    private final double[] inverseDeviations;
    private final double[] upperScales;
    private final double[] lowerScales;

    Deviates(NullMoments moments, int width) {
        means = new double[width];
        inverseDeviations = new double[width];
        upperScales = new double[width];
        lowerScales = new double[width];
        for (int feature = 0; feature < width; feature++) {
            if (moments.variance(feature) > 0) {
                means[feature] = moments.mean(feature);
                inverseDeviations[feature] = 1 / Math.sqrt(moments.variance(feature));
                double skewness = moments.skewness(feature);
                upperScales[feature] = HeavyTail.scale(skewness, moments.excessKurtosis(feature));
                lowerScales[feature] = HeavyTail.scale(-skewness, moments.excessKurtosis(feature));
            }
        }
    }

    /** Replaces each sum by its deviate, which is 0 for a feature that cannot vary. */
    void replace(double[] sums) {
        for (int feature = 0; feature < sums.length; feature++) {
            double standardised = (sums[feature] - means[feature]) * inverseDeviations[feature];
            double scale = standardised > 0 ? upperScales[feature] : lowerScales[feature];
            sums[feature] = scale == 0 ? standardised : HeavyTail.deviate(standardised, scale);
        }
    }
}
