package org.august.core;

/**
 * The part of a test that gave the strongest evidence. The paper's test has one part, and the broad test three.
 *
 * @since 1.1
 */
public enum DecidingPart {
    /** The paper's test, which has only its symmetries. */
    SYMMETRIES,
    /** AUGUST at depth 1 in the broad test: one sample lies higher than the other. */
    SHIFT,
    /** AUGUST at the finest depth in the broad test: the samples differ in shape. */
    SHAPE,
    /** The counts of the lowest and highest values in the broad test: one sample has more of the extremes. */
    ENDS
}
