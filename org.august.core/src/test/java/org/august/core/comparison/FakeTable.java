package org.august.core.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;

/** A table whose rows are computed, and which records how it was read. */
final class FakeTable implements RowSource {

    final List<Long> openedAt = new ArrayList<>();
    int closed;
    long rowsGiven;

    private final long size;
    private final LongFunction<Object[]> cells;

    FakeTable(long size, LongFunction<Object[]> cells) {
        this.size = size;
        this.cells = cells;
    }

    Row row(long index) {
        return TestTable.cellsAt((int) index + 1, cells.apply(index));
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public Cursor open(long from) {
        openedAt.add(from);
        return new Cursor() {
            private long next = from;

            @Override
            public Row next() {
                if (next >= size) {
                    throw new AssertionError("Read past the end");
                }
                rowsGiven++;
                return row(next++);
            }

            @Override
            public void close() {
                closed++;
            }
        };
    }
}
