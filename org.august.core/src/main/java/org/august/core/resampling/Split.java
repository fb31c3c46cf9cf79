package org.august.core.resampling;

import java.util.Arrays;

/**
 * A labelling of the sorted pooled values, as a rank statistic sees it. The values are cut into ascending segments,
 * each of which is either one group of equal values or belongs wholly to one sample. For each cut, the split holds how
 * many values of either sample lie below it. It is filled from the lowest rank up, and reused. Not thread-safe.
 */
public final class Split {
    /** Bit (4 a + b) says whether a group with owners a must be parted from a segment with owners b; see addGroups. */
    private static final int STARTS_SEGMENT = 0xFFFF & ~(1 << (4 + 1)) & ~(1 << (8 + 2));

    private long[] smaller = new long[16];
    private long[] larger = new long[16];
    private int segments;

    /**
     * The split in which the values between neighbouring cuts count as equal.
     *
     * @param cuts pooled ranks, from 0 up to the total
     * @param smallerBefore how many values of the smaller sample come before each
     */
    public static Split ofBins(long[] cuts, long[] smallerBefore) {
        Split split = new Split();
        for (int i = 1; i < cuts.length; i++) {
            split.add(smallerBefore[i], cuts[i]);
        }
        return split;
    }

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

    /** Writes how many values of the smaller sample come before each of some ascending ranks, which part no ties. */
    public void countSmallerBefore(long[] ranks, long[] counts) {
        int cut = 0;
        for (int i = 0; i < ranks.length; i++) {
            while (smaller[cut] + larger[cut] < ranks[i]) {
                cut++;
            }
            // A rank inside a segment has only values of that segment's one owner between itself and the cut.
            long beyond = smaller[cut] + larger[cut] - ranks[i];
            counts[i] = beyond == 0 ? smaller[cut] : Math.max(smaller[cut - 1], smaller[cut] - beyond);
        }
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
     * Adds untied values, of which the smaller sample takes the ranks in a subset. There is a cut wherever a bit of the
     * subset differs from the one before.
     *
     * @param start the pooled rank at which the subset starts
     */
    void addUntied(long start, SubsetSampler subset) {
        addLargerUpTo(start);
        reserve(2 * subset.size());
        long[] own = smaller;
        long[] other = larger;
        int cut = segments;
        long taken = own[cut];
        long previousBit = 0;
        for (int word = 0; word <= subset.words(); word++) {
            long bits = subset.word(word);
            long firstRank = start + (long) word * Long.SIZE;
            for (long changes = bits ^ (bits << 1 | previousBit); changes != 0; changes &= changes - 1) {
                long ownBelow = taken + Long.bitCount(bits & (changes - 1) & ~changes);
                own[++cut] = ownBelow;
                other[cut] = firstRank + Long.numberOfTrailingZeros(changes) - ownBelow;
            }
            taken += Long.bitCount(bits);
            previousBit = bits >>> 63;
        }
        segments = cut;
    }

    /**
     * Adds consecutive groups of equal values, of which the smaller sample takes the ranks in a subset. A group's
     * owners are coded as 1 for the smaller sample, 2 for the larger, and 3 for both. Neighbours with the same single
     * owner make one segment. Whether they do is a coin toss, so the loop uses arithmetic and not a branch.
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
