package org.august.core.data;

import org.jspecify.annotations.Nullable;

/** The cells of the row that is being read, by their column's position. */
public interface Cells {

    /** Returns a number, or NaN if the cell is missing. */
    double number(int position);

    /** Returns an immutable key whose {@code toString()} is the cell's text, or null if the cell is missing. */
    @Nullable
    Object label(int position);

    /** Says where the row is, such as "line 12". */
    String location();
}
