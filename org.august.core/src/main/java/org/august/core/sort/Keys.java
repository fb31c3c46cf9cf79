package org.august.core.sort;

/** Maps doubles to longs of the same order, which sort by radix and compare without branches. */
final class Keys {
    /** The key of every NaN. It is greater than all others. */
    static final long MISSING = bitsToKey(Double.doubleToLongBits(Double.NaN));

    private Keys() {}

    static long of(double value) {
        return Double.isNaN(value) ? MISSING : ofNumber(value);
    }

    /** The key of a value that is not NaN. */
    static long ofNumber(double value) {
        // Adding zero turns -0.0 into 0.0.
        return bitsToKey(Double.doubleToRawLongBits(value + 0.0));
    }

    static double value(long key) {
        return Double.longBitsToDouble(bitsToKey(key));
    }

    /** The number of keys in an ascending range that equal the one before. */
    static int countRepeats(long[] keys, int from, int to) {
        int repeats = 0;
        for (int i = from + 1; i < to; i++) {
            repeats += keys[i] == keys[i - 1] ? 1 : 0;
        }
        return repeats;
    }

    /**
     * Flips the bits of a negative number's magnitude, so that signed longs order as the doubles do. It undoes itself.
     */
    private static long bitsToKey(long bits) {
        return bits ^ ((bits >> 63) >>> 1);
    }
}
