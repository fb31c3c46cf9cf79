package org.august.core.cross.relation;

/** The ways in which two columns can go together, each the product of a score of the first and one of the second. */
public enum Pattern {
    /** Both are high, or both low. Its correlation is Spearman's, on eighths. */
    TOGETHER(1, 1),
    /** The first is high where the second is at either end. */
    FIRST_HIGH_AT_ENDS(1, 2),
    /** The second is high where the first is at either end. */
    SECOND_HIGH_AT_ENDS(2, 1),
    /** Both are at an end, or both in the middle. */
    ENDS_TOGETHER(2, 2);

    private final int firstDegree;
    private final int secondDegree;

    Pattern(int firstDegree, int secondDegree) {
        this.firstDegree = firstDegree;
        this.secondDegree = secondDegree;
    }

    int firstDegree() {
        return firstDegree;
    }

    int secondDegree() {
        return secondDegree;
    }
}
