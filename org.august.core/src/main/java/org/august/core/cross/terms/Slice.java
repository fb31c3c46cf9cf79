package org.august.core.cross.terms;

/**
 * The features that make one term of the statistic. A single feature is tested by itself, and several by their sum of
 * squares.
 *
 * @param block the kind of term
 * @param column the column of a term that has just one, counted among those that vary; else {@link #SEVERAL_COLUMNS}
 * @param from the index of the first feature
 * @param size the number of features
 */
public record Slice(Block block, int column, int from, int size) {
    static final int SEVERAL_COLUMNS = -1;
}
