package org.august.core.resampling;

/** Compares the draws with the observed data. A hit is a draw that is at least as extreme as the data. */
public interface HitCounter {
    /** Takes the next draws. They always arrive in the same order, on the thread that runs the test. */
    void add(Batch draws);

    /** The number of hits among all the draws so far. */
    long hits();
}
