package org.august.core.pvalue;

import java.util.function.IntToDoubleFunction;
import org.august.core.PValue;

/**
 * Where the observed statistics lie in a null distribution.
 *
 * @param overall the p-value of the test
 * @param logByStatistic by index, the natural logarithm of each statistic's own p-value
 * @param bySymmetry by index, the probability that the largest score of all the symmetries reaches this one's
 */
record TailProbabilities(PValue overall, IntToDoubleFunction logByStatistic, IntToDoubleFunction bySymmetry) {}
