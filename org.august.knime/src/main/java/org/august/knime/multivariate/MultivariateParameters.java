package org.august.knime.multivariate;

import java.util.Arrays;
import java.util.List;
import org.august.core.comparison.Comparison;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.report.Criterion;
import org.august.knime.comparison.ComparisonParameters;
import org.august.knime.node.DepthChoice;
import org.august.knime.node.ExecutionProgress;
import org.august.knime.samples.ColumnChoices;
import org.august.knime.samples.DialogGuess;
import org.august.knime.samples.SampleInput;
import org.august.knime.samples.Sections;
import org.august.knime.samples.When;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.EnumChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;

/** The dialog of the multivariate test. The fields' names are stored in workflows. */
@LoadDefaultsForAbsentFields
final class MultivariateParameters extends ComparisonParameters {
    @Widget(title = "Columns to test together", description = """
            Two or more numeric columns, in any units. With two tables, they are matched by name. \
            The group and count columns are never tested.""")
    @ColumnFilterWidget(choicesProvider = ColumnChoices.All.class)
    @ValueReference(DialogGuess.Columns.class)
    @ValueProvider(DialogGuess.Columns.class)
    @Effect(predicate = When.SideBySide.class, type = Effect.EffectType.HIDE)
    @Layout(Sections.Samples.Values.class)
    ColumnFilter columns = new ColumnFilter().withIncludeUnknownColumns();

    @Widget(title = "Columns of sample X", description = "The columns that you want to learn about.")
    @ColumnFilterWidget(choicesProvider = ColumnChoices.NumericOfX.class)
    @Effect(predicate = When.SideBySide.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Samples.Values.class)
    ColumnFilter columnsX = new ColumnFilter();

    @Widget(title = "Columns of sample Y", description = """
            As many columns to compare with. They are matched in the table's order: \
            the first of X with the first of Y, and so on.""")
    @ColumnFilterWidget(choicesProvider = ColumnChoices.NumericOfX.class)
    @Effect(predicate = When.SideBySide.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Samples.Values.class)
    ColumnFilter columnsY = new ColumnFilter();

    @Widget(title = "Depth", description = """
            Into how many rings each sample is cut, from its centre outwards. \
            The automatic depth is 2, with four rings, or depth 1 for samples under 14 rows.""")
    @ChoicesProvider(SingleDepths.class)
    @Layout(Sections.Method.Statistic.class)
    DepthChoice depth = DepthChoice.AUTOMATIC;

    @Override
    protected org.august.core.comparison.Layout layout(SampleInput input) {
        return input.tableCount() == 1 && !isGrouped(input)
                ? org.august.core.comparison.Layout.twoColumns(
                        input.requiredColumns(columnsX), input.requiredColumns(columnsY))
                : sharedColumns(columns, input);
    }

    @Override
    protected Starter prepare() {
        MultivariateTest test = MultivariateTest.withDefaults()
                .withDepth(depth.depth())
                .withSeed(seed)
                .withMissingValues(missingValues())
                .withThreads(ExecutionProgress.threads());
        MultivariateTest drawn = fixedDraws().map(test::withDraws).orElse(test);
        Criterion criterion = criterion();
        return plan -> Comparison.ofJointColumns(plan, drawn, criterion);
    }

    static final class SingleDepths implements EnumChoicesProvider<DepthChoice> {
        @Override
        public List<DepthChoice> choices(NodeParametersInput input) {
            return Arrays.stream(DepthChoice.values())
                    .filter(depth -> depth != DepthChoice.ALL && depth != DepthChoice.BROAD)
                    .toList();
        }
    }
}
