package org.august.core.pvalue;

import java.util.Locale;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.august.core.InsufficientMemoryException;
import org.august.core.InvalidInputException;
import org.august.core.PValue;
import org.august.core.concurrent.Streams;
import org.august.core.concurrent.Workers;
import org.august.core.sort.SortedValues;

/** The statistics of a number of random splits: a permutation null distribution. Immutable. */
final class Draws {
    private static final double STEPS_PER_BLOCK = 1 << 15;
    private static final double MOST_STEPS_PER_DRAW = 5e6;
    private static final double MOST_STEPS = 1e11;

    private final Scale scale;
    private final int count;
    private final long seed;
    /** By depth index and draw. */
    private final double[][] statistics;

    private final SortedValues[] sorted;
    private final SortedValues topScores;

    Draws(Design design, Scale scale, int count, long seed, long salt, Workers workers) {
        this.scale = scale;
        this.count = count;
        this.seed = seed;
        SplitSampler sampler = new SplitSampler(design);
        requireFeasible(design, sampler.stepsPerDraw(), count);
        double[][] byDepth = new double[design.depths().count()][count];
        double[] tops = new double[count];
        int perBlock = (int) Math.max(1, STEPS_PER_BLOCK / sampler.stepsPerDraw());
        Supplier<SplitScorer> scorers = SplitScorer.factory(design, scale);
        // Columns with different ties get different draws, so that their Monte Carlo errors do not all point one way.
        long firstStream = ((long) design.ties().hashCode() << Integer.SIZE) + salt;
        workers.forEach((count - 1) / perBlock + 1, scorers, (scorer, block) -> {
            UniformRandomProvider random = Streams.of(seed, firstStream + block);
            SubsetSampler subsets = new SubsetSampler();
            for (int draw = block * perBlock; draw < Math.min(count, (block + 1) * perBlock); draw++) {
                sampler.draw(random, subsets, scorer);
                for (int i = 0; i < byDepth.length; i++) {
                    byDepth[i][draw] = scorer.statistic(i);
                }
                tops[draw] = scorer.topScore();
            }
        });
        statistics = byDepth;
        sorted = new SortedValues[byDepth.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = SortedValues.of(byDepth[i], count, workers.quiet());
        }
        topScores = SortedValues.of(tops, count, workers.quiet());
    }

    /** About how much memory the given number of draws takes. */
    static long bytes(Design design, int count) {
        return 3L * Double.BYTES * (design.depths().count() + 1) * count;
    }

    private static void requireFeasible(Design design, double stepsPerDraw, int count) {
        if (stepsPerDraw > MOST_STEPS_PER_DRAW || stepsPerDraw * count > MOST_STEPS) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "%,d permutations of samples this large would take hours. Choose the automatic or the asymptotic"
                            + " p-value%s.",
                    count,
                    stepsPerDraw > MOST_STEPS_PER_DRAW ? "" : ", or fewer draws"));
        }
        if (bytes(design, count) > Runtime.getRuntime().maxMemory() / 2) {
            throw new InsufficientMemoryException(
                    String.format(
                            Locale.ROOT,
                            "%,d permutations need %,d MB, which is too much of the memory that Java may use.",
                            count,
                            bytes(design, count) >> 20),
                    "ask for fewer draws");
        }
    }

    Tails tails(Observed observed) {
        long[] hits = new long[sorted.length];
        long fewest = count;
        for (int i = 0; i < hits.length; i++) {
            hits[i] = count - sorted[i].countBelow(scale.lowestEqual(observed.statistic(i)));
            fewest = Math.min(fewest, hits[i]);
        }
        return new Tails(
                PValue.ofDraws(hits.length == 1 ? fewest : jointHits(observed, fewest), count, seed),
                index -> Math.log((hits[index] + 1.0) / (count + 1.0)),
                symmetry ->
                        (count + 1.0 - topScores.countBelow(scale.lowestEqualScore(observed.squaredScore(symmetry))))
                                / (count + 1.0));
    }

    /**
     * The number of draws whose smallest p-value over the depths is as small as the data's. The data counts as one more
     * draw in every p-value, which makes the joint test exact.
     */
    private long jointHits(Observed observed, long fewestHits) {
        if (fewestHits == count) {
            return count;
        }
        double[] bounds = new double[sorted.length];
        for (int i = 0; i < bounds.length; i++) {
            double firstOutside = largestWithObserved(sorted[i], observed.statistic(i), fewestHits + 1);
            bounds[i] = firstOutside + scale.tolerance(firstOutside);
        }
        long hits = 0;
        for (int draw = 0; draw < count; draw++) {
            boolean hit = false;
            for (int i = 0; i < bounds.length; i++) {
                hit |= statistics[i][draw] > bounds[i];
            }
            hits += hit ? 1 : 0;
        }
        return Math.max(hits, fewestHits);
    }

    /** Among the draws and the observed value together, the one with {@code above} others above it; that is over 0. */
    private double largestWithObserved(SortedValues draws, double observed, long above) {
        double ifObservedIsAbove = draws.valueAt(count - above);
        double ifObservedIsBelow = above < count ? draws.valueAt(count - above - 1) : Double.NEGATIVE_INFINITY;
        return Math.min(ifObservedIsAbove, Math.max(observed, ifObservedIsBelow));
    }
}
