package org.august.core.sort;

import org.august.core.InvalidInputException;

/** Adds up the counts of a sample, and refuses those that it cannot hold. */
public final class Counts {
    /** Up to here, doubles hold every pooled rank of two samples exactly. */
    public static final long MAX_TOTAL = 1_000_000_000_000_000L;

    private Counts() {}

    /** Returns the new total. */
    public static long add(long total, long count) {
        if (count < 0) {
            throw new InvalidInputException("The count " + count + " is negative. Counts must be 0 or more.");
        }
        if (count > MAX_TOTAL - total) {
            throw new InvalidInputException("The counts add up to more than 1e15, the most that a sample can hold."
                    + " Check that they are numbers of observations.");
        }
        return total + count;
    }
}
