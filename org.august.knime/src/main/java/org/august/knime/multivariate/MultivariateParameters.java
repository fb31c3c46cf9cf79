package org.august.knime.multivariate;

import java.util.Arrays;
import java.util.List;
import org.august.core.comparison.Comparison;
import org.august.core.cross.CrossTest;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.report.Criterion;
import org.august.core.report.OutputTable;
import org.august.core.report.OutputTables;
import org.august.core.report.Report;
import org.august.core.setup.ColumnProfile;
import org.august.knime.comparison.ComparisonParameters;
import org.august.knime.comparison.PValueChoice;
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
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.EnumChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;

/** The dialog of the multivariate test. The fields' names are stored in workflows. */
@LoadDefaultsForAbsentFields
final class MultivariateParameters extends ComparisonParameters {
    enum Method {
        @Label(value = "Cross symmetries", description = """
                Compares each column and each pair of columns, and says which changed. Suits most data.""")
        CROSS,
        @Label(value = "Rings", description = """
                The paper's test. Compares the distances from each sample's centre, by Mahalanobis distance.""")
        RINGS
    }

    interface MethodField extends ParameterReference<Method> {}

    /** For a node that was saved without the setting, which was when rings were the only method. */
    static final class RingsIfAbsent implements DefaultProvider<Method> {
        @Override
        public Method getDefault() {
            return Method.RINGS;
        }
    }

    @Widget(title = "Columns to test together", description = """
            Two or more columns, in any units. With two tables, they are matched by name. \
            The group column and those of the study design are never tested.""")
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

    @Widget(title = "Method", description = "How the columns are taken together.")
    @ValueSwitchWidget
    @ValueReference(MethodField.class)
    @Migration(RingsIfAbsent.class)
    @Layout(Sections.Method.Statistic.class)
    Method method = Method.CROSS;

    @Widget(title = "P-value method", description = "How the p-value is found. Every method allows for tied values.")
    @ChoicesProvider(NotExact.class)
    @Effect(predicate = Rings.class, type = Effect.EffectType.HIDE)
    @Layout(Sections.Method.Statistic.class)
    PValueChoice pValueMethod = PValueChoice.AUTOMATIC;

    @Widget(title = "Depth", description = """
            Into how many rings each sample is cut, from its centre outwards. \
            The automatic depth is 2, with four rings, or depth 1 for samples under 14 rows.""")
    @ChoicesProvider(SingleDepths.class)
    @Effect(predicate = Rings.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Method.Statistic.class)
    DepthChoice depth = DepthChoice.AUTOMATIC;

    @Override
    protected org.august.core.comparison.Layout samples(SampleInput input) {
        return (isSideBySide(input)
                        ? org.august.core.comparison.Layout.twoColumns(
                                input.requiredColumns(columnsX), input.requiredColumns(columnsY))
                        : sharedColumns(columns, input))
                .withEveryKind(method == Method.CROSS);
    }

    @Override
    protected boolean ranksLimits() {
        return method == Method.CROSS;
    }

    @Override
    protected boolean canTest(ColumnProfile column) {
        return method == Method.CROSS
                ? column.content() != ColumnProfile.Content.OTHER
                : column.mayHoldNumbers() || isOrdered(column);
    }

    @Override
    protected OutputTable<Report> details() {
        return method == Method.CROSS ? OutputTables.TERMS : super.details();
    }

    @Override
    protected Starter prepare() {
        return method == Method.CROSS ? prepareCross(criterion()) : prepareRings(criterion());
    }

    private Starter prepareCross(Criterion criterion) {
        CrossTest test = CrossTest.withDefaults()
                .withPValueMethod(pValueMethod.method())
                .withSeed(seed)
                .withMissingValues(missingValues())
                .withThreads(ExecutionProgress.threads());
        CrossTest drawn = fixedDraws().map(test::withDraws).orElse(test);
        return plan -> Comparison.ofCrossSymmetries(plan, drawn, criterion);
    }

    private Starter prepareRings(Criterion criterion) {
        MultivariateTest test = MultivariateTest.withDefaults()
                .withDepth(depth.depth())
                .withSeed(seed)
                .withMissingValues(missingValues())
                .withThreads(ExecutionProgress.threads());
        MultivariateTest drawn = fixedDraws().map(test::withDraws).orElse(test);
        return plan -> Comparison.ofJointColumns(plan, drawn, criterion);
    }

    static final class Rings implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(EffectPredicateProvider.PredicateInitializer dialog) {
            return dialog.getEnum(MethodField.class).isOneOf(Method.RINGS);
        }
    }

    static final class NotExact implements EnumChoicesProvider<PValueChoice> {
        @Override
        public List<PValueChoice> choices(NodeParametersInput input) {
            return List.of(PValueChoice.AUTOMATIC, PValueChoice.PERMUTATION, PValueChoice.ASYMPTOTIC);
        }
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
