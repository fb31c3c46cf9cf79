package org.august.core.explanation;

/**
 * A quantile interval of the reference sample, with what it really holds of both samples.
 *
 * <p>Without ties there are 2<sup>depth</sup> regions, each standing for one cell. Equal values are never parted, so a
 * value that fills a cell or more is a region of its own that may stand for several, and what lies beside it may stand
 * for none.
 *
 * @param lower the lower bound, included, and rounded no further than keeps the counts true
 * @param upper the upper bound, likewise; it equals the next region's lower bound only if no value lies there
 * @param countX how many values of X lie in the region
 * @param countY how many values of Y lie in the region
 * @param firstCell the first cell that it stands for, from 0; if it stands for none, the number of cells below it
 * @param cells how many cells it stands for
 */
public record Region(double lower, double upper, long countX, long countY, int firstCell, int cells) {
    /** How many values of one sample lie in the region. */
    public long count(Side side) {
        return side.choose(countX, countY);
    }
}
