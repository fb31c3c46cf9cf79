package org.august.core.pvalue;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.august.core.distribution.Hypergeometric;

/**
 * Draws random splits of the pooled data. A long run of ties needs only a count, one hypergeometric variate; between
 * such runs the ranks are drawn singly. So a draw costs no more than the smaller sample's size, and little for
 * counted data of any size.
 */
final class SplitSampler {
    /** A run is long if the smaller sample is expected to take this many of it. */
    private static final int LONG_RUN = 24;

    private final Design design;
    private final TieGroups ties;
    private final int[] longRuns;

    SplitSampler(Design design) {
        this.design = design;
        TieGroups runs = design.ties();
        ties = runs;
        double shortest = LONG_RUN * (double) design.total() / (double) design.smaller();
        longRuns = IntStream.range(0, runs.count())
                .filter(run -> (double) runs.size(run) >= shortest)
                .toArray();
    }

    /** About how many ranks and runs a draw handles. */
    double stepsPerDraw() {
        long single = design.total();
        for (int run : longRuns) {
            single -= ties.size(run);
        }
        return 1
                + LONG_RUN * (double) longRuns.length
                + (double) single * (double) design.smaller() / (double) design.total();
    }

    /** Draws one split and has the scorer finish it. */
    void draw(UniformRandomProvider random, SubsetSampler subsets, SplitScorer scorer) {
        long wanted = design.smaller();
        long rank = 0;
        int nextRun = 0;
        for (int run : longRuns) {
            long start = ties.start(run);
            long before = Hypergeometric.sample(random, design.total() - rank, wanted, start - rank);
            addRanks(subsets.draw(random, rank, start - rank, (int) before), (int) before, nextRun, run, scorer);
            wanted -= before;
            long taken = Hypergeometric.sample(random, design.total() - start, wanted, ties.size(run));
            if (taken > 0) {
                scorer.addRun(start, ties.size(run), taken);
            }
            wanted -= taken;
            rank = start + ties.size(run);
            nextRun = run + 1;
        }
        addRanks(
                subsets.draw(random, rank, design.total() - rank, (int) wanted),
                (int) wanted,
                nextRun,
                ties.count(),
                scorer);
        scorer.finish();
    }

    /** Adds ranks from a stretch that holds the runs {@code fromRun} to {@code toRun - 1}. */
    private void addRanks(long[] ranks, int count, int fromRun, int toRun, SplitScorer scorer) {
        if (fromRun == toRun) {
            scorer.addLoneRanks(ranks, count);
            return;
        }
        int run = fromRun;
        int i = 0;
        while (i < count) {
            run = ties.firstEndingAfter(ranks[i], run);
            boolean tied = run < toRun && ties.start(run) <= ranks[i];
            long start = tied ? ties.start(run) : ranks[i];
            long size = tied ? ties.size(run) : 1;
            int first = i;
            do {
                i++;
            } while (i < count && ranks[i] < start + size);
            scorer.addRun(start, size, i - first);
        }
    }
}
