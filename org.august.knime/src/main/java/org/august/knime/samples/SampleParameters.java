package org.august.knime.samples;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.august.core.InvalidInputException;
import org.august.core.comparison.Plan;
import org.august.core.comparison.RowSource;
import org.august.core.setup.ColumnProfile;
import org.august.core.setup.ColumnSelection;
import org.august.core.setup.TextColumns;
import org.august.core.text.LabelReader;
import org.august.knime.node.OffIfAbsent;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.message.TextMessage;

/** The fields that say where the samples are. The fields' names are the setting keys, stored in workflows. */
public abstract class SampleParameters implements NodeParameters {
    private static final List<String> TABLE_NAMES = List.of("Table 1", "Table 2");

    enum SampleLayout {
        @Label(value = "Groups of rows", description = "A group column says which sample each row belongs to.")
        GROUPS,
        @Label(value = "Separate columns", description = "Each sample has its own column.")
        COLUMNS
    }

    interface ReadText extends ParameterReference<Boolean> {}

    interface GroupX extends ParameterReference<String> {}

    interface GroupY extends ParameterReference<String> {}

    @TextMessage(GuessNotice.class)
    @Layout(Sections.Samples.Source.class)
    @Nullable
    Void guessNotice;

    @Widget(title = "The samples are", description = """
            How the table holds the samples. If they are in two tables, add the node's second input port: \
            the first table is then sample X and the second is sample Y.""")
    @ValueSwitchWidget
    @ValueReference(DialogGuess.SampleLayout.class)
    @ValueProvider(DialogGuess.SampleLayout.class)
    @Effect(predicate = When.OneTable.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Samples.Source.class)
    SampleLayout layout = SampleLayout.GROUPS;

    @Widget(
            title = "Name of the first table",
            description = "What the results call sample X, such as <i>this month</i>.")
    @Effect(predicate = When.TwoTables.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Samples.Source.class)
    String firstTableName = TABLE_NAMES.get(0);

    @Widget(
            title = "Name of the second table",
            description = "What the results call sample Y, such as <i>last month</i>.")
    @Effect(predicate = When.TwoTables.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Samples.Source.class)
    String secondTableName = TABLE_NAMES.get(1);

    @Widget(title = "Group column", description = """
            The column that names each row's group: text, booleans, or a few numbers such as doses. \
            Rows where it is missing belong to no sample.""")
    @ChoicesProvider(ColumnChoices.Groups.class)
    @ValueReference(DialogGuess.GroupColumn.class)
    @ValueProvider(DialogGuess.GroupColumn.class)
    @Effect(predicate = When.Grouped.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Samples.Source.class)
    String groupColumn = "";

    @Widget(title = "Group X", description = "The group that you want to learn about, such as the new or treated one.")
    @ChoicesProvider(GroupChoices.class)
    @ValueReference(GroupX.class)
    @ValueProvider(GroupGuess.OfX.class)
    @Effect(predicate = When.GroupXNeeded.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Samples.Groups.class)
    String groupX = "";

    @Widget(title = "Group Y (control)", description = "The group to compare with, such as the old or untreated one.")
    @ChoicesProvider(GroupChoices.class)
    @ValueReference(GroupY.class)
    @ValueProvider(GroupGuess.OfY.class)
    @Effect(predicate = When.GroupYNeeded.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Samples.Groups.class)
    String groupY = "";

    @TextMessage(GroupChoices.Caveat.class)
    @Effect(predicate = When.AnyGroupNeeded.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Samples.Groups.class)
    @Nullable
    Void groupsCaveat;

    @Widget(title = "Count column", description = """
            Use this if a row stands for several observations, as after a GroupBy, DB GroupBy or Spark GroupBy node. \
            The counts must be whole numbers, 0 or more. The result is that of the table with each row repeated \
            so many times. With two tables, this is the first table's count column.""")
    @ChoicesProvider(ColumnChoices.NumericOfX.class)
    @Layout(Sections.Design.Counts.class)
    @Persistor(OptionalColumn.Count.class)
    Optional<String> countColumn = Optional.empty();

    @Widget(title = "Count column of the second table", description = """
            Use this if a row of the second table stands for several observations.""")
    @ChoicesProvider(ColumnChoices.NumericOfY.class)
    @Effect(predicate = When.TwoTables.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Design.Counts.class)
    @Persistor(OptionalColumn.SecondCount.class)
    Optional<String> secondCountColumn = Optional.empty();

    @Widget(title = ColumnSelection.READ_TEXT, description = """
            A reader makes a column of numbers into text if it has cells such as <tt>NA</tt>, <tt>12%</tt> or \
            <tt>1,5</tt>. With this on, such a column is read as numbers, and one of dates or times as those. <tt>NA</tt>, <tt>N/A</tt>, <tt>null</tt>, \
            <tt>?</tt> and the like are missing values, in the group column too.""")
    @ValueReference(ReadText.class)
    @Migration(OffIfAbsent.class)
    @Layout(Sections.UntidyData.class)
    boolean readText = true;

    @Widget(title = ColumnSelection.SCREEN_COLUMNS, description = """
            A column such as a GroupBy node's <tt>Count(...)</tt> usually says how many observations a row stands for. \
            With this on, the node asks about it rather than take it for a measurement. The two-sample test also \
            leaves out identifiers and row counters, unless you choose the columns by name: that is, with \
            <i>Any unknown column</i> among the excluded ones.""")
    @Migration(OffIfAbsent.class)
    @Layout(Sections.UntidyData.class)
    boolean screenColumns = true;

    @Widget(title = "Go on if there is too little data", description = """
            With this on, an empty table, an absent group or too few values give a warning and no result for the tests \
            concerned, so that one thin segment does not stop a loop. With it off, the node fails if no test can run.""")
    @Migration(OffIfAbsent.class)
    @Layout(Sections.UntidyData.class)
    boolean skipThinData = true;

    protected SampleParameters() {}

    /** The layout that the fields and the guesses for blank ones describe, apart from the counts. */
    protected abstract org.august.core.comparison.Layout layout(SampleInput input);

    /** The input as it is known before execution. */
    public final SampleInput input(PortObjectSpec[] specs) {
        return new SampleInput(specs, List.of(), readText, ranksLimits());
    }

    /** The input of an execution. */
    public final SampleInput input(PortObject[] tables) {
        return new SampleInput(
                Arrays.stream(tables).map(PortObject::getSpec).toArray(PortObjectSpec[]::new),
                Arrays.stream(tables).map(BufferedDataTable.class::cast).toList(),
                readText,
                ranksLimits());
    }

    /**
     * Checks the fields against the tables before execution. There is no plan yet if the groups must be guessed from a
     * table that has not been read, or if only the rows can show what a text column holds. The node is then ready to
     * execute all the same.
     */
    public final Optional<Plan> planIfPossible(SampleInput input) {
        if (input.isUnread() && input.tableCount() == 1 && layout == SampleLayout.GROUPS && lacksGroups()) {
            input.addOmissions(
                    List.of("The samples will be guessed when the node is executed. To choose them, open the dialog."),
                    List.of());
            return Optional.empty();
        }
        if (!input.hasUnseenText()) {
            return Optional.of(plan(input));
        }
        // The settings are wrong only if they fit neither numbers nor words in those columns.
        try {
            plan(input);
        } catch (InvalidInputException unlessWords) {
            input.assumeWords();
            plan(input);
        }
        return Optional.empty();
    }

    private boolean lacksGroups() {
        return groupColumn.isEmpty()
                || (comparison().namesX() && groupX.isEmpty())
                || (comparison().namesY() && groupY.isEmpty());
    }

    /** Checks the fields against the tables. */
    public final Plan plan(SampleInput input) {
        List<String> names = List.of(
                firstTableName.isBlank() ? TABLE_NAMES.get(0) : firstTableName,
                secondTableName.isBlank() ? TABLE_NAMES.get(1) : secondTableName);
        Plan plan = layout(input)
                .withCounts(countColumn.orElse(null), input.tableCount() == 2 ? secondCountColumn.orElse(null) : null)
                .plan(input.describe(names));
        if (screenColumns && input.guesser().note().isPresent() && countColumn.isEmpty()) {
            select(new ColumnFilter().withIncludeUnknownColumns(), List.of(), input)
                    .askAboutRowCounts();
        }
        return plan;
    }

    /** Shows the reader the rows that the plan needs, and the listener what turns up in the text columns. */
    public final void read(
            SampleInput input, Plan plan, Consumer<List<RowSource>> reader, TextColumns.Listener listener) {
        input.read(plan, this::namedLabels, reader, listener);
    }

    /** The values of a column that the user has named, which count as such even if one is spelled NA. */
    protected List<String> namedLabels(String column) {
        return Stream.of(comparison().namesX() ? groupX : "", comparison().namesY() ? groupY : "")
                .filter(group -> !group.isEmpty() && column.equals(groupColumn))
                .toList();
    }

    /** Whether the analysis needs only each column's ranks, and so can use a value such as "&lt;0.5". */
    protected boolean ranksLimits() {
        return false;
    }

    /** The columns of units, weights and segments, which every table has and which are never tested. */
    protected List<String> designColumns() {
        return List.of();
    }

    /** Whether a column can be tested under the present settings. */
    protected boolean canTest(ColumnProfile column) {
        return column.mayHoldNumbers();
    }

    /** The titles of the settings that are off, and that would let more columns be tested. */
    protected List<String> switchedOff() {
        return readText ? List.of() : List.of(ColumnSelection.READ_TEXT);
    }

    /** A value as the rows will spell it once they are read. */
    protected final String asRead(String label) {
        return readText ? LabelReader.canonical(label) : label;
    }

    /** Whether too little data gives a warning rather than an error. */
    public final boolean skipsThinData() {
        return skipThinData;
    }

    protected final boolean screensColumns() {
        return screenColumns;
    }

    /** The columns that the user chose by name: those of a filter that takes no unknown ones. */
    protected static List<String> namedColumns(ColumnFilter filter) {
        return ColumnFilters.named(filter);
    }

    /** Which groups are compared, if the samples are groups of rows. */
    protected abstract GroupComparison comparison();

    protected final boolean isGrouped(SampleInput input) {
        return input.tableCount() == 1
                && layout == SampleLayout.GROUPS
                && input.guesser().isGrouped(groupColumn);
    }

    /** The group column, chosen or guessed. */
    protected final String groupColumn(SampleInput input) {
        String column = input.guesser().groupColumn(groupColumn);
        if (column.isEmpty()) {
            throw new InvalidInputException("Which two samples should be compared? In the dialog, choose a group column"
                    + " or separate columns. For two tables, add the second input port.");
        }
        input.noteKeyColumn(column, "group column");
        return column;
    }

    protected final org.august.core.comparison.Layout grouped(SampleInput input) {
        String column = groupColumn(input);
        String x = comparison().namesX() ? input.guesser().groupX(groupX, column, groupY) : "";
        String y = comparison().namesY() ? input.guesser().groupY(groupY, column, groupX) : "";
        return org.august.core.comparison.Layout.grouped(
                column, comparison().grouping(x.isEmpty() ? null : x, y.isEmpty() ? null : y));
    }

    protected static org.august.core.comparison.Layout oneColumnEach(
            String chosenX, String chosenY, SampleInput input) {
        String x = input.guesser().columnX(chosenX);
        String y = input.guesser().columnY(chosenY);
        return input.tableCount() == 2
                ? org.august.core.comparison.Layout.twoTables(x, y)
                : org.august.core.comparison.Layout.twoColumns(x, y);
    }

    /** The columns that a filter picks and that can be tested. The others are named in the input's warnings. */
    protected final List<String> columnsToTest(ColumnFilter filter, SampleInput input) {
        ColumnSelection selection = select(
                filter, ColumnFilters.isBlank(filter) ? input.testedBefore() : ColumnFilters.listed(filter), input);
        if (screenColumns) {
            selection.askAboutRowCounts();
        }
        input.addOmissions(selection.warnings(), selection.untested());
        return selection.tested();
    }

    private ColumnSelection select(ColumnFilter filter, List<String> expected, SampleInput input) {
        Set<String> first = new HashSet<>(designColumns());
        Set<String> second = new HashSet<>(first);
        countColumn.ifPresent(first::add);
        secondCountColumn.ifPresent(second::add);
        if (isGrouped(input)) {
            first.add(groupColumn(input));
        }

        return new ColumnSelection(
                input.candidates(List.of(first, second)),
                ColumnFilters.selected(filter, input.specs()),
                expected.stream()
                        .filter(name -> !first.contains(name) && !second.contains(name))
                        .toList(),
                this::canTest,
                switchedOff());
    }
}
