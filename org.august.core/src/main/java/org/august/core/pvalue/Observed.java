package org.august.core.pvalue;

/**
 * The statistics of the data itself, to be held against a null distribution.
 *
 * @param statistics as {@link SplitStatistics} computes them
 * @param scoreThresholds for each symmetry, the least squared score that counts as being as large as its own
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record Observed(double[] statistics, double[] scoreThresholds) {}
