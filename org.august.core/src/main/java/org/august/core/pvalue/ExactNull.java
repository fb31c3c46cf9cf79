package org.august.core.pvalue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.Progress;
import org.august.core.distribution.LogSum;
import org.august.core.statistic.Depths;

/** Exact p-values, from the probabilities of all splits of the pooled data. */
final class ExactNull {
    private static final long MOST_SPLITS = 200_000_000;
    /** A test of several depths keeps the splits in memory. */
    private static final long MOST_SPLITS_AT_SEVERAL_DEPTHS = 500_000;

    private static final double EQUAL_LOG_PROBABILITY = 1e-9;

    private final Scale scale;
    private final double[] lowestStatistics;
    private final double[] lowestScores;
    private final LogSum total = new LogSum();
    private final LogSum[] atDepth;
    private final double[] atSymmetry;
    private final List<Split> splits = new ArrayList<>();

    private ExactNull(Depths depths, Scale scale, Observed observed) {
        this.scale = scale;
        lowestStatistics = new double[depths.count()];
        Arrays.setAll(lowestStatistics, i -> scale.lowestEqual(observed.statistic(i)));
        lowestScores = new double[depths.symmetryCount()];
        Arrays.setAll(lowestScores, j -> scale.lowestEqualScore(observed.squaredScore(j)));
        atDepth = Stream.generate(LogSum::new).limit(depths.count()).toArray(LogSum[]::new);
        atSymmetry = new double[lowestScores.length];
    }

    /** The most splits that the exact method takes on. */
    static long mostSplits(Depths depths) {
        return depths.count() == 1 ? MOST_SPLITS : MOST_SPLITS_AT_SEVERAL_DEPTHS;
    }

    /** For a design with the given number of splits. */
    static Tails tails(Design design, long count, Scale scale, Observed observed, long seed, Progress progress) {
        ExactNull exact = new ExactNull(design.depths(), scale, observed);
        new SplitEnumerator(design).forEach(SplitScorer.factory(design, scale).get(), count, progress, exact::add);
        double logTotal = exact.total.log();
        double logTail = design.depths().count() == 1 ? exact.atDepth[0].log() : exact.logJointTail();
        return new Tails(
                PValue.ofLog(logTail - logTotal, PValueMethod.EXACT, seed),
                index -> exact.atDepth[index].log() - logTotal,
                symmetry -> exact.atSymmetry[symmetry] / Math.exp(logTotal));
    }

    private void add(SplitScorer split, double logWeight) {
        total.add(logWeight);
        for (int i = 0; i < atDepth.length; i++) {
            if (split.statistic(i) >= lowestStatistics[i]) {
                atDepth[i].add(logWeight);
            }
        }
        double weight = Math.exp(logWeight);
        for (int j = 0; j < atSymmetry.length; j++) {
            atSymmetry[j] += split.topScore() >= lowestScores[j] ? weight : 0;
        }
        if (atDepth.length > 1) {
            splits.add(new Split(split, atDepth.length, logWeight));
        }
    }

    /** The weight of the splits whose smallest p-value over the depths is as small as the data's. */
    private double logJointTail() {
        double smallest = Arrays.stream(atDepth).mapToDouble(LogSum::log).min().orElseThrow();
        for (int i = 0; i < atDepth.length; i++) {
            markTail(i, smallest + EQUAL_LOG_PROBABILITY * (1 + Math.abs(smallest)));
        }
        LogSum joint = new LogSum();
        splits.stream().filter(split -> split.inTail).forEach(split -> joint.add(split.logWeight));
        return Math.max(smallest, joint.log());
    }

    /** Marks the splits whose tail at one depth weighs no more than the given amount. */
    private void markTail(int depthIndex, double logLimit) {
        splits.sort(Comparator.comparingDouble(split -> -split.statistics[depthIndex]));
        LogSum tail = new LogSum();
        double bound = Double.NEGATIVE_INFINITY;
        for (Split split : splits) {
            tail.add(split.logWeight);
            if (tail.log() > logLimit) {
                bound = split.statistics[depthIndex] + scale.tolerance(split.statistics[depthIndex]);
                break;
            }
        }
        for (Split split : splits) {
            split.inTail |= split.statistics[depthIndex] > bound;
        }
    }

    private static final class Split {
        private final double[] statistics;
        private final double logWeight;
        private boolean inTail;

        Split(SplitScorer scorer, int depths, double logWeight) {
            statistics = new double[depths];
            Arrays.setAll(statistics, scorer::statistic);
            this.logWeight = logWeight;
        }
    }
}
