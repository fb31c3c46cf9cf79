package org.august.core.pvalue;

import java.util.Arrays;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.concurrent.Streams;
import org.august.core.statistic.Depths;

/**
 * Calibrates the smallest of several depths' asymptotic p-values, p, in the joint normal distribution of their
 * symmetries.
 *
 * <p>Each depth reaches p with probability p. The chance that any does is p times the sum, over the depths, of the mean
 * of 1 / (number of depths that reach p) given that this depth does. That factor lies between 1 and the number of
 * depths, so a few thousand draws, tilted towards each depth's tail, give it to about 1% however small p is.
 */
final class AsymptoticMinP {
    private static final int DRAWS_PER_DEPTH = 3000;
    /** Below this, tilted draws seldom land near enough to the bound, and the factor is taken at its largest. */
    private static final double LOG_SMALLEST_SIMULATED = Math.log(1e-12);

    private static final double NEGLIGIBLE_VARIANCE_SHARE = 1e-7;

    private final Depths depths;
    private final AsymptoticDistribution distribution;

    AsymptoticMinP(Depths depths, AsymptoticDistribution distribution) {
        this.depths = depths;
        this.distribution = distribution;
    }

    PValue pValue(double logSmallest, long seed) {
        if (logSmallest < LOG_SMALLEST_SIMULATED || logSmallest == 0) {
            return PValue.ofLog(logSmallest + Math.log(depths.count()), PValueMethod.ASYMPTOTIC, seed);
        }
        double[] bounds = new double[depths.count()];
        Arrays.setAll(bounds, i -> distribution.atDepth(i).quantileOfLogTail(logSmallest));
        RealMatrix root = covarianceRoot();
        double factor = 0;
        double variance = 0;
        for (int i = 0; i < bounds.length; i++) {
            Estimate share = shareOfDepth(i, root, bounds, seed);
            factor += share.mean();
            variance += share.variance();
        }
        PValue joint = PValue.ofLog(logSmallest + Math.log(Math.max(1, factor)), PValueMethod.ASYMPTOTIC, seed);
        double error = Math.exp(logSmallest) * Math.sqrt(variance);
        return new PValue(joint.value(), joint.log10(), joint.method(), 0, seed, error);
    }

    /** A matrix that turns independent standard normal variates into the symmetries of all depths. */
    private RealMatrix covarianceRoot() {
        SingularValueDecomposition parts =
                new SingularValueDecomposition(distribution.matrix(0, depths.symmetryCount()));
        double[] variances = parts.getSingularValues();
        double[] deviations = Arrays.stream(variances)
                .filter(variance -> variance > NEGLIGIBLE_VARIANCE_SHARE * variances[0])
                .map(Math::sqrt)
                .toArray();
        return parts.getU()
                .getSubMatrix(0, variances.length - 1, 0, deviations.length - 1)
                .multiply(new DiagonalMatrix(deviations));
    }

    /** Estimates the mean of 1 / (number of depths that reach their bounds), given that this depth reaches its own. */
    private Estimate shareOfDepth(int index, RealMatrix root, double[] bounds, long seed) {
        double tilt = distribution.atDepth(index).tiltTowards(bounds[index]);
        double[][] tilted = tilted(root, index, tilt);
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(Streams.of(seed, index));
        double[] variates = new double[root.getColumnDimension()];
        double weights = 0;
        double shares = 0;
        double squaredWeights = 0;
        double squaredShares = 0;
        for (int draw = 0; draw < DRAWS_PER_DEPTH; draw++) {
            Arrays.setAll(variates, k -> normal.sample());
            double excess = statistic(index, tilted, variates) - bounds[index];
            if (excess >= 0) {
                int reaching = 1;
                for (int other = 0; other < bounds.length; other++) {
                    reaching += other != index && statistic(other, tilted, variates) >= bounds[other] ? 1 : 0;
                }
                double weight = Math.exp(-tilt * excess);
                weights += weight;
                squaredWeights += weight * weight;
                shares += weight / reaching;
                squaredShares += weight / (reaching * reaching);
            }
        }
        if (weights == 0) {
            // No draw reached the bound, so the share is taken at its largest.
            return new Estimate(1, 0);
        }
        double mean = shares / weights;
        return new Estimate(
                mean, Math.max(0, squaredShares / weights - mean * mean) * squaredWeights / (weights * weights));
    }

    /** The root of the covariance once the density is weighted by exp(tilt times the statistic at one depth). */
    private double[][] tilted(RealMatrix root, int index, double tilt) {
        RealMatrix own =
                root.getSubMatrix(depths.offset(index), depths.offset(index + 1) - 1, 0, root.getColumnDimension() - 1);
        SingularValueDecomposition form =
                new SingularValueDecomposition(own.transpose().multiply(own));
        double[] stretches = Arrays.stream(form.getSingularValues())
                .map(weight -> 1 / Math.sqrt(1 - 2 * tilt * weight))
                .toArray();
        return root.multiply(form.getV())
                .multiply(new DiagonalMatrix(stretches))
                .getData();
    }

    private double statistic(int index, double[][] root, double[] variates) {
        double sum = 0;
        for (int j = depths.offset(index); j < depths.offset(index + 1); j++) {
            double symmetry = 0;
            for (int k = 0; k < variates.length; k++) {
                symmetry += root[j][k] * variates[k];
            }
            sum += symmetry * symmetry;
        }
        return sum;
    }

    private record Estimate(double mean, double variance) {}
}
