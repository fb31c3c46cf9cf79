package org.august.knime.comparison;

import java.util.Optional;
import org.august.core.AugustTest;
import org.august.core.MissingValues;
import org.august.core.comparison.Comparison;
import org.august.core.comparison.Plan;
import org.august.core.report.Adjustment;
import org.august.core.report.Criterion;
import org.august.knime.node.BelowOne;
import org.august.knime.samples.GroupComparison;
import org.august.knime.samples.SampleInput;
import org.august.knime.samples.SampleParameters;
import org.august.knime.samples.Sections;
import org.august.knime.samples.When;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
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

    @Widget(title = "Significance level", description = """
            The risk of a false alarm that you accept. \
            A difference is significant if its adjusted p-value is at most this level.""")
    @NumberInputWidget(minValidation = MinValidation.IsPositiveDoubleValidation.class, maxValidation = BelowOne.class)
    @Layout(Sections.Significance.class)
    double alpha = Criterion.DEFAULT.alpha();

    @Widget(title = "Adjustment for many tests", description = """
            Among many tests, some p-values are small by chance alone. The adjustment allows for this, across all \
            tests of one execution. It changes nothing if there is only one test.""")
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
