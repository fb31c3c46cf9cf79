package org.august.core.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.august.core.InvalidInputException;
import org.august.core.MissingValues;
import org.august.core.Progress;
import org.august.core.explanation.Names;
import org.jspecify.annotations.Nullable;

/** Sends each row to the part of its sample or group, and keeps the run within the {@link Limits} and the heap. */
final class RowRouter<P extends Part> {

    private static final int VALUES_BETWEEN_CHECKS = 1 << 16;

    private final Plan plan;
    private final MissingValues missingValues;
    private final Heap heap;
    private final int testsPerPairing;
    private final Function<Plan.Source, P> newPart;
    private final SourceReader[] readers;
    private final long[] rows;
    private final List<P> parts = new ArrayList<>();
    private @Nullable Groups<P> groups;
    private long tests;
    private long rowsWithoutGroup;
    private long rowsUntilCheck;
    private boolean finished;

    RowRouter(
            Plan plan, MissingValues missingValues, Heap heap, int testsPerPairing, Function<Plan.Source, P> newPart) {
        this.plan = plan;
        this.missingValues = missingValues;
        this.heap = heap;
        this.testsPerPairing = testsPerPairing;
        this.newPart = newPart;
        this.readers = plan.sources().stream()
                .map(source -> new SourceReader(source, missingValues))
                .toArray(SourceReader[]::new);
        this.rows = new long[plan.tableCount()];
        this.tests = testsPerPairing;
        Plan.Split split = plan.split();
        if (split == null) {
            plan.sources().forEach(source -> parts.add(newPart.apply(source)));
        } else {
            groups = new Groups<>(split, groupCount -> newGroup(split, groupCount));
        }
    }

    Plan plan() {
        return plan;
    }

    void add(int table, Row row) {
        if (--rowsUntilCheck < 0) {
            checkRoom();
        }
        rows[table]++;
        try {
            if (groups != null) {
                addToGroup(groups, row);
            } else if (rows.length == 2) {
                addToSample(table, row);
            } else {
                addToSample(0, row);
                addToSample(1, row);
            }
        } catch (OutOfMemoryError error) {
            release();
            throw heap.tooManyValues();
        }
    }

    /** Takes all the rows of the plan's tables. */
    void read(List<? extends RowSource> tables, int threads, Progress progress) {
        try {
            TableReader.readAll(tables, this, threads, progress);
        } catch (OutOfMemoryError error) {
            release();
            throw heap.tooManyValues();
        }
    }

    /** Adds the rows of a slice and returns true, or adds none if one of them may have a forbidden gap. */
    boolean addIfFaultless(int table, Slice slice) {
        if (missingValues == MissingValues.FAIL && slice.hasGaps()) {
            return false;
        }
        rowsUntilCheck -= slice.length();
        if (rowsUntilCheck < 0) {
            checkRoom();
        }
        rows[table] += slice.length();
        if (groups != null) {
            addToGroups(groups, slice);
        } else {
            addToSamples(table, slice);
        }
        return true;
    }

    private void addToSamples(int table, Slice slice) {
        for (int sample = 0; sample < readers.length; sample++) {
            Plan.Source source = readers[sample].source();
            if (source.table() == table) {
                parts.get(sample).addAll(slice.values(source), 0, slice.length());
            }
        }
    }

    private void addToGroups(Groups<P> among, Slice slice) {
        double[][] values = slice.values(readers[0].source());
        for (SliceGroups.Group group : slice.groups()) {
            Object key = group.key();
            if (key == null) {
                rowsWithoutGroup += group.to() - group.from();
                continue;
            }
            P part = among.partOf(key);
            if (part != null) {
                part.addAll(values, group.from(), group.to());
            }
        }
    }

    private void addToSample(int sample, Row row) {
        SourceReader reader = readers[sample];
        long count = reader.count(row);
        if (count > 0) {
            reader.copy(row, count, parts.get(sample));
        }
    }

    private void addToGroup(Groups<P> among, Row row) {
        SourceReader reader = readers[0];
        long count = reader.count(row);
        if (count == 0) {
            return;
        }
        Object group = row.group(among.column().position());
        if (group != null) {
            P part = among.partOf(group);
            if (part != null) {
                reader.copy(row, count, part);
            }
        } else if (missingValues == MissingValues.FAIL) {
            throw SourceReader.forbiddenGap(among.column().name(), row);
        } else {
            rowsWithoutGroup += count;
        }
    }

    private P newGroup(Plan.Split split, int groupCount) {
        tests = Math.max(1, split.grouping().matchCount(groupCount)) * testsPerPairing;
        Limits.checkGroups(groupCount, split.column().name());
        Limits.checkTests(tests, groupCount, split.column().name());
        heap.check(0, tests);
        P part = newPart.apply(plan.sources().get(0));
        parts.add(part);
        return part;
    }

    private void checkRoom() {
        if (finished) {
            throw new IllegalStateException("The run is over. Start a new one.");
        }
        long bytes = 0;
        for (P part : parts) {
            bytes += part.bytesNeeded();
        }
        heap.check(bytes, tests);
        for (long count : rows) {
            Limits.checkRows(count);
        }
        // A check visits every column of every part, so the rows between two checks must outnumber the parts.
        rowsUntilCheck = VALUES_BETWEEN_CHECKS / plan.columns().size() + 8L * parts.size();
    }

    /** Stops checking a column of a table, and returns its places among the tested columns. */
    List<Integer> giveUp(int table, int position) {
        List<Integer> places = new ArrayList<>();
        for (SourceReader reader : readers) {
            List<Plan.Column> values = reader.source().values();
            for (int column = 0; column < values.size(); column++) {
                if (reader.source().table() == table && values.get(column).position() == position) {
                    reader.giveUp(column);
                    places.add(column);
                }
            }
        }
        return places;
    }

    /** Hands over the parts, once. */
    Partition<P> finish() {
        checkRoom();
        for (int table = 0; table < rows.length; table++) {
            if (rows[table] == 0) {
                throw new InvalidInputException(
                        (rows.length == 1 ? "The table" : table == 0 ? "The first table" : "The second table")
                                + " has no rows. Check its source and any filter before it.");
            }
        }
        Partition<P> partition = groups == null ? twoSamples() : groups.partition(warnings());
        release();
        return partition;
    }

    private Partition<P> twoSamples() {
        String x = readers[0].source().name();
        String y = readers[1].source().name();
        return new Partition<>(List.copyOf(parts), List.of(new Pairing(0, 1, x, y, new Names("", x, y))), warnings());
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>(plan.warnings());
        if (groups != null && rowsWithoutGroup > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "Left out %,d %s with no value in the group column \"%s\".",
                    rowsWithoutGroup,
                    rowsWithoutGroup == 1 ? "row" : "rows",
                    groups.column().name()));
        }
        return warnings;
    }

    private void release() {
        finished = true;
        rowsUntilCheck = 0;
        parts.clear();
        groups = null;
    }
}
