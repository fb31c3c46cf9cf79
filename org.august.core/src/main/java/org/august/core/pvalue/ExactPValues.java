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
import org.august.core.distribution.Probabilities;
import org.august.core.resampling.Split;
import org.august.core.resampling.SplitEnumerator;
import org.august.core.resampling.Statistic;
import org.august.core.resampling.Tolerance;

/** Exact p-values, from the probabilities of all splits of the pooled data. Sums are kept as logarithms. */
final class ExactPValues {
    private static final double EQUAL_LOG_PROBABILITY = 1e-9;

    private final Tolerance tolerance;
    private final double[] thresholds;
    private final double[] scoreThresholds;
    private final LogSum total = new LogSum();
    private final LogSum[] tailByStatistic;
    private final double[] tailBySymmetry;

    /** Only a test of several statistics needs to keep the splits. */
    private final List<KeptSplit> splits = new ArrayList<>();

    private ExactPValues(Observed observed, Tolerance tolerance) {
        this.tolerance = tolerance;
        thresholds =
                Arrays.stream(observed.statistics()).map(tolerance::lowestEqual).toArray();
        scoreThresholds = observed.scoreThresholds();
        tailByStatistic = Stream.generate(LogSum::new).limit(thresholds.length).toArray(LogSum[]::new);
        tailBySymmetry = new double[scoreThresholds.length];
    }

    /** For margins with the given number of splits. */
    static TailProbabilities of(
            Margins margins, long count, SplitStatistics statistics, Observed observed, long seed, Progress progress) {
        ExactPValues exact = new ExactPValues(observed, statistics.tolerance());
        Statistic<Split> evaluator = statistics.newEvaluator();
        double[] values = new double[statistics.count() + 1];
        SplitEnumerator.forEach(margins.ties(), margins.smaller(), count, progress, (split, logWeight) -> {
            evaluator.evaluate(split, values);
            exact.add(values, logWeight);
        });
        double logTotal = exact.total.log();
        double logTail = statistics.count() == 1 ? exact.tailByStatistic[0].log() : exact.logMinPTail();
        PValue sum = PValue.ofLog(logTail - logTotal, PValueMethod.EXACT, seed);
        double value = Probabilities.withoutRoundingError(sum.value());
        return new TailProbabilities(
                value == sum.value() ? sum : new PValue(value, Math.log10(value), PValueMethod.EXACT, 0, seed, 0),
                index -> exact.tailByStatistic[index].log() - logTotal,
                symmetry -> Probabilities.withoutRoundingError(exact.tailBySymmetry[symmetry] / Math.exp(logTotal)));
    }

    private void add(double[] values, double logWeight) {
        total.add(logWeight);
        for (int i = 0; i < thresholds.length; i++) {
            if (values[i] >= thresholds[i]) {
                tailByStatistic[i].add(logWeight);
            }
        }
        double weight = Math.exp(logWeight);
        double largestScore = values[thresholds.length];
        for (int j = 0; j < scoreThresholds.length; j++) {
            tailBySymmetry[j] += largestScore >= scoreThresholds[j] ? weight : 0;
        }
        if (thresholds.length > 1) {
            splits.add(new KeptSplit(Arrays.copyOf(values, thresholds.length), logWeight));
        }
    }

    /** The weight of the splits whose smallest p-value over the statistics is as small as the data's. */
    private double logMinPTail() {
        double smallest =
                Arrays.stream(tailByStatistic).mapToDouble(LogSum::log).min().orElseThrow();
        for (int i = 0; i < thresholds.length; i++) {
            markTail(i, smallest + EQUAL_LOG_PROBABILITY * (1 + Math.abs(smallest)));
        }
        LogSum marked = new LogSum();
        splits.stream().filter(split -> split.inTail).forEach(split -> marked.add(split.logWeight));
        return Math.max(smallest, marked.log());
    }

    /** Marks the splits at which the tail of one statistic weighs no more than the given amount. */
    private void markTail(int index, double logMostWeight) {
        splits.sort(Comparator.comparingDouble(split -> -split.statistics[index]));
        LogSum tail = new LogSum();
        double bound = Double.NEGATIVE_INFINITY;
        for (KeptSplit split : splits) {
            tail.add(split.logWeight);
            if (tail.log() > logMostWeight) {
                bound = tolerance.highestEqual(split.statistics[index]);
                break;
            }
        }
        for (KeptSplit split : splits) {
            split.inTail |= split.statistics[index] > bound;
        }
    }

    private static final class KeptSplit {
        private final double[] statistics;
        private final double logWeight;
        private boolean inTail;

        KeptSplit(double[] statistics, double logWeight) {
            this.statistics = statistics;
            this.logWeight = logWeight;
        }
    }
}
