package org.august.core.pvalue;

import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.august.core.Depth;
import org.august.core.concurrent.Cache;
import org.august.core.distribution.WeightedChiSquare;
import org.august.core.resampling.TieGroups;
import org.august.core.statistic.Depths;
import org.august.core.statistic.SymmetryScores;

/**
 * The large-sample distribution of the symmetry statistics when the samples do not differ. Scaled by the root of m n /
 * N, S_X = -S_Y is normal, and its covariance is the integral of g g^T over [0, 1], where g holds the symmetries'
 * scores against the population and is replaced on each run of ties by its mean there. Thread-safe.
 */
final class AsymptoticDistribution {
    /** A run of ties this many times shorter than 1 / r of the ranks changes the covariance by under 1e-6. */
    private static final int RUNS_PER_SCALE = 512;

    /** Integrals use three-point Gauss quadrature on this many panels for each 1 / r of the unit interval. */
    private static final int PANELS_PER_SCALE = 16;

    private static final double[] GAUSS_NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] GAUSS_WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    private record Key(Depths depths, TieGroups ties) implements Cache.Key<AsymptoticDistribution> {}

    private final Depths depths;
    private final double[][] covariance;
    private final ConcurrentMap<Integer, WeightedChiSquare> distributions = new ConcurrentHashMap<>();

    /** The distribution under the given ties, which must not be one run that holds everything. */
    AsymptoticDistribution(Depths depths, TieGroups ties) {
        this.depths = depths;
        covariance = new double[depths.symmetryCount()][depths.symmetryCount()];
        SymmetryScores scores = SymmetryScores.ofPopulation(depths);
        double total = (double) ties.total();
        long shortest = shortestRunThatMatters(depths, ties.total());
        long done = 0;
        for (int run = 0; run < ties.count(); run++) {
            if (ties.size(run) >= shortest) {
                integrate(scores, (double) done / total, (double) (ties.start(run) - done) / total, false);
                integrate(scores, (double) ties.start(run) / total, (double) ties.size(run) / total, true);
                done = ties.start(run) + ties.size(run);
            }
        }
        integrate(scores, (double) done / total, (double) (ties.total() - done) / total, false);
    }

    /** The distribution for some margins, shared through the cache. */
    static AsymptoticDistribution of(Margins margins, Cache cache) {
        long symmetries = margins.depths().symmetryCount();
        return cache.get(
                new Key(margins.depths(), margins.ties()),
                () -> new AsymptoticDistribution(margins.depths(), margins.ties()),
                made -> Double.BYTES
                        * (symmetries * symmetries + 2L * margins.ties().count()));
    }

    /** The size from which a run of ties changes the distribution. */
    static long shortestRunThatMatters(Depths depths, long total) {
        return Math.max(2, total / (RUNS_PER_SCALE * scales(depths)));
    }

    /** About r: how many times the scores can change direction over the unit interval. */
    private static long scales(Depths depths) {
        return Depth.minimumSize(depths.highest()) + 1L;
    }

    /** The covariance of two symmetries, given by their indexes in a vector of symmetries. */
    double covariance(int first, int second) {
        return covariance[Math.max(first, second)][Math.min(first, second)];
    }

    /** The distribution of (m n / N) S at the depth with the given index. */
    WeightedChiSquare atDepth(int depthIndex) {
        return distributions.computeIfAbsent(
                depthIndex,
                index -> new WeightedChiSquare(
                        new SingularValueDecomposition(matrix(depths.offset(index), depths.offset(index + 1)))
                                .getSingularValues()));
    }

    /** The covariance matrix of the symmetries in a range of indexes. */
    RealMatrix matrix(int from, int to) {
        double[][] block = new double[to - from][to - from];
        for (int row = from; row < to; row++) {
            int first = row;
            Arrays.setAll(block[row - from], column -> covariance(first, from + column));
        }
        return new Array2DRowRealMatrix(block, false);
    }

    /** Adds a part of the unit interval to the covariance. Within a run of ties, g is averaged before it is squared. */
    private void integrate(SymmetryScores scores, double from, double width, boolean tied) {
        int panels = (int) Math.ceil(width * (double) (PANELS_PER_SCALE * scales(depths)));
        double[] g = new double[covariance.length];
        for (int panel = 0; panel < panels; panel++) {
            for (int node = 0; node < GAUSS_NODES.length; node++) {
                double at = from + width * (panel + GAUSS_NODES[node]) / panels;
                double share = GAUSS_WEIGHTS[node] / panels;
                scores.addAt(at, tied ? share : 1);
                if (!tied) {
                    addOuterProduct(scores, g, width * share);
                }
            }
        }
        if (tied) {
            addOuterProduct(scores, g, width);
        }
    }

    private void addOuterProduct(SymmetryScores scores, double[] g, double weight) {
        scores.drainTo(g);
        for (int row = 0; row < g.length; row++) {
            double factor = weight * g[row];
            for (int column = 0; column <= row; column++) {
                covariance[row][column] += factor * g[column];
            }
        }
    }
}
