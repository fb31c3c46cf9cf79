package org.august.core.resampling;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A way to deal the pooled observations out to two samples at random, as the null hypothesis allows. An instance serves
 * one thread.
 *
 * @param <L> the labels: which observations went to which sample
 */
@FunctionalInterface
public interface Relabelling<L> {
    /** Draws new labels from the stream. The next call may overwrite the object that is returned. */
    L draw(UniformRandomProvider random);
}
