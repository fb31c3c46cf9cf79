package org.august.core.resampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.august.core.distribution.Hypergeometric;

/**
 * Relabels one column freely: every choice of the smaller sample from the pooled values is equally likely. A long run
 * of ties needs only a count, which is one hypergeometric variate, and the ranks between such runs are drawn as a
 * subset. So a draw costs no more than the smaller sample's size, and little for counted data of any size.
 */
public final class SplitSampler implements Relabelling<Split> {
    /** A run is long if the smaller sample is expected to take this many of its values. */
    private static final int LONG_RUN = 24;

    /** Counting the drawn ranks in every group beats looking up each one's group, up to this many groups a rank. */
    private static final int GROUPS_PER_RANK = 8;

    private static final int[] NO_GROUPS = {};

    private final TieGroups ties;
    private final long smaller;
    private final int[] longRuns;

    /** For the ranks before each long run and after the last, where their groups end, if those are to be counted. */
    private final int[][] groupEnds;

    private final SubsetSampler subset = new SubsetSampler();
    private final Split split = new Split();

    /** For a smaller sample of the given size among the pooled values. */
    public SplitSampler(TieGroups ties, long smaller) {
        this.ties = ties;
        this.smaller = smaller;
        longRuns = longRuns(ties, smaller);
        groupEnds = new int[longRuns.length + 1][];
        Arrays.setAll(groupEnds, this::findGroupEnds);
    }

    /** About how many ranks a draw handles, where a long run counts as {@value #LONG_RUN}. */
    public static double costPerDraw(TieGroups ties, long smaller) {
        int[] longRuns = longRuns(ties, smaller);
        long others =
                ties.total() - Arrays.stream(longRuns).mapToLong(ties::size).sum();
        return 1 + LONG_RUN * (double) longRuns.length + (double) others * (double) smaller / (double) ties.total();
    }

    private static int[] longRuns(TieGroups ties, long smaller) {
        double shortest = LONG_RUN * (double) ties.total() / (double) smaller;
        return IntStream.range(0, ties.count())
                .filter(run -> (double) ties.size(run) >= shortest)
                .toArray();
    }

    @Override
    public Split draw(UniformRandomProvider random) {
        split.clear();
        long wanted = smaller;
        for (int gap = 0; gap < longRuns.length; gap++) {
            long from = startOfGap(gap);
            long start = ties.start(longRuns[gap]);
            long size = ties.size(longRuns[gap]);
            long before = Hypergeometric.sample(random, ties.total() - from, wanted, start - from);
            drawGap(random, gap, (int) before);
            long taken = Hypergeometric.sample(random, ties.total() - start, wanted - before, size);
            split.addGroup(start, size, taken);
            wanted -= before + taken;
        }
        drawGap(random, longRuns.length, (int) wanted);
        split.addLargerUpTo(ties.total());
        return split;
    }

    /** Draws so many of the ranks before the long run with the given index, or after the last one. */
    private void drawGap(UniformRandomProvider random, int gap, int count) {
        if (count == 0) {
            return;
        }
        long start = startOfGap(gap);
        subset.draw(random, endOfGap(gap) - start, count);
        if (subset.isBitSet() && firstRunOfGap(gap) == endRunOfGap(gap)) {
            split.addUntied(start, subset);
        } else if (subset.isBitSet() && groupEnds[gap].length > 0) {
            split.addGroups(start, groupEnds[gap], subset);
        } else {
            addEachToItsGroup(subset.ranks(start), count, firstRunOfGap(gap));
        }
    }

    private void addEachToItsGroup(long[] ranks, int count, int firstRun) {
        int run = firstRun;
        int i = 0;
        while (i < count) {
            run = ties.firstEndingAfter(ranks[i], run);
            boolean tied = run < ties.count() && ties.start(run) <= ranks[i];
            long start = tied ? ties.start(run) : ranks[i];
            long size = tied ? ties.size(run) : 1;
            int first = i;
            do {
                i++;
            } while (i < count && ranks[i] < start + size);
            split.addGroup(start, size, i - first);
        }
    }

    private int[] findGroupEnds(int gap) {
        long start = startOfGap(gap);
        long length = endOfGap(gap) - start;
        long groups = length;
        for (int run = firstRunOfGap(gap); run < endRunOfGap(gap); run++) {
            groups -= ties.size(run) - 1;
        }
        double expectedRanks = (double) length * (double) smaller / (double) ties.total();
        if (groups == length || (double) groups > GROUPS_PER_RANK * expectedRanks || length > Integer.MAX_VALUE) {
            return NO_GROUPS;
        }
        int[] ends = new int[(int) groups];
        long rank = start;
        int run = firstRunOfGap(gap);
        for (int group = 0; group < ends.length; group++) {
            rank += run < ties.count() && ties.start(run) == rank ? ties.size(run++) : 1;
            ends[group] = (int) (rank - start);
        }
        return ends;
    }

    private long startOfGap(int gap) {
        return gap == 0 ? 0 : ties.start(longRuns[gap - 1]) + ties.size(longRuns[gap - 1]);
    }

    private long endOfGap(int gap) {
        return gap == longRuns.length ? ties.total() : ties.start(longRuns[gap]);
    }

    private int firstRunOfGap(int gap) {
        return gap == 0 ? 0 : longRuns[gap - 1] + 1;
    }

    private int endRunOfGap(int gap) {
        return gap == longRuns.length ? ties.count() : longRuns[gap];
    }
}
