package org.august.core.resampling;

import java.util.function.ObjDoubleConsumer;
import org.august.core.Progress;
import org.august.core.distribution.LogFactorials;

/** Visits every way in which the smaller sample can take its values from the groups of equal pooled values. */
public final class SplitEnumerator {
    /** Even three values can be taken from more groups than this in more ways than any exact test will weigh. */
    public static final int MOST_GROUPS = 1100;

    private static final int STEPS_PER_CHECK = 1 << 12;

    private final long smaller;
    private final long total;
    private final Progress progress;
    private final long[] sizes;

    /** The pooled rank at which each group starts, and then the total. */
    private final long[] starts;

    private long steps;

    private SplitEnumerator(TieGroups ties, long smaller, Progress progress) {
        this.smaller = smaller;
        this.progress = progress;
        total = ties.total();
        sizes = ties.allSizes();
        starts = new long[sizes.length + 1];
        for (int group = 0; group < sizes.length; group++) {
            starts[group + 1] = starts[group] + sizes[group];
        }
    }

    /** The number of splits, or any number above {@code most} if it is above that. */
    public static long count(TieGroups ties, long smaller, long most, Progress progress) {
        long groups = ties.distinctCount();
        // Each choice of groups to take from gives another split, so a binomial coefficient is a lower bound.
        double atLeast = 1;
        for (long k = 0; k < Math.min(smaller, groups / 2) && atLeast <= (double) most; k++) {
            atLeast *= (double) (groups - k) / (double) (k + 1);
        }
        return groups > MOST_GROUPS || atLeast > (double) most + 0.5
                ? most + 1
                : new SplitEnumerator(ties, smaller, progress).countFrom(0, smaller, most);
    }

    /**
     * Gives the visitor each split, with the logarithm of a number proportional to its probability.
     *
     * @param count the number of splits, as {@link #count} gives it
     */
    public static void forEach(
            TieGroups ties, long smaller, long count, Progress progress, ObjDoubleConsumer<Split> visitor) {
        new SplitEnumerator(ties, smaller, progress).new Walk(count, visitor).visit(0, smaller, 0, 0);
    }

    private long countFrom(int group, long wanted, long most) {
        if (steps++ % STEPS_PER_CHECK == 0) {
            progress.checkCancelled();
        }
        if (wanted == 0) {
            return 1;
        }
        long fewestTaken = fewestTaken(group, wanted);
        long mostTaken = Math.min(wanted, sizes[group]);
        if (group >= sizes.length - 2) {
            return mostTaken - fewestTaken + 1;
        }
        long count = 0;
        for (long taken = fewestTaken; taken <= mostTaken && count <= most; taken++) {
            count += countFrom(group + 1, wanted - taken, most - count);
        }
        return count;
    }

    /** What a group must give because the groups after it hold too few values. */
    private long fewestTaken(int group, long wanted) {
        return Math.max(0, wanted - (total - starts[group + 1]));
    }

    /** A depth-first walk that decides group by group how many values the smaller sample takes. */
    private final class Walk {
        private final long count;
        private final ObjDoubleConsumer<Split> visitor;
        private final Split split = new Split();
        private final double logOdds = Math.log((double) smaller / (double) (total - smaller));
        private final int[] usedGroups = new int[sizes.length];
        private final long[] usedCounts = new long[sizes.length];

        /** The log weight of taking nothing from a group or any after it. */
        private final double[] skipping = new double[sizes.length + 1];

        Walk(long count, ObjDoubleConsumer<Split> visitor) {
            this.count = count;
            this.visitor = visitor;
            for (int group = sizes.length - 1; group >= 0; group--) {
                skipping[group] = skipping[group + 1] + logWeight(group, 0);
            }
        }

        void visit(int group, long wanted, int used, double logWeight) {
            if (wanted == 0) {
                finish(used, logWeight + skipping[group]);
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
            long mode = (long) (((double) sizes[group] + 1) * (double) smaller / (double) total);
            return LogFactorials.binomialRatio(sizes[group], taken, mode) + (double) (taken - mode) * logOdds;
        }

        private void finish(int used, double logWeight) {
            if (steps++ % STEPS_PER_CHECK == 0) {
                progress.checkCancelled();
                progress.report((double) steps / (double) count);
            }
            split.clear();
            for (int i = 0; i < used; i++) {
                split.addGroup(starts[usedGroups[i]], sizes[usedGroups[i]], usedCounts[i]);
            }
            split.addLargerUpTo(total);
            visitor.accept(split, logWeight);
        }
    }
}
