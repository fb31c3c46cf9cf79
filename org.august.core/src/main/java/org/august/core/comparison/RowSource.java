package org.august.core.comparison;

/** A table of known size that several threads can read at once, each through a cursor of its own. */
public interface RowSource {

    /** Returns the number of rows. */
    long size();

    /** Opens a cursor that stands before the given row, from 0. It may have to read all the rows before that one. */
    Cursor open(long row);

    /** Gives one row after another. */
    interface Cursor extends AutoCloseable {

        /** Returns the next row, which the caller knows to exist. It is valid until the next call. */
        Row next();

        @Override
        void close();
    }
}
