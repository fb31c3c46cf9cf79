package org.august.core.pvalue;

import org.august.core.Depth;
import org.august.core.MissingValues;
import org.august.core.PValueMethod;

/**
 * The settings of a one-column test.
 *
 * @param depth the depth as it was chosen
 * @param method the method for p-values, which may be automatic
 * @param missingValues whether missing values are dropped or refused
 * @param seed the user's seed
 * @param draws how many permutations to make
 */
public record TestSettings(Depth depth, PValueMethod method, MissingValues missingValues, long seed, DrawPolicy draws) {
    TestSettings withDraws(DrawPolicy other) {
        return new TestSettings(depth, method, missingValues, seed, other);
    }
}
