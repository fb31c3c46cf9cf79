package org.august.core.resampling;

import java.util.Arrays;

/**
 * A labelling of the sorted pooled values, as a rank statistic sees it. The values are cut into ascending segments, each
 * of which is either one group of equal values or belongs wholly to one sample. For each cut, the split holds how many
 * values of either sample lie below it. It is filled from the lowest rank up, and reused. Not thread-safe.
 */
public final class Split {
    /** Bit (4 a + b) says whether a group with owners a must be parted from a segment with owners b; see addGroups. */
    private static final int STARTS_SEGMENT = 0xFFFF & ~(1 << (4 + 1)) & ~(1 << (8 + 2));

    private long[] smaller = new long[16];
    private long[] larger = new long[16];
    private int segments;

    public int segments() {
        return segments;
    }

    /** By cut, from 0 to {@link #segments}, the values of the smaller sample below it. Must not be changed. */
    public long[] smallerBelow() {
        return smaller;
    }

    /** By cut, from 0 to {@link #segments}, the values of the larger sample below it. Must not be changed. */
    public long[] largerBelow() {
        return larger;
    }

    void clear() {
        segments = 0;
    }

    /** Gives the larger sample all further values up to a pooled rank. */
    void addLargerUpTo(long rank) {
        if (rank > smaller[segments] + larger[segments]) {
            add(smaller[segments], rank);
        }
    }

    /** The smaller sample takes {@code taken} of the {@code size} equal values from pooled rank {@code start} on. */
    void addGroup(long start, long size, long taken) {
        addLargerUpTo(start);
        add(smaller[segments] + taken, start + size);
    }

    /**
     * The smaller sample takes the first {@code count} of these pooled ranks, none of which is tied. Consecutive ranks
     * make one segment. Whether the next rank follows on is a coin toss, so the loop uses arithmetic and not a branch.
     */
    void addUntied(long[] ranks, int count) {
        reserve(2 * count + 1);
        long[] own = smaller;
        long[] other = larger;
        int cut = segments;
        long taken = own[cut];
        long previous = -1;
        for (int i = 0; i < count; i++) {
            long below = ranks[i] - taken;
            own[cut + 1] = taken++;
            other[cut + 1] = below;
            cut += 2 * (int) ((previous - below) >>> 63);
            own[cut] = taken;
            other[cut] = below;
            previous = below;
        }
        segments = cut;
    }

    /**
     * Adds consecutive groups of equal values, of which the smaller sample takes the ranks in a subset. A group's
     * owners are coded as 1 for the smaller sample, 2 for the larger, and 3 for both. Neighbours with the same single
     * owner make one segment, again without a branch.
     *
     * @param start the pooled rank at which the first group and the subset start
     * @param ends where each group ends, counted from {@code start}
     */
    void addGroups(long start, int[] ends, SubsetSampler subset) {
        addLargerUpTo(start);
        reserve(ends.length);
        long[] own = smaller;
        long[] other = larger;
        int cut = segments;
        long ownAtStart = own[cut];
        long otherAtStart = other[cut];
        int taken = 0;
        int left = 0;
        int owners = 0;
        for (int end : ends) {
            int takenAfter = subset.countBelow(end);
            int leftAfter = end - takenAfter;
            int ownersAfter = (taken - takenAfter) >>> 31 | ((left - leftAfter) >>> 31) << 1;
            cut += (STARTS_SEGMENT >>> (4 * ownersAfter + owners)) & 1;
            own[cut] = ownAtStart + takenAfter;
            other[cut] = otherAtStart + leftAfter;
            taken = takenAfter;
            left = leftAfter;
            owners = ownersAfter;
        }
        segments = cut;
    }

    private void add(long smallerSoFar, long rank) {
        reserve(1);
        segments++;
        smaller[segments] = smallerSoFar;
        larger[segments] = rank - smallerSoFar;
    }

    private void reserve(int more) {
        int needed = segments + more + 1;
        if (needed > smaller.length) {
            smaller = Arrays.copyOf(smaller, needed + needed / 2);
            larger = Arrays.copyOf(larger, smaller.length);
        }
    }
}
