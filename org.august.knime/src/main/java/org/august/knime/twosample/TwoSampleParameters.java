package org.august.knime.twosample;

import java.util.function.Function;
import org.august.core.AugustTest;
import org.august.core.comparison.Comparison;
import org.august.core.comparison.Plan;
import org.august.core.report.Criterion;
import org.august.core.setup.Guesser;
import org.august.knime.comparison.ComparisonParameters;
import org.august.knime.comparison.PValueChoice;
import org.august.knime.node.DepthChoice;
import org.august.knime.node.ExecutionProgress;
import org.august.knime.samples.ColumnChoices;
import org.august.knime.samples.DialogGuess;
import org.august.knime.samples.SampleInput;
import org.august.knime.samples.Sections;
import org.august.knime.samples.When;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;

/** The dialog of the two-sample test. The fields' and constants' names are stored in workflows. */
@LoadDefaultsForAbsentFields
final class TwoSampleParameters extends ComparisonParameters {
    enum Matching {
        @Label(value = "Same name", description = """
                Each chosen column against its namesake. A column found in only one table is reported.""")
        BY_NAME,
        @Label(value = "One from each table", description = "One column of the first table against one of the second.")
        CHOSEN
    }

    static final class MatchingField extends DialogGuess<Matching> {
        @Override
        protected Matching guess(Matching matching, Guesser guesser, PortObjectSpec[] specs) {
            return specs.length == 2 && !guesser.isMatchedByName() ? Matching.CHOSEN : matching;
        }
    }

    @Widget(title = "Columns to compare", description = "How the columns of two tables are paired.")
    @ValueSwitchWidget
    @ValueReference(MatchingField.class)
    @ValueProvider(MatchingField.class)
    @Effect(predicate = When.TwoTables.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Samples.Source.class)
    Matching matching = Matching.BY_NAME;

    @Widget(title = "Columns to test", description = """
            Each of these columns that holds numbers gets a test of its own, and a warning names the others. \
            The group and count columns are never tested.""")
    @ColumnFilterWidget(choicesProvider = ColumnChoices.All.class)
    @ValueReference(DialogGuess.Columns.class)
    @ValueProvider(DialogGuess.Columns.class)
    @Effect(predicate = OneColumnEach.class, type = Effect.EffectType.HIDE)
    @Layout(Sections.Samples.Values.class)
    ColumnFilter columns = new ColumnFilter().withIncludeUnknownColumns();

    @Widget(title = "Column X", description = "The values that you want to learn about.")
    @ChoicesProvider(ColumnChoices.NumericOfX.class)
    @Effect(predicate = OneColumnEach.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Samples.Values.class)
    @ValueReference(DialogGuess.ColumnX.class)
    @ValueProvider(DialogGuess.ColumnX.class)
    String columnX = "";

    @Widget(title = "Column Y", description = "The values to compare with.")
    @ChoicesProvider(ColumnChoices.NumericOfY.class)
    @Effect(predicate = OneColumnEach.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Samples.Values.class)
    @ValueReference(DialogGuess.ColumnY.class)
    @ValueProvider(DialogGuess.ColumnY.class)
    String columnY = "";

    @Widget(title = "Depth", description = """
            How finely the samples are compared. <i>Automatic</i> takes depth 3, or less for samples under 30 values, \
            and suits most data. <i>All</i> tries depths 1 to 4 as one valid test: it is the better choice when you \
            cannot say whether to expect a plain shift or a subtle change of shape, such as skew or a second peak. \
            A depth too fine for the samples is lowered, with a warning.""")
    @Layout(Sections.Method.Statistic.class)
    DepthChoice depth = DepthChoice.AUTOMATIC;

    @Widget(title = "P-value method", description = "How the p-value is found. Every method allows for tied values.")
    @ValueReference(PValueChoice.Field.class)
    @Layout(Sections.Method.Statistic.class)
    PValueChoice pValueMethod = PValueChoice.AUTOMATIC;

    @Override
    protected org.august.core.comparison.Layout layout(SampleInput input) {
        boolean oneColumnEach = input.tableCount() == 2
                ? matching == Matching.CHOSEN || !input.guesser().isMatchedByName()
                : !isGrouped(input);
        return oneColumnEach ? oneColumnEach(columnX, columnY, input) : sharedColumns(columns, input);
    }

    @Override
    protected Function<Plan, Comparison> prepare() {
        AugustTest test = AugustTest.withDefaults()
                .withDepth(depth.depth())
                .withPValueMethod(pValueMethod.method())
                .withSeed(seed)
                .withMissingValues(missingValues())
                .withThreads(ExecutionProgress.threads());
        AugustTest drawn = fixedDraws().map(test::withDraws).orElse(test);
        Criterion criterion = criterion();
        return plan -> Comparison.ofEachColumn(plan, drawn, criterion);
    }

    static final class OneColumnEach implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(EffectPredicateProvider.PredicateInitializer dialog) {
            EffectPredicate chosen = dialog.getEnum(MatchingField.class).isOneOf(Matching.CHOSEN);
            return dialog.getPredicate(When.SideBySide.class)
                    .or(dialog.getPredicate(When.TwoTables.class).and(chosen));
        }
    }
}
