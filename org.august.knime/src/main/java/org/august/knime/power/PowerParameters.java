package org.august.knime.power;

import java.util.Arrays;
import java.util.List;
import org.august.core.InvalidInputException;
import org.august.core.power.Population;
import org.august.core.power.PowerAnalysis;
import org.august.knime.node.BelowOne;
import org.august.knime.node.DepthChoice;
import org.august.knime.node.ExecutionProgress;
import org.august.knime.samples.ColumnChoices;
import org.august.knime.samples.DialogGuess;
import org.august.knime.samples.GroupComparison;
import org.august.knime.samples.SampleInput;
import org.august.knime.samples.SampleParameters;
import org.august.knime.samples.Sections;
import org.august.knime.samples.When;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;

/** The dialog of the power analysis. The fields' names are stored in workflows. */
@LoadDefaultsForAbsentFields
final class PowerParameters extends SampleParameters {
    @Section(title = "Expected distributions")
    @After(Sections.Design.class)
    @Before(Sections.Significance.class)
    @Effect(predicate = When.AnyTable.class, type = Effect.EffectType.HIDE)
    interface Distributions {}

    @Section(title = "Sample sizes")
    @After(Sections.Significance.class)
    @Before(Sections.Method.class)
    interface Sizes {}

    @Widget(title = "Column", description = "The numeric column that the study will test.")
    @ChoicesProvider(ColumnChoices.NumericOfX.class)
    @Effect(predicate = When.Grouped.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Samples.Values.class)
    @ValueReference(DialogGuess.Column.class)
    @ValueProvider(DialogGuess.Column.class)
    String column = "";

    @Widget(title = "Column X", description = "The pilot values of sample X.")
    @ChoicesProvider(ColumnChoices.NumericOfX.class)
    @Effect(predicate = When.Grouped.class, type = Effect.EffectType.HIDE)
    @Layout(Sections.Samples.Values.class)
    @ValueReference(DialogGuess.ColumnX.class)
    @ValueProvider(DialogGuess.ColumnX.class)
    String columnX = "";

    @Widget(title = "Column Y", description = "The pilot values of sample Y.")
    @ChoicesProvider(ColumnChoices.NumericOfY.class)
    @Effect(predicate = When.Grouped.class, type = Effect.EffectType.HIDE)
    @Layout(Sections.Samples.Values.class)
    @ValueReference(DialogGuess.ColumnY.class)
    @ValueProvider(DialogGuess.ColumnY.class)
    String columnY = "";

    @Widget(title = "Distributions", description = """
            What you expect of sample X (sample 1) and sample Y (sample 2). Enter the smallest difference that \
            matters to you. To take the distributions from pilot data instead, add an input port to the node.""")
    @ArrayWidget(elementTitle = "Sample", hasFixedSize = true)
    @Layout(Distributions.class)
    Distribution[] distributions = {Distribution.normalWithMean(0), Distribution.normalWithMean(0.5)};

    @Widget(title = "Significance level", description = "The risk of a false alarm that the study's test will accept.")
    @NumberInputWidget(minValidation = MinValidation.IsPositiveDoubleValidation.class, maxValidation = BelowOne.class)
    @Layout(Sections.Significance.class)
    double alpha = PowerAnalysis.DEFAULT_ALPHA;

    @Widget(title = "Target power", description = """
            The chance that you want of detecting the difference. 0.8 and 0.9 are usual.""")
    @NumberInputWidget(minValidation = MinValidation.IsPositiveDoubleValidation.class, maxValidation = BelowOne.class)
    @Layout(Sections.Significance.class)
    double targetPower = PowerAnalysis.DEFAULT_TARGET_POWER;

    @Widget(title = "Size ratio (second sample to first)", description = """
            1 plans samples of equal size. 3 plans a second sample three times as large as the first.""")
    @NumberInputWidget(minValidation = MinValidation.IsPositiveDoubleValidation.class)
    @Layout(Sizes.class)
    double sizeRatio = PowerAnalysis.DEFAULT_SIZE_RATIO;

    @Widget(title = "Sizes of the first sample to report", description = """
            Whole numbers separated by spaces, such as <tt>50 100 200</tt>. \
            Leave this empty for a range that covers low to high power.""")
    @Advanced
    @Layout(Sizes.class)
    String sizes = "";

    @Widget(title = "Test", description = "The test that the study's AUGUST Two-Sample Test will use.")
    @Migration(DepthChoice.AutomaticIfAbsent.class)
    @Layout(Sections.Method.Statistic.class)
    DepthChoice depth = DepthChoice.BROAD;

    @Widget(title = "Simulated studies", description = """
            For small samples, power is found by simulating the study up to this many times at each size. \
            More take longer and are more precise.""")
    @NumberInputWidget(minValidation = MinValidation.IsPositiveIntegerValidation.class)
    @Layout(Sections.Method.Draws.class)
    int trials = PowerAnalysis.DEFAULT_TRIALS;

    @Widget(title = "Random seed", description = "The same settings and seed always give the same result.")
    @Layout(Sections.Method.Draws.class)
    long seed = PowerAnalysis.DEFAULT_SEED;

    @Override
    protected GroupComparison comparison() {
        return GroupComparison.TWO_GROUPS;
    }

    @Override
    protected org.august.core.comparison.Layout layout(SampleInput input) {
        return isGrouped(input)
                ? grouped(input).withColumns(List.of(input.guesser().column(column, groupColumn(input))))
                : oneColumnEach(columnX, columnY, input);
    }

    /** The named distributions of X and of Y. */
    List<Population> populations() {
        return Arrays.stream(distributions).map(Distribution::population).toList();
    }

    PowerAnalysis analysis() {
        return PowerAnalysis.withDefaults()
                .withAlpha(alpha)
                .withTargetPower(targetPower)
                .withSizeRatio(sizeRatio)
                .withSizes(parsedSizes())
                .withDepth(depth.depth())
                .withTrials(trials)
                .withSeed(seed)
                .withThreads(ExecutionProgress.threads());
    }

    /** A comma separates only before a space, so that 1,000 is refused and not taken for two sizes. */
    private long[] parsedSizes() {
        try {
            return sizes.isBlank()
                    ? new long[0]
                    : Arrays.stream(sizes.strip().split("[,;]?\\s+"))
                            .mapToLong(Long::parseLong)
                            .toArray();
        } catch (NumberFormatException e) {
            throw new InvalidInputException("\"" + sizes + "\" is not a list of sizes. Enter whole numbers separated"
                    + " by spaces, such as 50 100 2000, or nothing.");
        }
    }
}
