package org.august.core.power;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.august.core.Sample;
import org.august.core.concurrent.Streams;
import org.august.core.concurrent.Workers;
import org.august.core.pvalue.RejectionRegion;
import org.august.core.statistic.Depths;

/**
 * The power in large samples. With m values of X, (S_X, S_Y) is its mean plus Z / sqrt(m), where Z is normal. So
 * m S = -m S_X . S_Y is a quadratic in sqrt(m), whose coefficients are drawn once and serve every size. The term that
 * is quadratic in Z is kept: it is the whole of the null distribution, and still much of S at any power below 1.
 */
final class AsymptoticPower {
    private static final int BLOCKS = 50;
    private static final int DRAWS_A_BLOCK = 1000;
    private static final int DRAWS = BLOCKS * DRAWS_A_BLOCK;

    private final Depths depths;
    private final RejectionRegion region;

    /** Turns m S into (m n / N) S. */
    private final double shareOfY;

    private final double[] populationStatistics;

    /** By depth index and draw. */
    private final double[][] linear;

    private final double[][] quadratic;

    AsymptoticPower(Scenario scenario, Workers workers) {
        depths = scenario.finalDepths();
        shareOfY = scenario.sizeRatio() / (1 + scenario.sizeRatio());
        region = RejectionRegion.asymptotic(
                depths, scenario.pooled().typicalTiesOfX(Sample.MAX_SIZE), scenario.alpha(), scenario.seed());
        AsymptoticAlternative limit = new AsymptoticAlternative(scenario.strata(), depths);
        double[] mean = limit.mean();
        RealMatrix root = root(limit.covariance(1, scenario.sizeRatio()));
        populationStatistics = new double[depths.count()];
        Arrays.setAll(populationStatistics, i -> product(i, mean, mean));
        linear = new double[depths.count()][DRAWS];
        quadratic = new double[depths.count()][DRAWS];
        workers.forEach(BLOCKS, block -> draw(block, scenario.seed(), mean, root));
    }

    /** A square root of the covariance. Ties can make that singular, which rules out a Cholesky factor. */
    private static RealMatrix root(double[][] covariance) {
        SingularValueDecomposition parts = new SingularValueDecomposition(new Array2DRowRealMatrix(covariance, false));
        double[] deviations =
                Arrays.stream(parts.getSingularValues()).map(Math::sqrt).toArray();
        return new Array2DRowRealMatrix(
                parts.getU().multiply(new DiagonalMatrix(deviations)).getData(), false);
    }

    private void draw(int block, long seed, double[] mean, RealMatrix root) {
        // Negative indexes keep these streams apart from those of the simulated trials.
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(Streams.of(seed, -1L - block));
        double[] variates = new double[mean.length];
        for (int draw = block * DRAWS_A_BLOCK; draw < (block + 1) * DRAWS_A_BLOCK; draw++) {
            Arrays.setAll(variates, k -> normal.sample());
            double[] z = root.operate(variates);
            for (int i = 0; i < depths.count(); i++) {
                linear[i][draw] = product(i, mean, z) + product(i, z, mean);
                quadratic[i][draw] = product(i, z, z);
            }
        }
    }

    /** Minus the S_X part of one vector times the S_Y part of another, at one depth. */
    private double product(int depthIndex, double[] first, double[] second) {
        int half = depths.symmetryCount();
        double sum = 0;
        for (int j = depths.offset(depthIndex); j < depths.offset(depthIndex + 1); j++) {
            sum -= first[j] * second[half + j];
        }
        return sum;
    }

    PowerEstimate at(long sizeX) {
        double root = Math.sqrt((double) sizeX);
        int significant = 0;
        for (int index = 0; index < DRAWS; index++) {
            int draw = index;
            if (region.contains(
                    i -> shareOfY * ((populationStatistics[i] * root + linear[i][draw]) * root + quadratic[i][draw]))) {
                significant++;
            }
        }
        return PowerEstimate.of(significant, DRAWS);
    }
}
