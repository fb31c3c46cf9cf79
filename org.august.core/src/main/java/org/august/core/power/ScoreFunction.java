package org.august.core.power;

import java.util.Arrays;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.august.core.Depth;
import org.august.core.statistic.Hadamard;

/**
 * The function g and its derivative at one point. For symmetry j, g(u) is the mean of its sign on the cell of a
 * Binomial(r, u) count, where two counts make a cell. Not thread-safe.
 */
final class ScoreFunction {
    private final int subsample;
    private final double[] coefficients;
    private final double[] binomial;
    private final double[] values;
    private final double[] slopes;

    ScoreFunction(int depth) {
        subsample = Depth.minimumSize(depth);
        coefficients = new double[subsample];
        Arrays.setAll(coefficients, k -> CombinatoricsUtils.binomialCoefficientDouble(subsample - 1, k));
        binomial = new double[subsample];
        values = new double[1 << depth];
        slopes = new double[1 << depth];
    }

    /**
     * Evaluates g and its slope at u. Both follow from the binomial count of r - 1 values, which one more keeps or
     * raises.
     */
    void moveTo(double u) {
        double power = 1;
        for (int k = 0; k < subsample; k++) {
            binomial[k] = coefficients[k] * power;
            power *= u;
        }
        Arrays.fill(values, 0);
        Arrays.fill(slopes, 0);
        power = 1;
        for (int k = subsample - 1; k >= 0; k--) {
            double probability = binomial[k] * power;
            power *= 1 - u;
            values[k / 2] += (1 - u) * probability;
            values[(k + 1) / 2] += u * probability;
            slopes[k / 2] -= subsample * probability;
            slopes[(k + 1) / 2] += subsample * probability;
        }
        Hadamard.transform(values);
        Hadamard.transform(slopes);
    }

    double value(int symmetry) {
        return values[symmetry];
    }

    double slope(int symmetry) {
        return slopes[symmetry];
    }
}
