package org.august.core.explanation;

/** One of a test's two samples. */
public enum Side {
    /** The first sample. */
    X,
    /** The second sample, which is the reference unless another is chosen. */
    Y;

    /** The sample that this is not. */
    public Side other() {
        return this == X ? Y : X;
    }

    /** The first argument for X, and the second for Y. Unlike a comparison with X, this refuses a null side. */
    <T> T choose(T forX, T forY) {
        return this == X ? forX : forY;
    }
}
