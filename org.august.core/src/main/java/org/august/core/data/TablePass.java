package org.august.core.data;

import static org.august.core.naming.Quoting.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.august.core.MissingValues;
import org.august.core.explanation.Names;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the tables of a {@link ReadPlan}. It hands each row's values to the row's group, in the order of the
 * rows, and keeps the run within the {@link InputLimits} and the {@link MemoryBudget}. Use it from one thread, and once.
 */
public final class TablePass<G extends GroupValues> {

    private static final int VALUES_BETWEEN_CHECKS = 1 << 16;

    private final ReadPlan plan;
    private final MissingValues missingValues;
    private final MemoryBudget memory;
    private final int testsPerPairing;
    private final Function<Source, G> newValues;
    private final SourceReader[] readers;
    private final Map<Integer, Levels> levels = new HashMap<>();
    private final long[] rows;
    private final List<G> collected = new ArrayList<>();
    private @Nullable Groups<G> groups;
    private long tests;
    private long rowsWithoutGroup;
    private long rowsUntilCheck;
    private boolean finished;

    /**
     * Starts a pass.
     *
     * @param testsPerPairing how many tests each comparison of two groups will make
     * @param newValues starts the collection of a group that comes from the given source
     */
    public TablePass(
            ReadPlan plan,
            MissingValues missingValues,
            MemoryBudget memory,
            int testsPerPairing,
            Function<Source, G> newValues) {
        this.plan = plan;
        this.missingValues = missingValues;
        this.memory = memory;
        this.testsPerPairing = testsPerPairing;
        this.newValues = newValues;
        List<Column> tested = plan.sources().get(0).values();
        for (int index = 0; index < tested.size(); index++) {
            if (tested.get(index).scale().hasLabels()) {
                levels.put(index, new Levels(tested.get(index)));
            }
        }
        this.readers = plan.sources().stream()
                .map(source -> new SourceReader(source, missingValues, levels))
                .toArray(SourceReader[]::new);
        this.rows = new long[plan.tableCount()];
        this.tests = testsPerPairing;
        GroupRule rule = plan.groupRule();
        if (rule == null) {
            plan.sources().forEach(source -> collected.add(newValues.apply(source)));
        } else {
            Column column = plan.sources().get(0).column(Role.GROUP).orElseThrow();
            groups = new Groups<>(column, rule, groupCount -> newGroup(column, rule, groupCount));
        }
    }

    /** Returns the number of tables to read. */
    public int tableCount() {
        return rows.length;
    }

    /** Takes the next row of a table. */
    public void add(int table, Cells row) {
        if (--rowsUntilCheck < 0) {
            checkLimits();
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
            throw outOfMemory();
        }
    }

    /** Lets go of all values, so that there is room for a message, and returns the exception to throw. */
    public RuntimeException outOfMemory() {
        release();
        return memory.tooManyValues();
    }

    private void addToSample(int sample, Cells row) {
        SourceReader reader = readers[sample];
        long count = reader.count(row);
        if (count > 0) {
            reader.copy(row, count, collected.get(sample));
        }
    }

    private void addToGroup(Groups<G> among, Cells row) {
        SourceReader reader = readers[0];
        long count = reader.count(row);
        if (count == 0) {
            return;
        }
        Object group = row.label(among.column().position());
        if (group != null) {
            G values = among.valuesOf(group);
            if (values != null) {
                reader.copy(row, count, values);
            }
        } else if (missingValues == MissingValues.FAIL) {
            throw SourceReader.forbiddenMissingValue(among.column().name(), row);
        } else {
            rowsWithoutGroup += count;
        }
    }

    private G newGroup(Column column, GroupRule rule, int groupCount) {
        tests = Math.max(1, rule.matchCount(groupCount)) * testsPerPairing;
        InputLimits.checkGroups(groupCount, column.name());
        InputLimits.checkTests(tests, groupCount, column.name());
        memory.check(0, tests);
        G values = newValues.apply(plan.sources().get(0));
        collected.add(values);
        return values;
    }

    private void checkLimits() {
        if (finished) {
            throw new IllegalStateException("The run is over. Start a new one.");
        }
        long bytes = levels.values().stream().mapToLong(Levels::bytesNeeded).sum();
        for (G values : collected) {
            bytes += values.bytesNeeded();
        }
        memory.check(bytes, tests);
        for (long count : rows) {
            InputLimits.checkRows(count);
        }
        // A check visits every column of every group. To keep that cheap, more groups mean more rows between checks.
        rowsUntilCheck = VALUES_BETWEEN_CHECKS / plan.testedColumns().size() + 8L * collected.size();
    }

    /** Returns the indices of the tested columns that a table's column takes part in; none if it has another role. */
    public List<Integer> indicesOf(int table, int position) {
        return readersOf(table)
                .flatMap(reader -> reader.indicesAt(position).boxed())
                .toList();
    }

    /** Accepts any value in a column whose tests will be skipped. It may be called while a row is being added. */
    public void abandon(int table, int position) {
        readersOf(table).forEach(reader -> reader.abandon(position));
    }

    private Stream<SourceReader> readersOf(int table) {
        return Stream.of(readers).filter(reader -> reader.source().table() == table);
    }

    /** Returns the labels of a tested column, if its scale has any. */
    public Optional<Levels> levels(int index) {
        return Optional.ofNullable(levels.get(index));
    }

    /** Ends the pass, and hands over what it collected. */
    public Partition<G> finish() {
        checkLimits();
        Partition<G> partition = groups == null ? twoSamples() : groups.partition(warnings());
        release();
        for (int table = 0; table < rows.length; table++) {
            if (rows[table] == 0) {
                String name = rows.length == 1 ? "The table" : table == 0 ? "The first table" : "The second table";
                String shortage = name + " has no rows. Check its source and any filter before it.";
                return new Partition<>(partition.groups(), partition.pairings(), partition.warnings(), shortage);
            }
        }
        return partition;
    }

    private Partition<G> twoSamples() {
        String x = readers[0].source().name();
        String y = readers[1].source().name();
        Pairing pairing = new Pairing(0, 1, x, y, new Names("", x, y));
        return new Partition<>(List.copyOf(collected), List.of(pairing), warnings(), null);
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>(plan.warnings());
        if (groups != null && rowsWithoutGroup > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "Left out %,d %s with no value in the group column %s.",
                    rowsWithoutGroup,
                    rowsWithoutGroup == 1 ? "row" : "rows",
                    quote(groups.column().name())));
        }
        return warnings;
    }

    private void release() {
        finished = true;
        rowsUntilCheck = 0;
        collected.clear();
        groups = null;
    }
}
