package org.august.core.outcome;

/**
 * How the values of pairs change from X to Y. Where pairs differ far more from each other than any of them changed, this
 * is the plainest evidence, and the two distributions hardly show it.
 *
 * @param pairs the number of complete pairs
 * @param rose in how many of them Y is the higher
 * @param fell in how many Y is the lower
 * @since 1.1
 */
public record PairChanges(long pairs, long rose, long fell) {}
