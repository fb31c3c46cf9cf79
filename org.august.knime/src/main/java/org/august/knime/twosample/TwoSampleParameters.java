package org.august.knime.twosample;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.august.core.AugustTest;
import org.august.core.InvalidInputException;
import org.august.core.comparison.Comparison;
import org.august.core.comparison.Defaults;
import org.august.core.comparison.Safeguards;
import org.august.core.report.Criterion;
import org.august.core.setup.ColumnProfile;
import org.august.core.setup.ColumnSelection;
import org.august.core.setup.Guesser;
import org.august.knime.comparison.ComparisonParameters;
import org.august.knime.comparison.PValueChoice;
import org.august.knime.node.DepthChoice;
import org.august.knime.node.ExecutionProgress;
import org.august.knime.node.OffIfAbsent;
import org.august.knime.samples.ColumnChoices;
import org.august.knime.samples.DialogGuess;
import org.august.knime.samples.OptionalColumn;
import org.august.knime.samples.SampleInput;
import org.august.knime.samples.Sections;
import org.august.knime.samples.When;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persistor;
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
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;

/** The dialog of the two-sample test. The fields' and constants' names are stored in workflows. */
@LoadDefaultsForAbsentFields
final class TwoSampleParameters extends ComparisonParameters {
    private static final double POINTS = 100;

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
            Each of these columns gets a test of its own, and a warning names any that cannot be tested. \
            The group column and those of the study design are never tested.""")
    @ColumnFilterWidget(choicesProvider = ColumnChoices.All.class)
    @ValueReference(DialogGuess.Columns.class)
    @ValueProvider(DialogGuess.Columns.class)
    @Effect(predicate = OneColumnEach.class, type = Effect.EffectType.HIDE)
    @Layout(Sections.Samples.Values.class)
    ColumnFilter columns = new ColumnFilter().withIncludeUnknownColumns();

    @Widget(title = "Column X", description = "The values that you want to learn about.")
    @ChoicesProvider(ColumnChoices.TestableOfX.class)
    @Effect(predicate = OneColumnEach.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Samples.Values.class)
    @ValueReference(DialogGuess.ColumnX.class)
    @ValueProvider(DialogGuess.ColumnX.class)
    String columnX = "";

    @Widget(title = "Column Y", description = "The values to compare with.")
    @ChoicesProvider(ColumnChoices.TestableOfY.class)
    @Effect(predicate = OneColumnEach.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Samples.Values.class)
    @ValueReference(DialogGuess.ColumnY.class)
    @ValueProvider(DialogGuess.ColumnY.class)
    String columnY = "";

    @Widget(title = "Survey weights", description = """
            How much of the population each row represents. Weights change the shares but, unlike counts, add no \
            evidence. They may be fractions, and must not be negative or missing.""")
    @ChoicesProvider(ColumnChoices.NumericOfX.class)
    @Persistor(OptionalColumn.Weight.class)
    @Layout(Sections.Design.Structure.class)
    Optional<String> weightColumn = Optional.empty();

    static final class UnderAHundred extends NumberInputWidgetValidation.MaxValidation {
        @Override
        protected double getMax() {
            return POINTS;
        }

        @Override
        public boolean isExclusive() {
            return true;
        }
    }

    @Widget(title = "Ignore differences under ... points", description = """
            The size of a difference is its gap: the most by which the two samples' shares of any range of values \
            differ, in percentage points. If the gap is surely under this number and the extremes agree, the conclusion \
            is <i>negligible</i>. Use it to show that two samples are alike, or to keep a big table from raising every \
            alarm. 5 is a usual choice, and 0 ignores nothing.""")
    @NumberInputWidget(minValidation = MinValidation.IsNonNegativeValidation.class, maxValidation = UnderAHundred.class)
    @Layout(Sections.Significance.class)
    double minGapPoints;

    @Widget(title = "Count round-off as equal", description = """
            Values such as 0.3 and 0.30000000000000004, or a number and its single-precision copy, count as the same. \
            Switch this off to keep round-off, if such differences are real.""")
    @Migration(OffIfAbsent.class)
    @Layout(Sections.UntidyData.class)
    boolean tieRoundOff = Defaults.RECOMMENDED.safeguards().tiesRoundOff();

    @Widget(title = ColumnSelection.EVERY_KIND, description = """
            Dates, times, durations and booleans are tested like numbers, and other text as categories. A column with \
            missing values also gets a test of their share. With this off, only numbers and ordered text are tested.""")
    @Migration(OffIfAbsent.class)
    @Layout(Sections.UntidyData.class)
    boolean testEveryKind = true;

    @Widget(title = "Test", description = """
            The <i>broad</i> test looks for a shift, a change of shape and a few extreme values at once, and suits most \
            data. The paper's test cuts the samples into regions, 8 at the automatic depth or fewer for samples under 30 \
            values, and barely sees the extremes. A depth too fine for the samples is lowered, with a warning.""")
    @Migration(DepthChoice.AutomaticIfAbsent.class)
    @Layout(Sections.Method.Statistic.class)
    DepthChoice depth = DepthChoice.BROAD;

    @Widget(title = "P-value method", description = "How the p-value is found. Every method allows for tied values.")
    @ValueReference(PValueChoice.Field.class)
    @Layout(Sections.Method.Statistic.class)
    PValueChoice pValueMethod = PValueChoice.AUTOMATIC;

    @Override
    protected org.august.core.comparison.Layout samples(SampleInput input) {
        boolean oneColumnEach = input.tableCount() == 2
                ? matching == Matching.CHOSEN || !input.guesser().isMatchedByName()
                : !isGrouped(input);
        return (oneColumnEach ? oneColumnEach(columnX, columnY, input) : sharedColumns(columns, input))
                .withEveryKind(testEveryKind);
    }

    @Override
    protected Optional<String> weightColumn() {
        return weightColumn;
    }

    @Override
    protected boolean ranksLimits() {
        return true;
    }

    @Override
    protected boolean canTest(ColumnProfile column) {
        return testEveryKind
                ? column.content() != ColumnProfile.Content.OTHER
                : column.mayHoldNumbers() || isOrdered(column);
    }

    @Override
    protected List<String> switchedOff() {
        return Stream.concat(
                        super.switchedOff().stream(),
                        Stream.of(ColumnSelection.EVERY_KIND).filter(title -> !testEveryKind))
                .toList();
    }

    @Override
    protected Starter prepare() {
        if (!(minGapPoints >= 0 && minGapPoints < POINTS)) {
            throw new InvalidInputException("Differences under " + minGapPoints
                    + " points cannot be ignored. Choose a number from 0 to below 100, such as 5.");
        }
        AugustTest test = AugustTest.withDefaults()
                .withDepth(depth.depth())
                .withPValueMethod(pValueMethod.method())
                .withSeed(seed)
                .withMissingValues(missingValues())
                .withThreads(ExecutionProgress.threads());
        AugustTest drawn = fixedDraws().map(test::withDraws).orElse(test);
        Criterion criterion = criterion().withMinGap(minGapPoints / POINTS);
        Safeguards safeguards = Safeguards.NONE
                .withRoundOffTied(tieRoundOff)
                .withIdentifiersLeftOut(screensColumns())
                .withNamedColumns(namedColumns(columns));
        return plan -> Comparison.ofEachColumn(plan, drawn, criterion, safeguards);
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
