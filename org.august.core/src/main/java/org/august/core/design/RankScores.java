package org.august.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.august.core.DecidingPart;
import org.august.core.Depth;
import org.august.core.pvalue.BroadTest;
import org.august.core.statistic.Depths;
import org.august.core.statistic.PooledRanks;
import org.august.core.statistic.SymmetryScores;

/**
 * Makes the scores of ordered values. To first order, a symmetry statistic is the difference between the samples' means
 * of g(u), where u is the pooled rank. Ties share their mean score, and so do neighbouring values in large samples.
 */
final class RankScores {
    /** The pooled ranks are cut into this many bins for each cell, so that up to 256 values keep their own ranks. */
    private static final int BINS_PER_CELL = 16;

    private static final int FEWEST_BINS = 256;

    /** The sets at the ends hold about 6, 12, 24, ... rows, up to an eighth of them. */
    private static final int SMALLEST_END = 6;

    private static final int REACH_OF_ENDS = 8;

    private final PooledRanks pooled;
    private final double[] lowEnds;
    private final double[] highEnds;

    /** The least value of each bin but the first, in ascending order. */
    private final double[] edges;

    /** The share of the pooled data before each bin, and then 1. */
    private final double[] cuts;

    private final List<double[]> extraColumns = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private final Depths depths;

    private RankScores(PooledRanks pooled, Depths depths, double rowsForEnds) {
        this.pooled = pooled;
        this.depths = depths;
        double[] shares = DoubleStream.iterate(SMALLEST_END / rowsForEnds, s -> s <= 1.0 / REACH_OF_ENDS, s -> 2 * s)
                .toArray();
        lowEnds = edges(DoubleStream.of(shares).map(share -> pooled.valueAt(rank(share))));
        highEnds = edges(
                DoubleStream.of(shares).map(share -> Math.nextUp(pooled.valueAt(pooled.total() - 1 - rank(share)))));
        int bins = Math.max(FEWEST_BINS, BINS_PER_CELL << depths.highest());
        DoubleStream regular = IntStream.range(0, bins)
                .mapToDouble(bin -> pooled.valueAt(rank((double) bin / bins)))
                .flatMap(value ->
                        isCommon(value, bins) ? DoubleStream.of(value, Math.nextUp(value)) : DoubleStream.of(value));
        edges = edges(
                DoubleStream.concat(regular, DoubleStream.concat(DoubleStream.of(lowEnds), DoubleStream.of(highEnds))));
        cuts = new double[edges.length + 2];
        for (int i = 0; i < edges.length; i++) {
            cuts[i + 1] = (double) pooled.countBelow(edges[i]) / (double) pooled.total();
        }
        cuts[edges.length + 1] = 1;
    }

    /**
     * The scores for a test at the given depth.
     *
     * @param smaller the effective size of the smaller sample
     * @param rows the number of rows in both
     * @param withinUnits whether any unit has rows in both samples
     */
    static Scores of(PooledRanks pooled, Depth depth, long smaller, long rows, boolean withinUnits) {
        Depths depths = depths(depth, smaller, withinUnits);
        RankScores scores = new RankScores(pooled, depths, depth == Depth.BROAD ? (double) rows : 1);
        if (depth == Depth.BROAD) {
            scores.addBroadParts(Depth.AUTOMATIC.highestFor(smaller), withinUnits);
        } else {
            for (int i = 0; i < depths.count(); i++) {
                int shown = depth == Depth.ALL ? depths.depth(i) : depths.highest();
                scores.addDepthPart(DecidingPart.SYMMETRIES, 1, i, shown);
            }
        }
        return scores.build();
    }

    /**
     * The depths whose symmetries lead the scores. Within units the fine symmetries are much noisier than the coarse
     * ones, and would drown a shift, so there the automatic depth is joined by depth 1.
     */
    static Depths depths(Depth depth, long smaller, boolean withinUnits) {
        if (depth == Depth.AUTOMATIC && withinUnits) {
            return Depths.of(1, depth.highestFor(smaller));
        }
        return depth == Depth.BROAD ? BroadTest.depthsToCompute(smaller) : Depths.of(depth, smaller);
    }

    /**
     * Within units the values change little, and a score must be steep everywhere to see that. So there the shift is
     * measured by normal scores, as in van der Waerden's test, and the spread by their squares, as in Klotz's. The
     * shift then has half the weight, since that is what most paired studies look for.
     */
    private void addBroadParts(int automaticDepth, boolean withinUnits) {
        if (withinUnits) {
            addColumns(DecidingPart.SHIFT, 4, automaticDepth, List.of(binMeans(z -> -density(z))));
            addColumns(DecidingPart.SHAPE, 1, automaticDepth, List.of(binMeans(z -> -z * density(z))));
        } else {
            addDepthPart(DecidingPart.SHIFT, 2, 0, automaticDepth);
        }
        if (depths.count() > 1) {
            addDepthPart(DecidingPart.SHAPE, 1, depths.count() - 1, depths.highest());
        }
        List<double[]> ends = new ArrayList<>();
        DoubleStream.of(lowEnds).forEach(edge -> ends.add(indicator(bin -> bin < binOf(edges, edge))));
        DoubleStream.of(highEnds).forEach(edge -> ends.add(indicator(bin -> bin >= binOf(edges, edge))));
        if (!ends.isEmpty()) {
            addColumns(DecidingPart.ENDS, 2, automaticDepth, ends);
        }
    }

    private void addDepthPart(DecidingPart role, double weight, int depthIndex, int shownDepth) {
        parts.add(new Part(role, weight, shownDepth, depths.offset(depthIndex), depths.offset(depthIndex + 1)));
    }

    private void addColumns(DecidingPart role, double weight, int shownDepth, List<double[]> columns) {
        int from = depths.symmetryCount() + extraColumns.size();
        parts.add(new Part(role, weight, shownDepth, from, from + columns.size()));
        extraColumns.addAll(columns);
    }

    private Scores build() {
        int leading = depths.symmetryCount();
        double[][] byBin = SymmetryScores.meansBetween(depths, cuts);
        double[] shares = new double[byBin.length];
        for (int bin = 0; bin < byBin.length; bin++) {
            shares[bin] = cuts[bin + 1] - cuts[bin];
            byBin[bin] = Arrays.copyOf(byBin[bin], leading + extraColumns.size());
            for (int column = 0; column < extraColumns.size(); column++) {
                byBin[bin][leading + column] = extraColumns.get(column)[bin];
            }
        }
        return new Scores(value -> binOf(edges, value), byBin, shares, List.copyOf(parts), leading);
    }

    /**
     * The number of edges that are at most the value. Each step takes the sign of a difference, and so needs no branch.
     */
    private static int binOf(double[] edges, double value) {
        if (value == Double.POSITIVE_INFINITY) {
            return edges.length;
        }
        // Adding zero turns -0.0 into 0.0.
        double key = value + 0.0;
        int first = 0;
        for (int length = edges.length; length > 0; length >>>= 1) {
            int below = (int) (Double.doubleToRawLongBits(key - edges[first + (length >>> 1)]) >> 63);
            first += ((length + 1) >>> 1) & ~below;
        }
        return first;
    }

    /** Sorts candidate edges, and keeps one of those that cut the pooled data at the same inner place. */
    private double[] edges(DoubleStream candidates) {
        DoubleStream.Builder kept = DoubleStream.builder();
        long previous = 0;
        for (double edge : candidates.sorted().toArray()) {
            long below = pooled.countBelow(edge);
            if (below > previous && below < pooled.total()) {
                kept.add(edge);
                previous = below;
            }
        }
        return kept.build().toArray();
    }

    private long rank(double share) {
        return Math.min(pooled.total() - 1, (long) (share * (double) pooled.total() + 1e-6));
    }

    /** A value that holds half a bin or more gets a bin to itself. */
    private boolean isCommon(double value, int bins) {
        return pooled.total() - pooled.countBelow(value) - pooled.countAbove(value) >= pooled.total() / (2L * bins);
    }

    private double[] indicator(IntPredicate holds) {
        return IntStream.rangeClosed(0, edges.length)
                .mapToDouble(bin -> holds.test(bin) ? 1 : 0)
                .toArray();
    }

    /**
     * Each bin's mean of a function of the normal score z, given the function's integral up to z, which is 0 at both
     * ends.
     */
    private double[] binMeans(DoubleUnaryOperator integral) {
        double[] atCut = Arrays.stream(cuts)
                .map(share -> Math.sqrt(2) * Erf.erfInv(2 * share - 1))
                .map(z -> Double.isFinite(z) ? integral.applyAsDouble(z) : 0)
                .toArray();
        return IntStream.rangeClosed(0, edges.length)
                .mapToDouble(bin -> (atCut[bin + 1] - atCut[bin]) / (cuts[bin + 1] - cuts[bin]))
                .toArray();
    }

    private static double density(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }
}
