package org.august.core.power;

import java.util.Objects;

/**
 * The power of the test at one pair of sample sizes.
 *
 * @param depth the depth that the test uses at these sizes; for all depths and the broad test, the deepest
 * @param power the chance that the test is significant
 * @param standardError the Monte Carlo error of the power; it says nothing of how well the populations are known
 */
public record PowerPoint(long nX, long nY, int depth, double power, double standardError, PowerMethod method) {
    public PowerPoint {
        Objects.requireNonNull(method, "method");
    }
}
