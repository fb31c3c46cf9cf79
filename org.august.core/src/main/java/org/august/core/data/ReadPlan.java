package org.august.core.data;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.InvalidInputException;
import org.august.core.naming.Quoting;
import org.jspecify.annotations.Nullable;

/** Which columns a run reads, and how their rows fall into samples. Immutable. */
public final class ReadPlan {

    private final List<Source> sources;
    private final @Nullable GroupRule groupRule;
    private final List<String> testedColumns;
    private final List<Column> valueColumns;
    private final Design design;
    private final boolean testsMissingShares;
    private final List<String> untestedColumns;
    private final List<String> warnings;
    private final Optional<String> countColumn;

    private ReadPlan(
            List<Source> sources,
            @Nullable GroupRule groupRule,
            Design design,
            boolean testsMissingShares,
            List<String> untestedColumns,
            List<String> warnings) {
        this.design = design;
        this.testsMissingShares = testsMissingShares;
        this.untestedColumns = untestedColumns;
        this.sources = sources;
        this.groupRule = groupRule;
        this.warnings = List.copyOf(warnings);
        this.countColumn = sources.stream()
                .flatMap(source -> source.column(Role.COUNT).stream())
                .map(Column::name)
                .findFirst();
        List<Column> x = sources.get(0).values();
        List<Column> y = sources.get(sources.size() - 1).values();
        this.valueColumns = x;
        InputLimits.checkColumns(x.size());
        this.testedColumns = IntStream.range(0, x.size())
                .mapToObj(i -> label(x.get(i).name(), y.get(i).name()))
                .toList();
    }

    /** Plans to compare the value columns of two sources, the first of X with the first of Y and so on. */
    public static ReadPlan ofTwoSources(Source x, Source y, List<String> warnings) {
        return new ReadPlan(List.of(x, y), null, Design.NONE, false, List.of(), warnings);
    }

    /** Plans to compare the groups of one source, which has a column in the role {@link Role#GROUP}. */
    public static ReadPlan ofGroups(Source source, GroupRule rule, List<String> warnings) {
        return new ReadPlan(List.of(source), rule, Design.NONE, false, List.of(), warnings);
    }

    /** Returns this plan with what does not depend on the arrangement of the samples. The warnings go first. */
    public ReadPlan completed(
            Design newDesign, boolean withMissingShares, List<String> untested, List<String> leadingWarnings) {
        List<String> all =
                Stream.concat(leadingWarnings.stream(), warnings.stream()).toList();
        return new ReadPlan(sources, groupRule, newDesign, withMissingShares, untested, all);
    }

    /** Returns this plan without its columns of unordered text, and a warning that such a use as "The test" left them out. */
    public ReadPlan withoutCategories(String use) {
        Predicate<Column> unordered = column -> column.role() == Role.VALUE && column.scale() == Scale.CATEGORY;
        List<String> names =
                valueColumns.stream().filter(unordered).map(Column::name).toList();
        if (names.isEmpty()) {
            return this;
        }
        String reason = use + " needs values that have an order, so it left out the text in " + Quoting.list(names)
                + ". To include such a column, give its order, or turn it into columns of 0 and 1.";
        if (valueColumns.size() - names.size() < 2) {
            throw new InvalidInputException(reason + " As it is, fewer than two columns remain.");
        }
        return new ReadPlan(
                sources.stream()
                        .map(source -> new Source(
                                source.name(),
                                source.table(),
                                source.columns().stream()
                                        .filter(unordered.negate())
                                        .toList()))
                        .toList(),
                groupRule,
                design,
                testsMissingShares,
                Stream.concat(untestedColumns.stream(), names.stream()).toList(),
                Stream.concat(warnings.stream(), Stream.of(reason)).toList());
    }

    /** Names the test of a column of X against a column of Y. */
    static String label(String x, String y) {
        return x.equals(y) ? x : x + " vs " + y;
    }

    /** Returns the number of tables to read: 1 or 2. */
    public int tableCount() {
        return sources.get(sources.size() - 1).table() + 1;
    }

    /** Returns the positions, ascending, of a table's columns that are read and pass the filter. */
    public int[] positions(int table, Predicate<Column> filter) {
        return sources.stream()
                .filter(source -> source.table() == table)
                .flatMap(source -> source.columns().stream())
                .filter(filter)
                .mapToInt(Column::position)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Returns what the tested columns are called in the results. */
    public List<String> testedColumns() {
        return testedColumns;
    }

    /** Returns the scale of a tested column. */
    public Scale scale(int index) {
        return valueColumns.get(index).scale();
    }

    /** Returns the units, weights and segments. */
    public Design design() {
        return design;
    }

    /** Returns whether a column with missing values also gets a test of their share. */
    public boolean testsMissingShares() {
        return testsMissingShares;
    }

    /** Returns the names of the columns that have a role in any table. */
    public Set<String> namesOfColumnsRead() {
        return sources.stream()
                .flatMap(source -> source.columns().stream())
                .map(Column::name)
                .collect(Collectors.toSet());
    }

    /** Returns the columns that were chosen or excluded, or that came with the rest, and will get no outcome. */
    public List<String> untestedColumns() {
        return untestedColumns;
    }

    /** Refuses a plan with units, weights or segments, for a use such as "Pilot data". */
    public void requireNoDesign(String use) {
        if (!design.equals(Design.NONE)) {
            String part = design.pairedRows()
                    ? "paired rows"
                    : design.hasUnits() ? "units" : design.weightColumn() != null ? "survey weights" : "segments";
            throw new InvalidInputException(
                    use + " cannot allow for " + part + ". Compare each column by itself, which can.");
        }
    }

    /** Refuses a plan that tests anything but numbers. */
    public void requireNumbers(String use) {
        for (Column column : valueColumns) {
            if (column.scale() != Scale.NUMBER) {
                throw new InvalidInputException(
                        use + " takes numbers only, but the column " + Quoting.quote(column.name()) + " holds "
                                + column.scale().contents() + ". Leave it out, or convert it to numbers.");
            }
        }
    }

    /** Returns what the user should know before any row is read. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns whether X and Y are columns of one table, so that each row has a value of both. */
    public boolean comparesColumnsOfOneTable() {
        return sources.size() == 2 && tableCount() == 1;
    }

    /** Returns the name of the first count column, if there is one. */
    public Optional<String> countColumn() {
        return countColumn;
    }

    String groupColumn() {
        return sources.get(0).column(Role.GROUP).orElseThrow().name();
    }

    List<Source> sources() {
        return sources;
    }

    @Nullable
    GroupRule groupRule() {
        return groupRule;
    }
}
