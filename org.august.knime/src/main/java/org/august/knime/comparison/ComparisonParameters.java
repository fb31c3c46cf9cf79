package org.august.knime.comparison;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.august.core.AugustTest;
import org.august.core.MissingValues;
import org.august.core.comparison.Comparison;
import org.august.core.comparison.Plan;
import org.august.core.report.Adjustment;
import org.august.core.report.Criterion;
import org.august.core.report.OutputTable;
import org.august.core.report.OutputTables;
import org.august.core.report.Report;
import org.august.core.setup.ColumnProfile;
import org.august.knime.node.BelowOne;
import org.august.knime.samples.ColumnChoices;
import org.august.knime.samples.GroupComparison;
import org.august.knime.samples.OptionalColumn;
import org.august.knime.samples.SampleInput;
import org.august.knime.samples.SampleParameters;
import org.august.knime.samples.Sections;
import org.august.knime.samples.ValueOrder;
import org.august.knime.samples.When;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;

/** The fields that both test nodes have. The fields' and constants' names are stored in workflows. */
public abstract class ComparisonParameters extends SampleParameters {
    enum AdjustmentChoice {
        @Label(value = "Holm", description = "Keeps the chance of even one false alarm below the level.")
        HOLM,
        @Label(value = "Bonferroni", description = "The same promise as Holm's, but finds fewer differences.")
        BONFERRONI,
        @Label(value = "Benjamini-Hochberg", description = """
                Keeps the expected share of false alarms among the findings below the level. \
                Finds more, and suits screening many columns.""")
        BENJAMINI_HOCHBERG,
        @Label(
                value = "None",
                description = "Judges each test alone. Expect one false alarm in 20 tests at level 0.05.")
        NONE
    }

    enum MissingValuesChoice {
        @Label(value = "Drop", description = "Leave them out, and count them in the Results table.")
        DROP,
        @Label(value = "Fail", description = "Stop with an error at the first one.")
        FAIL
    }

    static final class FixedDraws implements BooleanReference {}

    @Widget(title = "Compare", description = "Which groups are tested against each other.")
    @ValueReference(GroupComparison.Field.class)
    @Effect(predicate = When.Grouped.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Samples.Pairs.class)
    GroupComparison comparison = GroupComparison.ALL_PAIRS;

    @Widget(title = "Each row is a pair", description = """
            Check this if a row's two values belong together, such as one person's before and after. \
            A consistent change is then found even if the rows differ far more from each other.""")
    @Effect(predicate = When.TwoColumns.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Samples.Orders.class)
    boolean pairedRows;

    @Widget(title = "Ordered text", description = """
            Text such as <i>low</i>, <i>medium</i> and <i>high</i> is taken for unordered categories unless you give its \
            order here. With an order, the test is stronger and the finding says which way the samples differ.""")
    @ArrayWidget(addButtonText = "Put a column's values in order", elementTitle = "Order")
    @Advanced
    @Layout(Sections.Samples.Orders.class)
    ValueOrder[] orders = {};

    @Widget(title = "Rows belong together by (the unit)", description = """
            The subject, user, store or day, if several rows share one. Without it, such rows give false alarms \
            or hide a change. The node works out whether each unit lies in one sample or in both, and says what it found.""")
    @ChoicesProvider(ColumnChoices.TestableOfX.class)
    @Persistor(OptionalColumn.Unit.class)
    @Layout(Sections.Design.Structure.class)
    Optional<String> unitColumn = Optional.empty();

    @Widget(title = "Compare within each", description = """
            A column such as the region or the month. Each of its values gets tests of its own, and the p-values are \
            adjusted for all of them together. A segment with too little data is skipped.""")
    @ChoicesProvider(ColumnChoices.TestableOfX.class)
    @Persistor(OptionalColumn.Segment.class)
    @Layout(Sections.Design.Structure.class)
    Optional<String> segmentColumn = Optional.empty();

    @Widget(title = "Significance level", description = """
            The risk of a false alarm that you accept. \
            A difference is significant if its adjusted p-value is at most this level.""")
    @NumberInputWidget(minValidation = MinValidation.IsPositiveDoubleValidation.class, maxValidation = BelowOne.class)
    @Layout(Sections.Significance.class)
    double alpha = Criterion.DEFAULT.alpha();

    @Widget(title = "Adjustment for many tests", description = """
            Among many tests, some p-values are small by chance alone. The adjustment allows for this, across all \
            tests of one execution. It changes nothing if there is only one test.""")
    @Advanced
    @Layout(Sections.Significance.class)
    AdjustmentChoice adjustment = AdjustmentChoice.HOLM;

    @Widget(title = "Fix the number of permutations", description = """
            By default the node chooses how often to reshuffle the rows for a permutation p-value, and draws more \
            where the adjustment needs it. Check this to set the number yourself.""")
    @ValueReference(FixedDraws.class)
    @Effect(predicate = PermutationsPossible.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Method.Draws.class)
    boolean fixDraws;

    @Widget(title = "Permutations", description = """
            More permutations take longer and give a more precise p-value. \
            With 9,999 the smallest possible p-value is 0.0001.""")
    @NumberInputWidget(minValidation = MinValidation.IsPositiveIntegerValidation.class)
    @Effect(predicate = DrawsNeeded.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Method.Draws.class)
    int draws = 9999;

    @Widget(title = "Random seed", description = "The same data and seed always give the same p-value.")
    @Effect(predicate = PermutationsPossible.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Method.Draws.class)
    protected long seed = AugustTest.withDefaults().seed();

    @Widget(title = "Missing values", description = "What to do with missing values and NaN in a tested column.")
    @ValueSwitchWidget
    @Layout(Sections.UntidyData.class)
    MissingValuesChoice missingValues = MissingValuesChoice.DROP;

    protected ComparisonParameters() {}

    /** Starts the tests of a plan, and refuses one that they cannot take. */
    @FunctionalInterface
    protected interface Starter {
        Comparison start(Plan plan);
    }

    /** Checks the test's settings, and gives the way to start it once the columns are known. */
    protected abstract Starter prepare();

    @Override
    protected final GroupComparison comparison() {
        return comparison;
    }

    /** Where the samples are, and which of their columns are tested. */
    protected abstract org.august.core.comparison.Layout samples(SampleInput input);

    @Override
    protected final org.august.core.comparison.Layout layout(SampleInput input) {
        unitColumn.ifPresent(column -> input.noteKeyColumn(column, "unit column"));
        segmentColumn.ifPresent(column -> input.noteKeyColumn(column, "segment column"));
        // The dialog hides the tick box for other layouts, and a unit keeps each row's pair together as well.
        boolean paired = pairedRows && isSideBySide(input) && unitColumn.isEmpty();
        org.august.core.comparison.Layout layout = samples(input)
                .withPairedRows(paired)
                .withUnits(unitColumn.orElse(null))
                .withSegments(segmentColumn.orElse(null))
                .withWeights(weightColumn().orElse(null));
        for (ValueOrder order : orders) {
            if (!order.column().isEmpty()) {
                layout = layout.withOrder(order.column(), namedLabels(order.column()));
            }
        }
        return layout;
    }

    /** The column of survey weights, where the node can take one. */
    protected Optional<String> weightColumn() {
        return Optional.empty();
    }

    /** Whether the samples are separate columns of one table. */
    protected final boolean isSideBySide(SampleInput input) {
        return input.tableCount() == 1 && !isGrouped(input);
    }

    @Override
    protected final List<String> designColumns() {
        return Stream.of(unitColumn, segmentColumn, weightColumn())
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    protected final List<String> namedLabels(String column) {
        return orderOf(column)
                .map(order -> order.values().stream().map(this::asRead).toList())
                .orElseGet(() -> super.namedLabels(column));
    }

    protected final boolean isOrdered(ColumnProfile column) {
        return orderOf(column.name()).isPresent();
    }

    private Optional<ValueOrder> orderOf(String column) {
        return Stream.of(orders).filter(order -> order.column().equals(column)).findFirst();
    }

    /** The table at the second port. */
    protected OutputTable<Report> details() {
        return OutputTables.SYMMETRIES;
    }

    /** The chosen columns, in the groups of one table or in two tables. */
    protected final org.august.core.comparison.Layout sharedColumns(ColumnFilter columns, SampleInput input) {
        return (isGrouped(input) ? grouped(input) : org.august.core.comparison.Layout.twoTables())
                .withColumns(columnsToTest(columns, input));
    }

    protected final Criterion criterion() {
        return new Criterion(alpha, Adjustment.valueOf(adjustment.name()));
    }

    protected final MissingValues missingValues() {
        return MissingValues.valueOf(missingValues.name());
    }

    protected final Optional<Integer> fixedDraws() {
        return fixDraws ? Optional.of(draws) : Optional.empty();
    }

    /** A dialog with no choice of p-value method always permutes. */
    static final class PermutationsPossible implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(EffectPredicateProvider.PredicateInitializer dialog) {
            return dialog.isMissing(PValueChoice.Field.class)
                    ? dialog.getConstant(input -> true)
                    : dialog.getEnum(PValueChoice.Field.class)
                            .isOneOf(PValueChoice.AUTOMATIC, PValueChoice.PERMUTATION);
        }
    }

    static final class DrawsNeeded implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(EffectPredicateProvider.PredicateInitializer dialog) {
            return dialog.getPredicate(PermutationsPossible.class).and(dialog.getPredicate(FixedDraws.class));
        }
    }
}
