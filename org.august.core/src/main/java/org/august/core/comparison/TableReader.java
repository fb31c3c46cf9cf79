package org.august.core.comparison;

import java.util.BitSet;
import java.util.List;
import java.util.function.LongSupplier;
import org.august.core.Progress;
import org.august.core.concurrent.Workers;

/**
 * Reads one table into a router, slice by slice. In a large table, several threads each open a cursor at a slice and copy
 * it, for as long as the table is quick to open in the middle, as one in memory is. One cursor goes through all other
 * slices row by row and in order, so a message names the first bad row.
 */
final class TableReader {

    static final int CELLS_PER_SLICE = 1 << 16;
    static final int FEWEST_SLICES_TO_COPY = 8;

    /** Opening a table in the middle cannot be cancelled. With slices slower than this, it might take too long. */
    private static final long SLOWEST_SLICE_NANOS = 100_000_000;
    /** For the same reason: the last thread has the slices of all the others before it. */
    private static final int MOST_THREADS = 4;
    /** Spares a table that was merely unlucky to be opened during a pause. */
    private static final long GRACE_NANOS = 20_000_000;

    private static final int ROWS_BETWEEN_CHECKS = 1 << 10;

    private final RowSource source;
    private final int table;
    private final RowRouter<?> router;
    private final Progress progress;
    private final LongSupplier clock;
    private final long size;
    private final int sliceRows;
    private final int slices;

    private final BitSet added = new BitSet();
    private long addedRows;
    private long openingNanos;
    private long copyingNanos;

    TableReader(RowSource source, int table, RowRouter<?> router, Progress progress, LongSupplier clock) {
        this.source = source;
        this.table = table;
        this.router = router;
        this.progress = progress;
        this.clock = clock;
        size = source.size();
        Limits.checkRows(size);
        sliceRows =
                Math.max(ROWS_BETWEEN_CHECKS, CELLS_PER_SLICE / router.plan().neededColumns(table).length);
        slices = (int) ((size + sliceRows - 1) / sliceRows);
    }

    static void readAll(List<? extends RowSource> tables, RowRouter<?> router, int threads, Progress progress) {
        if (tables.size() != router.plan().tableCount()) {
            throw new IllegalArgumentException(
                    "The plan is for " + router.plan().tableCount() + " tables, and not " + tables.size() + ".");
        }
        double rows =
                (double) Math.max(1, tables.stream().mapToLong(RowSource::size).sum());
        long done = 0;
        for (int table = 0; table < tables.size(); table++) {
            RowSource source = tables.get(table);
            Progress own = progress.part((double) done / rows, (double) (done + source.size()) / rows);
            new TableReader(source, table, router, own, System::nanoTime).read(threads);
            done += source.size();
        }
    }

    /** Call it once. */
    void read(int threads) {
        try (RowSource.Cursor cursor = source.open(0)) {
            long start = clock.getAsLong();
            walk(cursor, 0);
            boolean quick = clock.getAsLong() - start <= SLOWEST_SLICE_NANOS;
            if (quick && slices >= FEWEST_SLICES_TO_COPY && !router.plan().isCounted(table)) {
                new Workers(Math.min(threads, MOST_THREADS), progress)
                        .quiet()
                        .forEach(
                                slices - 1,
                                () -> new Slice(router.plan(), table, sliceRows),
                                (buffer, i) -> copy(i + 1, buffer));
            }
            for (int slice = 1; addedRows < size; slice++) {
                walk(cursor, slice);
            }
        }
    }

    /** Moves the cursor through a slice, and adds its rows unless they were copied. */
    private void walk(RowSource.Cursor cursor, int slice) {
        boolean wanted = !added.get(slice);
        for (int left = rowsIn(slice); left > 0; left -= ROWS_BETWEEN_CHECKS) {
            progress.checkCancelled();
            int rows = Math.min(left, ROWS_BETWEEN_CHECKS);
            for (int i = 0; i < rows; i++) {
                Row row = cursor.next();
                if (wanted) {
                    router.add(table, row);
                }
            }
            count(wanted ? rows : 0);
        }
    }

    private void copy(int slice, Slice buffer) {
        if (isSlowToOpen()) {
            return;
        }
        long start = clock.getAsLong();
        try (RowSource.Cursor cursor = source.open((long) slice * sliceRows)) {
            long opened = clock.getAsLong();
            buffer.copy(cursor, rowsIn(slice));
            add(slice, buffer, opened - start, clock.getAsLong() - opened);
        }
    }

    private synchronized boolean isSlowToOpen() {
        return openingNanos > copyingNanos / 4 + GRACE_NANOS;
    }

    private synchronized void add(int slice, Slice buffer, long opening, long copying) {
        openingNanos += opening;
        copyingNanos += copying;
        if (router.addIfFaultless(table, buffer)) {
            added.set(slice);
            count(buffer.length());
        }
    }

    private void count(int rows) {
        addedRows += rows;
        progress.report((double) addedRows / (double) size);
    }

    private int rowsIn(int slice) {
        return (int) Math.min(sliceRows, size - (long) slice * sliceRows);
    }
}
