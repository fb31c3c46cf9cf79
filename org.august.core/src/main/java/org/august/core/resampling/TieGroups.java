package org.august.core.resampling;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.august.core.sort.SortedValues;

/** The runs of equal values in the pooled, sorted data. Ranks count from 0; a rank in no run stands alone. */
public final class TieGroups {
    /** A search for the next run looks at this many neighbours before it bisects. */
    private static final int LINEAR_STEPS = 3;

    private final long total;
    private final long[] starts;
    private final long[] ends;
    private final int hash;

    private TieGroups(long total, long[] starts, long[] ends) {
        this.total = total;
        this.starts = starts;
        this.ends = ends;
        hash = 31 * (31 * Long.hashCode(total) + Arrays.hashCode(starts)) + Arrays.hashCode(ends);
    }

    /** Pooled data of the given size without ties. */
    public static TieGroups none(long total) {
        return new TieGroups(total, new long[0], new long[0]);
    }

    /** Pooled data in which the values between any two neighbouring ranks, from 0 up to the total, are equal. */
    public static TieGroups between(long[] cuts) {
        int[] runs = IntStream.range(1, cuts.length)
                .filter(i -> cuts[i] - cuts[i - 1] > 1)
                .toArray();
        return new TieGroups(
                cuts[cuts.length - 1],
                IntStream.of(runs).mapToLong(i -> cuts[i - 1]).toArray(),
                IntStream.of(runs).mapToLong(i -> cuts[i]).toArray());
    }

    /** The runs of at least the given size, which is 2 or more. */
    public static TieGroups of(SortedValues x, SortedValues y, long smallest) {
        return smallest > 2 ? longRuns(x, y, smallest) : allRuns(x, y);
    }

    /** At least half of such a run lies in one sample, so each sample's frequent values reveal it without a merge. */
    private static TieGroups longRuns(SortedValues x, SortedValues y, long smallest) {
        long half = (smallest + 1) / 2;
        double[] candidates = DoubleStream.concat(x.frequentValues(half), y.frequentValues(half))
                .sorted()
                .toArray();
        LongStream.Builder starts = LongStream.builder();
        LongStream.Builder ends = LongStream.builder();
        for (int i = 0; i < candidates.length; i++) {
            if (i == 0 || candidates[i] != candidates[i - 1]) {
                long start = x.countBelow(candidates[i]) + y.countBelow(candidates[i]);
                long end = x.countAtMost(candidates[i]) + y.countAtMost(candidates[i]);
                if (end - start >= smallest) {
                    starts.add(start);
                    ends.add(end);
                }
            }
        }
        return new TieGroups(
                x.size() + y.size(), starts.build().toArray(), ends.build().toArray());
    }

    private static TieGroups allRuns(SortedValues x, SortedValues y) {
        long total = x.size() + y.size();
        long[] starts = new long[0];
        long[] ends = new long[0];
        int count = 0;
        int i = 0;
        int j = 0;
        long start = 0;
        while (start < total) {
            long keyX = i < x.distinctCount() ? x.key(i) : Long.MAX_VALUE;
            long keyY = j < y.distinctCount() ? y.key(j) : Long.MAX_VALUE;
            i += keyX <= keyY ? 1 : 0;
            j += keyY <= keyX ? 1 : 0;
            long end = x.countBefore(i) + y.countBefore(j);
            if (end - start > 1) {
                if (count == starts.length) {
                    starts = Arrays.copyOf(starts, count + count / 2 + 8);
                    ends = Arrays.copyOf(ends, starts.length);
                }
                starts[count] = start;
                ends[count++] = end;
            }
            start = end;
        }
        return new TieGroups(total, Arrays.copyOf(starts, count), Arrays.copyOf(ends, count));
    }

    /** The number of pooled observations. */
    public long total() {
        return total;
    }

    /** The number of runs. */
    public int count() {
        return starts.length;
    }

    public long start(int run) {
        return starts[run];
    }

    public long size(int run) {
        return ends[run] - starts[run];
    }

    /** The size of the largest run, or 1. */
    public long largest() {
        long largest = 1;
        for (int run = 0; run < count(); run++) {
            largest = Math.max(largest, size(run));
        }
        return largest;
    }

    /** The last rank, up to the given one, before which the values can be cut without parting equal ones. */
    public long cutAtOrBefore(long rank) {
        int run = firstEndingAfter(rank, 0);
        return run < count() ? Math.min(rank, starts[run]) : rank;
    }

    /** The first such rank from the given one on; the total counts as one. */
    public long cutAtOrAfter(long rank) {
        int run = firstEndingAfter(rank, 0);
        return run < count() && starts[run] < rank ? ends[run] : rank;
    }

    private long nearestCut(long rank) {
        long before = cutAtOrBefore(rank);
        long after = cutAtOrAfter(rank);
        return rank - before <= after - rank ? before : after;
    }

    /**
     * Ranks from 0 to the total that cut the values into bins of about equal size, and into fewer where ties are in the
     * way. A run that is two bins long is a bin by itself.
     */
    public long[] cutsIntoBins(int bins) {
        long[] cuts = new long[bins + 1];
        int last = 0;
        for (int bin = 1; bin <= bins; bin++) {
            long cut = nearestCut(total * bin / bins);
            if (cut > cuts[last]) {
                cuts[++last] = cut;
            }
        }
        return Arrays.copyOf(cuts, last + 1);
    }

    /** The number of runs and lone ranks together. */
    public long distinctCount() {
        long distinct = total;
        for (int run = 0; run < count(); run++) {
            distinct -= size(run) - 1;
        }
        return distinct;
    }

    /** The sizes of all runs and lone ranks, in order. Only for data with few of them. */
    long[] allSizes() {
        long[] sizes = new long[Math.toIntExact(distinctCount())];
        long rank = 0;
        int run = 0;
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = run < count() && starts[run] == rank ? size(run++) : 1;
            rank += sizes[i];
        }
        return sizes;
    }

    /** The first run, from the given one on, that ends after the rank; {@link #count} if there is none. */
    int firstEndingAfter(long rank, int from) {
        int near = Math.min(ends.length, from + LINEAR_STEPS);
        for (int run = from; run < near; run++) {
            if (ends[run] > rank) {
                return run;
            }
        }
        int found = Arrays.binarySearch(ends, near, ends.length, rank + 1);
        return found < 0 ? -found - 1 : found;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof TieGroups that
                && total == that.total
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(ends, that.ends);
    }

    /** Also selects the random streams of a permutation test, so it must never change. */
    @Override
    public int hashCode() {
        return hash;
    }
}
