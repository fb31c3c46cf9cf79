package org.august.core.cross.terms;

/** The kinds of terms in the statistic. A block's terms share its weight equally. Below, z is a normal score. */
public enum Block {
    /** The z of one column. */
    LOCATION(1),
    /** The sum of squares over the z of all columns. */
    JOINT_LOCATION(4),
    /** The same after whitening, which finds a shift across the way in which the columns go together. */
    WHITENED_LOCATION(1),
    /** The square of one column's z. */
    SPREAD(2.0 / 3),
    /** The squared length of the whitened z. */
    JOINT_SPREAD(2),
    /** One column's AUGUST statistic at depth 4, to first order. */
    SHAPE(1),
    /** The product of the z of two columns. */
    LINKAGE(0.75),
    /** The sum of those products over all pairs. */
    JOINT_LINKAGE(0.75),
    /** "Low vs high" or "middle vs ends" of one column, times "middle vs ends" of another. */
    BEND(1);

    private final double weight;

    Block(double weight) {
        this.weight = weight;
    }

    double weight() {
        return weight;
    }
}
