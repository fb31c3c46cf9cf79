package org.august.core.resampling;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws uniform random subsets of the numbers from 0 up to a length, and holds the latest one. Not thread-safe. */
final class SubsetSampler {
    /** With more numbers than this for each one drawn, sorting the drawn ones beats scanning a bit set. */
    private static final int SPARSE = 512;

    /** The first marking of a bit set matches the wanted density to this many binary digits. */
    private static final int DENSITY_BITS = 4;

    private long[] members = new long[0];
    private long[] bits = new long[0];
    private int[] markedBeforeWord = new int[0];
    private int count;

    /** The length of the bit set that holds the subset, or 0 if the subset is held as a list. */
    private int words;

    /** Draws {@code size} of the numbers below {@code length}; at least one. */
    void draw(UniformRandomProvider random, long length, int size) {
        count = size;
        if (members.length < size) {
            members = new long[size + size / 4];
        }
        if (length > (long) SPARSE * size || length > Integer.MAX_VALUE - Long.SIZE) {
            words = 0;
            drawAndSort(random, length);
        } else {
            words = ((int) length + Long.SIZE - 1) / Long.SIZE;
            markAtRandom(random, (int) length);
        }
    }

    /** The members plus an offset, ascending, at the start of an array that is reused. Call it once for a draw. */
    long[] ranks(long offset) {
        for (int i = 0; words == 0 && i < count; i++) {
            members[i] += offset;
        }
        int next = 0;
        for (int word = 0; word < words; word++) {
            long first = offset + (long) word * Long.SIZE;
            for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
                members[next++] = first + Long.numberOfTrailingZeros(rest);
            }
        }
        return members;
    }

    int size() {
        return count;
    }

    /** Whether the latest subset is held as a bit set, which {@link #word} and {@link #countBelow} need. */
    boolean isBitSet() {
        return words > 0;
    }

    int words() {
        return words;
    }

    /** Sixty-four bits of the subset. The word at index {@link #words} is empty. */
    long word(int index) {
        return bits[index];
    }

    /** The number of members below a number from 0 to the length, in constant time. */
    int countBelow(int number) {
        int word = number >>> 6;
        return markedBeforeWord[word] + Long.bitCount(bits[word] & ((1L << number) - 1));
    }

    private void drawAndSort(UniformRandomProvider random, long length) {
        int distinct = 0;
        while (distinct < count) {
            for (int i = distinct; i < count; i++) {
                members[i] = random.nextLong(length);
            }
            Arrays.sort(members, 0, count);
            distinct = 1;
            for (int i = 1; i < count; i++) {
                if (members[i] != members[distinct - 1]) {
                    members[distinct++] = members[i];
                }
            }
        }
    }

    /**
     * Marks numbers independently, 64 at a time, with about the right density, and then corrects the count one random
     * number at a time. No step favours a number, so every subset is equally likely.
     */
    private void markAtRandom(UniformRandomProvider random, int length) {
        if (bits.length <= words) {
            bits = new long[words + 1];
            markedBeforeWord = new int[words + 1];
        }
        long[] marks = bits;
        marks[words] = 0;
        int density = (int) (((long) count << DENSITY_BITS) / length);
        int marked = 0;
        for (int word = 0; word < words; word++) {
            long mask = word == words - 1 ? -1L >>> -length : -1L;
            marks[word] = randomWord(random, density) & mask;
            marked += Long.bitCount(marks[word]);
        }
        while (marked < count) {
            int number = random.nextInt(length);
            marked += (int) (~marks[number >>> 6] >>> number) & 1;
            marks[number >>> 6] |= 1L << number;
        }
        while (marked > count) {
            int number = random.nextInt(length);
            marked -= (int) (marks[number >>> 6] >>> number) & 1;
            marks[number >>> 6] &= ~(1L << number);
        }
        for (int word = 0; word < words; word++) {
            markedBeforeWord[word + 1] = markedBeforeWord[word] + Long.bitCount(marks[word]);
        }
    }

    /** A word in which each bit is set with probability density / 16. */
    private static long randomWord(UniformRandomProvider random, int density) {
        long word = density == 1 << DENSITY_BITS ? -1L : 0;
        for (int digit = Integer.numberOfTrailingZeros(density); digit < DENSITY_BITS; digit++) {
            word = ((density >> digit) & 1) == 1 ? word | random.nextLong() : word & random.nextLong();
        }
        return word;
    }
}
