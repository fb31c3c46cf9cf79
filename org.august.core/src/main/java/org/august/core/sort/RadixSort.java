package org.august.core.sort;

import org.august.core.Progress;

/**
 * Sorts ranges of one array of keys. Two counting sorts order a range by its two leading digits, which have many more
 * values than it has keys. The few keys that share both are then sorted in the same way. Not thread-safe.
 */
final class RadixSort {
    /** Up to this many keys, an insertion sort is faster than counting digits. */
    private static final int LARGEST_TO_INSERT = 32;

    /** The two digits have this many more bits than it takes to number the keys, so that few keys share both. */
    private static final int SPARE_BITS = 6;

    private static final int MOST_DIGIT_BITS = 11;

    private final long[] keys;
    private final Progress progress;
    private long[] scratch = new long[0];

    RadixSort(long[] keys, Progress progress) {
        this.keys = keys;
        this.progress = progress;
    }

    /** The number of bits of an unsigned value. */
    static int bitLength(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value);
    }

    void sort(int from, int to) {
        if (to - from <= LARGEST_TO_INSERT) {
            insertionSort(from, to);
            return;
        }
        long lowest = keys[from];
        long highest = lowest;
        for (int i = from + 1; i < to; i++) {
            lowest = Math.min(lowest, keys[i]);
            highest = Math.max(highest, keys[i]);
        }
        if (lowest < highest) {
            int bits = Math.min(MOST_DIGIT_BITS, (bitLength(to - from) + SPARE_BITS) / 2);
            int shift = Math.max(0, bitLength(highest - lowest) - 2 * bits);
            sortByDigits(from, to, lowest, shift, bits);
            sortWithinDigits(from, to, lowest, shift);
        }
    }

    private void sortByDigits(int from, int to, long lowest, int shift, int bits) {
        int[] lower = new int[1 << bits];
        int[] upper = new int[1 << bits];
        count(keys, from, to, lowest, shift, bits, lower, upper);
        if (scratch.length < to - from) {
            scratch = new long[to - from];
        }
        moveByDigit(keys, from, to, lowest, shift, toPositions(lower, 0), scratch);
        moveByDigit(scratch, 0, to - from, lowest, shift + bits, toPositions(upper, from), keys);
    }

    private static void count(
            long[] keys, int from, int to, long lowest, int shift, int bits, int[] lower, int[] upper) {
        for (int i = from; i < to; i++) {
            int digits = (int) ((keys[i] - lowest) >>> shift);
            lower[digits & (lower.length - 1)]++;
            upper[(digits >>> bits) & (upper.length - 1)]++;
        }
    }

    private static int[] toPositions(int[] counts, int start) {
        int position = start;
        for (int digit = 0; digit < counts.length; digit++) {
            int count = counts[digit];
            counts[digit] = position;
            position += count;
        }
        return counts;
    }

    /**
     * Finds four positions before it writes any key. Otherwise the processor must wait for each write, in case it
     * changed the next position to be read, and the loop takes twice as long.
     */
    private void moveByDigit(long[] source, int from, int to, long lowest, int shift, int[] positions, long[] target) {
        progress.checkCancelled();
        int mask = positions.length - 1;
        int i = from;
        for (; i < to - 3; i += 4) {
            long a = source[i];
            long b = source[i + 1];
            long c = source[i + 2];
            long d = source[i + 3];
            int first = positions[(int) ((a - lowest) >>> shift) & mask]++;
            int second = positions[(int) ((b - lowest) >>> shift) & mask]++;
            int third = positions[(int) ((c - lowest) >>> shift) & mask]++;
            int fourth = positions[(int) ((d - lowest) >>> shift) & mask]++;
            target[first] = a;
            target[second] = b;
            target[third] = c;
            target[fourth] = d;
        }
        for (; i < to; i++) {
            target[positions[(int) ((source[i] - lowest) >>> shift) & mask]++] = source[i];
        }
    }

    /** Sorts each stretch of keys with the same digits that is out of order. */
    private void sortWithinDigits(int from, int to, long lowest, int shift) {
        int descent = nextDescent(from + 1, to);
        while (descent < to) {
            long digits = (keys[descent] - lowest) >>> shift;
            int start = descent - 1;
            while (start > from && (keys[start - 1] - lowest) >>> shift == digits) {
                start--;
            }
            int end = descent + 1;
            while (end < to && (keys[end] - lowest) >>> shift == digits) {
                end++;
            }
            sort(start, end);
            descent = nextDescent(end, to);
        }
    }

    private int nextDescent(int from, int to) {
        for (int i = from; i < to; i++) {
            if (keys[i] < keys[i - 1]) {
                return i;
            }
        }
        return to;
    }

    private void insertionSort(int from, int to) {
        for (int i = from + 1; i < to; i++) {
            long key = keys[i];
            int j = i;
            for (; j > from && key < keys[j - 1]; j--) {
                keys[j] = keys[j - 1];
            }
            keys[j] = key;
        }
    }
}
