package org.august.core.report;

/**
 * How many observations each sample had. A joint test counts rows.
 *
 * @param nX those of X that could be used
 * @param nY those of Y that could be used
 * @param missingX those of X that were dropped as missing
 * @param missingY those of Y that were dropped as missing
 */
public record Sizes(long nX, long nY, long missingX, long missingY) {}
