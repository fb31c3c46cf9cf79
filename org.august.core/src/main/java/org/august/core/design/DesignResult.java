package org.august.core.design;

/**
 * The result of a test under a design, with what the design allows.
 *
 * @param result what the test of independent rows would return
 * @param effectiveX the number of independent rows whose shares would be as precise as those of X
 * @param effectiveY likewise for Y
 * @param smallestPValue no data in these units could give a smaller p-value
 * @param <R> the kind of result
 */
public record DesignResult<R>(R result, double effectiveX, double effectiveY, double smallestPValue) {}
