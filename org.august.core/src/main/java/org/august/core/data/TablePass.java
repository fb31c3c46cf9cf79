package org.august.core.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.MissingValues;
import org.august.core.naming.NaturalOrder;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the tables of a {@link ReadPlan}. It hands each row's values to the row's group, in the order of the
 * rows, and keeps the run within the {@link InputLimits} and the {@link MemoryBudget}. Use it from one thread, and once.
 */
public final class TablePass<G extends GroupValues> {

    private static final int VALUES_BETWEEN_CHECKS = 1 << 16;

    private final ReadPlan plan;
    private final Design design;
    private final MemoryBudget memory;
    private final int testsPerPairing;
    private final Function<Source, G> newValues;
    /** One for each table. */
    private final RowReader[] rowReaders;
    /** One for each source. */
    private final ValueReader[] valueReaders;

    private final Map<Integer, Levels> levels = new HashMap<>();
    private final Map<String, Segment<G>> segments = new HashMap<>();
    private final List<G> collected = new ArrayList<>();
    private Units units = new Units();
    /** The segment of every row, where there is no segment column. */
    private @Nullable Segment<G> onlySegment;

    private long pairings;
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
        this.design = plan.design();
        this.memory = memory;
        this.testsPerPairing = testsPerPairing;
        this.newValues = newValues;
        List<Column> tested = plan.sources().get(0).values();
        for (int index = 0; index < tested.size(); index++) {
            if (tested.get(index).scale().hasLabels()) {
                levels.put(index, new Levels(tested.get(index)));
            }
        }
        this.rowReaders = plan.sources().stream()
                .limit(plan.tableCount())
                .map(source -> new RowReader(source, missingValues))
                .toArray(RowReader[]::new);
        this.valueReaders = plan.sources().stream()
                .map(source -> new ValueReader(source, missingValues, levels))
                .toArray(ValueReader[]::new);
        if (design.segmentColumn() == null) {
            onlySegment = newSegment();
        }
    }

    /** Returns the number of tables to read. */
    public int tableCount() {
        return rowReaders.length;
    }

    /** Takes the next row of a table. */
    public void add(int table, Cells row) {
        if (--rowsUntilCheck < 0) {
            checkLimits();
        }
        RowReader reader = rowReaders[table];
        try {
            if (reader.read(row)) {
                Segment<G> segment = onlySegment != null ? onlySegment : segmentOf(reader.segment());
                add(table, row, reader, segment);
                if (valueReaders.length > rowReaders.length) {
                    // Both samples are columns of this table.
                    add(1, row, reader, segment);
                }
            }
        } catch (OutOfMemoryError error) {
            throw outOfMemory();
        }
    }

    private void add(int source, Cells row, RowReader reader, Segment<G> segment) {
        G group = segment.valuesOf(source, reader.group());
        if (group == null) {
            return;
        }
        if (design.isPlain()) {
            valueReaders[source].copy(row, reader.count(), group);
        } else {
            int unit = design.pairedRows() ? (int) (reader.rows() - 1) : units.numberOf(reader.unit());
            group.add(valueReaders[source].read(row), reader.count(), unit, reader.weight());
        }
    }

    private Segment<G> segmentOf(Object key) {
        return segments.computeIfAbsent(key.toString(), name -> {
            InputLimits.checkSegments(segments.size() + 1, Objects.requireNonNull(design.segmentColumn()));
            return newSegment();
        });
    }

    private Segment<G> newSegment() {
        addPairings(1, 0);
        return new Segment<>(plan, this::newGroup, groupCount -> {
            GroupRule rule = Objects.requireNonNull(plan.groupRule());
            InputLimits.checkGroups(groupCount, plan.groupColumn());
            addPairings(
                    Math.max(1, rule.matchCount(groupCount)) - Math.max(1, rule.matchCount(groupCount - 1)),
                    groupCount);
        });
    }

    private void addPairings(long more, int groupCount) {
        pairings += more;
        long tests = pairings * testsPerPairing;
        if (design.segmentColumn() != null) {
            InputLimits.checkTestsOfSegments(tests, design.segmentColumn());
        } else if (groupCount > 0) {
            InputLimits.checkTests(tests, groupCount, plan.groupColumn());
        }
        memory.check(0, tests);
    }

    private G newGroup(Source source) {
        G values = newValues.apply(source);
        collected.add(values);
        return values;
    }

    private void checkLimits() {
        if (finished) {
            throw new IllegalStateException("The run is over. Start a new one.");
        }
        long bytes = units.bytesNeeded()
                + levels.values().stream().mapToLong(Levels::bytesNeeded).sum();
        for (G values : collected) {
            bytes += values.bytesNeeded();
        }
        memory.check(bytes, pairings * testsPerPairing);
        for (RowReader reader : rowReaders) {
            InputLimits.checkRows(reader.rows());
        }
        // A check visits every column of every group. To keep that cheap, more groups mean more rows between checks.
        rowsUntilCheck = VALUES_BETWEEN_CHECKS / plan.testedColumns().size() + 8L * collected.size();
    }

    /** Lets go of all values, so that there is room for a message, and returns the exception to throw. */
    public RuntimeException outOfMemory() {
        release();
        return memory.tooManyValues();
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

    private Stream<ValueReader> readersOf(int table) {
        return Stream.of(valueReaders).filter(reader -> reader.source().table() == table);
    }

    /** Returns the labels of a tested column, if its scale has any. */
    public Optional<Levels> levels(int index) {
        return Optional.ofNullable(levels.get(index));
    }

    /** Ends the pass, and hands over what it collected. */
    public Collected<G> finish() {
        checkLimits();
        if (design.unitColumn() != null) {
            int[] ranks = units.ranks();
            collected.forEach(group -> group.renumberUnits(ranks));
        }
        Optional<String> shortage = IntStream.range(0, rowReaders.length)
                .boxed()
                .flatMap(table -> rowReaders[table].shortage(tableName(table)).stream())
                .findFirst();
        List<Partition<G>> partitions = partitions().stream()
                .map(partition -> shortage.map(partition::withShortage).orElse(partition))
                .toList();
        List<String> warnings = new ArrayList<>(plan.warnings());
        for (int table = 0; table < rowReaders.length; table++) {
            String prefix = rowReaders.length == 1 ? "" : tableName(table) + ": ";
            rowReaders[table].warnings().forEach(warning -> warnings.add(prefix + warning));
        }
        release();
        return new Collected<>(partitions, warnings);
    }

    private List<Partition<G>> partitions() {
        String column = design.segmentColumn();
        if (column == null || segments.isEmpty()) {
            return List.of((onlySegment == null ? newSegment() : onlySegment).partition());
        }
        return NaturalOrder.sorted(segments.keySet()).stream()
                .map(name -> Objects.requireNonNull(segments.get(name))
                        .partition()
                        .inSegment(new Pairing.SegmentName(column, name)))
                .toList();
    }

    private String tableName(int table) {
        return rowReaders.length == 1 ? "The table" : table == 0 ? "The first table" : "The second table";
    }

    private void release() {
        finished = true;
        rowsUntilCheck = 0;
        collected.clear();
        segments.clear();
        onlySegment = null;
        units = new Units();
    }
}
