package org.august.core.comparison;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;

/** A table whose rows are computed, with a clock for each thread that only its reading moves. */
final class FakeTable implements RowSource {

    final AtomicInteger opened = new AtomicInteger();
    final AtomicInteger closed = new AtomicInteger();
    final AtomicLong rowsGiven = new AtomicLong();
    final AtomicLong rowsPassedOver = new AtomicLong();

    private final ThreadLocal<long[]> nanos = ThreadLocal.withInitial(() -> new long[1]);
    private final long size;
    private final LongFunction<Object[]> cells;
    private long nanosPerRow = 20;
    private LongUnaryOperator rowsToReach = row -> 0;

    FakeTable(long size, LongFunction<Object[]> cells) {
        this.size = size;
        this.cells = cells;
    }

    /** From the given row on, the table is like a file: it can only be opened by reading up to the wanted row. */
    FakeTable onDiskFrom(long firstRow, long newNanosPerRow) {
        nanosPerRow = newNanosPerRow;
        rowsToReach = row -> Math.max(0, row - firstRow);
        return this;
    }

    long clock() {
        return nanos.get()[0];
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
        opened.incrementAndGet();
        long[] time = nanos.get();
        time[0] += nanosPerRow * rowsToReach.applyAsLong(from);
        rowsPassedOver.addAndGet(rowsToReach.applyAsLong(from));
        return new Cursor() {
            private long next = from;

            @Override
            public Row next() {
                if (next >= size) {
                    throw new AssertionError("Read past the end");
                }
                time[0] += nanosPerRow;
                return row(next++);
            }

            @Override
            public void close() {
                rowsGiven.addAndGet(next - from);
                closed.incrementAndGet();
            }
        };
    }
}
