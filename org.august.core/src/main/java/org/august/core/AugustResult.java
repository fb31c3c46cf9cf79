package org.august.core;

import java.util.List;
import java.util.Objects;

/**
 * The result of one test. It holds summaries, never the data.
 *
 * @param nX the number of values of X that were used
 * @param nY the number of values of Y that were used
 * @param missingX the number of missing values dropped from X
 * @param missingY the number of missing values dropped from Y
 * @param depth the depth of the statistic; under {@link Depth#ALL}, the depth with the smallest p-value; under
 *     {@link Depth#BROAD}, the automatic depth, or the finest one where {@link DecidingPart#SHAPE} decided
 * @param depthsTried the number of depths that the p-value covers: 1, up to 4 under {@link Depth#ALL}, or up to 2 under
 *     {@link Depth#BROAD}
 * @param statistic S, at most 1; it does not grow with the sample sizes, but chance raises it in small samples
 * @param cellsX the probabilities of X in the 2^depth cells of Y, from low to high
 * @param cellsY the probabilities of Y in the cells of X
 * @param symmetries the 2^depth - 1 symmetries in Sylvester order
 * @param significance the p-value and how it was obtained
 * @param warnings what the user should know about this result
 * @param decidedBy the part of the test that gave the strongest evidence; since 1.1
 */
public record AugustResult(
        long nX,
        long nY,
        long missingX,
        long missingY,
        int depth,
        int depthsTried,
        double statistic,
        List<Double> cellsX,
        List<Double> cellsY,
        List<Symmetry> symmetries,
        PValue significance,
        List<String> warnings,
        DecidingPart decidedBy) {

    public AugustResult {
        cellsX = List.copyOf(cellsX);
        cellsY = List.copyOf(cellsY);
        symmetries = List.copyOf(symmetries);
        warnings = List.copyOf(warnings);
        Objects.requireNonNull(significance, "significance");
        Objects.requireNonNull(decidedBy, "decidedBy");
    }

    /** A result of the paper's test. */
    public AugustResult(
            long nX,
            long nY,
            long missingX,
            long missingY,
            int depth,
            int depthsTried,
            double statistic,
            List<Double> cellsX,
            List<Double> cellsY,
            List<Symmetry> symmetries,
            PValue significance,
            List<String> warnings) {
        this(
                nX,
                nY,
                missingX,
                missingY,
                depth,
                depthsTried,
                statistic,
                cellsX,
                cellsY,
                symmetries,
                significance,
                warnings,
                DecidingPart.SYMMETRIES);
    }

    /** The p-value: never NaN, 0 or above 1. */
    public double pValue() {
        return significance.value();
    }

    /** The decimal logarithm of the p-value, accurate also where that is too small for a double. */
    public double log10PValue() {
        return significance.log10();
    }
}
