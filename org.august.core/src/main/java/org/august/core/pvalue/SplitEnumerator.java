package org.august.core.pvalue;

import java.util.function.ObjDoubleConsumer;
import org.august.core.Progress;
import org.august.core.distribution.LogFactorials;

/** Visits every way in which the smaller sample can take its values from the groups of equal pooled values. */
final class SplitEnumerator {
    /** Three values can be taken from this many groups in more ways than any limit allows. */
    static final int MOST_GROUPS = 1100;

    private static final int SPLITS_PER_REPORT = 1 << 12;

    private final Design design;
    private final long[] sizes;
    /** The pooled rank at which each group starts, and then the total. */
    private final long[] starts;

    /** For designs with at most {@link #MOST_GROUPS} distinct values. */
    SplitEnumerator(Design design) {
        this.design = design;
        sizes = design.ties().allSizes();
        starts = new long[sizes.length + 1];
        for (int group = 0; group < sizes.length; group++) {
            starts[group + 1] = starts[group] + sizes[group];
        }
    }

    /** The number of splits, or any number above the limit if it is above that. */
    static long count(Design design, long limit) {
        long groups = design.ties().distinctCount();
        double atLeast = 1;
        for (long k = 0; k < Math.min(design.smaller(), groups / 2) && atLeast <= (double) limit; k++) {
            atLeast *= (double) (groups - k) / (double) (k + 1);
        }
        return groups > MOST_GROUPS || atLeast > (double) limit + 0.5
                ? limit + 1
                : new SplitEnumerator(design).count(0, design.smaller(), limit);
    }

    private long count(int group, long wanted, long limit) {
        if (wanted == 0) {
            return 1;
        }
        long fewest = fewestTaken(group, wanted);
        long most = Math.min(wanted, sizes[group]);
        if (group >= sizes.length - 2) {
            return most - fewest + 1;
        }
        long count = 0;
        for (long taken = fewest; taken <= most && count <= limit; taken++) {
            count += count(group + 1, wanted - taken, limit - count);
        }
        return count;
    }

    private long fewestTaken(int group, long wanted) {
        return Math.max(0, wanted - (design.total() - starts[group + 1]));
    }

    /** Gives the visitor each split, scored, with the logarithm of a number proportional to its probability. */
    void forEach(SplitScorer scorer, long count, Progress progress, ObjDoubleConsumer<SplitScorer> visitor) {
        new Walk(scorer, count, progress, visitor).visit(0, design.smaller(), 0, 0);
    }

    private final class Walk {
        private final SplitScorer scorer;
        private final long count;
        private final Progress progress;
        private final ObjDoubleConsumer<SplitScorer> visitor;
        private final double logOdds = Math.log((double) design.smaller() / (double) design.larger());
        private final int[] usedGroups = new int[sizes.length];
        private final long[] usedCounts = new long[sizes.length];
        /** The log weight of taking nothing from a group or any after it. */
        private final double[] skipping = new double[sizes.length + 1];

        private long visited;

        Walk(SplitScorer scorer, long count, Progress progress, ObjDoubleConsumer<SplitScorer> visitor) {
            this.scorer = scorer;
            this.count = count;
            this.progress = progress;
            this.visitor = visitor;
            for (int group = sizes.length - 1; group >= 0; group--) {
                skipping[group] = skipping[group + 1] + logWeight(group, 0);
            }
        }

        void visit(int group, long wanted, int used, double logWeight) {
            if (wanted == 0) {
                score(used, logWeight + skipping[group]);
                return;
            }
            for (long taken = fewestTaken(group, wanted); taken <= Math.min(wanted, sizes[group]); taken++) {
                usedGroups[used] = group;
                usedCounts[used] = taken;
                visit(group + 1, wanted - taken, taken == 0 ? used : used + 1, logWeight + logWeight(group, taken));
            }
        }

        /** A binomial probability relative to its mode, which keeps the likely splits' weights near 1. */
        private double logWeight(int group, long taken) {
            long mode = (long) (((double) sizes[group] + 1) * (double) design.smaller() / (double) design.total());
            return LogFactorials.binomialRatio(sizes[group], taken, mode) + (double) (taken - mode) * logOdds;
        }

        private void score(int used, double logWeight) {
            if (visited++ % SPLITS_PER_REPORT == 0) {
                progress.checkCancelled();
                progress.report((double) visited / (double) count);
            }
            for (int i = 0; i < used; i++) {
                scorer.addRun(starts[usedGroups[i]], sizes[usedGroups[i]], usedCounts[i]);
            }
            scorer.finish();
            visitor.accept(scorer, logWeight);
        }
    }
}
