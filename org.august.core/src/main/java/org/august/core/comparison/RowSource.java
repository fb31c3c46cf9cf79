package org.august.core.comparison;

/** A table of known size, which a run reads once, from its first row to its last. */
public interface RowSource {

    /** Returns the number of rows. */
    long size();

    /** Opens a cursor that stands before the given row, from 0. A run asks for row 0 only. */
    Cursor open(long row);

    /** Gives one row after another. */
    interface Cursor extends AutoCloseable {

        /** Returns the next row, which the caller knows to exist. It is valid until the next call. */
        Row next();

        @Override
        void close();
    }
}
