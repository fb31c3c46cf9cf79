package org.august.core.comparison;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.august.core.Progress;
import org.august.core.data.Cells;
import org.august.core.data.InputLimits;
import org.august.core.data.TablePass;
import org.jspecify.annotations.Nullable;

/** Hands the caller's rows to a {@link TablePass}, one by one or as whole tables. */
final class RowFeed {

    private static final int ROWS_BETWEEN_REPORTS = 1 << 10;

    private record RowCells(Row row) implements Cells {

        @Override
        public double number(int position) {
            return row.number(position);
        }

        @Override
        public @Nullable Object label(int position) {
            return row.group(position);
        }

        @Override
        public String location() {
            return row.location();
        }
    }

    private final TablePass<?> pass;

    RowFeed(TablePass<?> pass) {
        this.pass = pass;
    }

    void add(int table, Row row) {
        pass.add(Objects.checkIndex(table, pass.tableCount()), new RowCells(requireNonNull(row, "row")));
    }

    /** Reads each table from its first row to its last, through one cursor. */
    void read(List<? extends RowSource> tables, Progress progress) {
        requireNonNull(progress, "progress");
        if (requireNonNull(tables, "tables").size() != pass.tableCount()) {
            throw new IllegalArgumentException(
                    "The plan is for " + pass.tableCount() + " tables, and not " + tables.size() + ".");
        }
        long[] sizes = tables.stream().mapToLong(RowSource::size).toArray();
        double total = 0;
        for (long size : sizes) {
            InputLimits.checkRows(size);
            total += (double) size;
        }
        double done = 0;
        for (int table = 0; table < sizes.length; table++) {
            double share = (double) sizes[table] / Math.max(1, total);
            try (RowSource.Cursor cursor = tables.get(table).open(0)) {
                read(table, cursor, sizes[table], progress.part(done, done + share));
            } catch (OutOfMemoryError error) {
                throw pass.outOfMemory();
            }
            done += share;
        }
    }

    private void read(int table, RowSource.Cursor cursor, long size, Progress progress) {
        for (long done = 0; done < size; ) {
            progress.checkCancelled();
            int rows = (int) Math.min(ROWS_BETWEEN_REPORTS, size - done);
            for (int row = 0; row < rows; row++) {
                pass.add(table, new RowCells(cursor.next()));
            }
            done += rows;
            progress.report((double) done / (double) size);
        }
    }
}
