package org.august.core.diagnostics;

import org.august.core.outcome.Caution;

/** What shows that a column labels the rows and measures nothing. */
public enum IdentifierSign {
    /** Its name, and whole numbers or many labels. */
    NAME("is named like an identifier"),
    /** Whole numbers that are too close together to be all different by chance. */
    NO_REPEATS("looks like an identifier: its whole numbers are close together, and yet none occurs twice"),
    /** Equal steps from row to row. */
    EQUAL_STEPS("looks like a row counter or a clock: it moves by the same step from each row to the next"),
    /** Points in time, which are different ones in each sample. */
    TIME("seems to say only when each row was recorded: the samples cover different times"),
    /** Labels of which most occur once. */
    UNIQUE_TEXT("looks like a key or free text: most of its values occur only once");

    private final String description;

    IdentifierSign(String description) {
        this.description = description;
    }

    /** Words the caution for a column that was tested all the same, or for one that was left out. */
    public Caution caution(boolean leftOut) {
        return new Caution(
                Caution.Kind.IDENTIFIER,
                "The column " + description
                        + (leftOut
                                ? ". It was left out; to test it anyway, choose it by name."
                                : ". If so, a difference in it means nothing: leave it out."));
    }
}
