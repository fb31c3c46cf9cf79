package org.august.core.cross.terms;

import java.util.List;

/**
 * The cumulants of the features' sums over a relabelled sample. A relabelling draws from strata independently, and
 * cumulants add, so they are built up stratum by stratum. Free relabelling has one stratum, of all the rows.
 */
final class NullMoments {
    private final List<Slice> groups;
    private final double[] means;
    private final double[] variances;
    private final double[] thirds;
    private final double[] fourths;
    private final double[][][] covariances;

    /** For vectors of the given length, in which the groups are the terms of several features. */
    NullMoments(int width, List<Slice> groups) {
        this.groups = groups;
        means = new double[width];
        variances = new double[width];
        thirds = new double[width];
        fourths = new double[width];
        covariances = groups.stream()
                .map(group -> new double[group.size()][group.size()])
                .toArray(double[][][]::new);
    }

    /**
     * Adds the drawing of so many of a stratum's vectors, without replacement. Mean and covariances are exact. The higher
     * cumulants, which only correct the tails, are those of a large stratum.
     */
    void addStratum(Moments stratum, double drawn) {
        double size = stratum.count();
        double share = drawn / size;
        double binomial = share * (1 - share);
        double imbalance = 1 - 2 * share;
        double perVariance = size * binomial * size / (size - 1);
        for (int feature = 0; feature < means.length; feature++) {
            means[feature] += drawn * stratum.mean(feature);
            double variance = stratum.second(feature);
            if (variance > 0) {
                variances[feature] += perVariance * variance;
                thirds[feature] += size * binomial * imbalance * stratum.third(feature);
                fourths[feature] += size
                        * binomial
                        * ((1 - 6 * binomial) * stratum.fourth(feature)
                                - 3 * imbalance * imbalance * variance * variance);
            }
        }
        for (int group = 0; group < covariances.length; group++) {
            for (int i = 0; i < covariances[group].length; i++) {
                for (int j = 0; j < covariances[group].length; j++) {
                    covariances[group][i][j] += perVariance * stratum.covariance(group, i, j);
                }
            }
        }
    }

    double mean(int feature) {
        return means[feature];
    }

    /** Exactly 0 for a feature whose sum is the same under every relabelling. */
    double variance(int feature) {
        return variances[feature];
    }

    double skewness(int feature) {
        return thirds[feature] / (variances[feature] * Math.sqrt(variances[feature]));
    }

    double excessKurtosis(int feature) {
        return fourths[feature] / (variances[feature] * variances[feature]);
    }

    /** The covariance matrix of a term of several features. */
    double[][] covariance(Slice group) {
        return covariances[groups.indexOf(group)];
    }
}
