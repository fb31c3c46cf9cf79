package org.august.knime.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.august.core.InvalidInputException;
import org.august.core.explanation.Side;
import org.august.core.naming.Suggestions;
import org.august.core.report.CrossOutcome;
import org.august.core.report.Outcome;
import org.august.core.report.RegionChoice;
import org.august.core.report.Report;
import org.august.plot.Plot;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;

/** The dialog of the plot. The fields' and constants' names are stored in workflows. */
@LoadDefaultsForAbsentFields
final class PlotParameters implements NodeParameters {
    static final String AUTOMATIC = "AUTOMATIC";

    enum Reference {
        @Label(value = "Automatic", description = "Sample Y or, for a test by rings, the sample that decided.")
        AUTOMATIC,
        @Label(value = "X", description = "The first sample.")
        X,
        @Label(value = "Y", description = "The second sample, or the control.")
        Y
    }

    @Section(title = "Figure")
    interface Figure {}

    @Section(title = "Image")
    @After(Figure.class)
    interface Image {}

    static final class Smallest extends NumberInputWidgetValidation.MinValidation {
        @Override
        protected double getMin() {
            return Plot.MIN_SIZE;
        }
    }

    static final class Largest extends NumberInputWidgetValidation.MaxValidation {
        @Override
        protected double getMax() {
            return Plot.MAX_SIZE;
        }
    }

    interface TestField extends ParameterReference<String> {}

    @Widget(title = "Test", description = """
            The test to draw. <i>Automatic</i> draws the only test, or a ranked overview if there are several. \
            Execute the test node to see its tests here.""")
    @ChoicesProvider(PlotChoices.Tests.class)
    @ValueReference(TestField.class)
    @Layout(Figure.class)
    String test = AUTOMATIC;

    @Widget(title = "Column to draw in place of the map", description = """
            For a multivariate test by cross symmetries: one column to draw, in place of the map of all.""")
    @ChoicesProvider(PlotChoices.Columns.class)
    @Effect(predicate = PlotChoices.OfCrossTest.class, type = Effect.EffectType.SHOW)
    @Layout(Figure.class)
    String column = AUTOMATIC;

    @Widget(title = "Second column, to draw a pair", description = "Choose two columns to draw how they go together.")
    @ChoicesProvider(PlotChoices.Columns.class)
    @Effect(predicate = PlotChoices.OfCrossTest.class, type = Effect.EffectType.SHOW)
    @Layout(Figure.class)
    String secondColumn = AUTOMATIC;

    @Widget(title = "Reference sample", description = """
            The sample that is cut into regions of equal share. The other sample is measured against them.""")
    @ValueSwitchWidget
    @Advanced
    @Layout(Figure.class)
    Reference reference = Reference.AUTOMATIC;

    @Widget(title = "Pattern to shade", description = """
            The pattern (symmetry) whose regions are shaded. <i>Automatic</i> shades the values that the finding quotes. \
            The others are listed from the largest contribution to the smallest.""")
    @ChoicesProvider(PlotChoices.Symmetries.class)
    @Effect(predicate = PlotChoices.OfCrossTest.class, type = Effect.EffectType.HIDE)
    @Advanced
    @Layout(Figure.class)
    String symmetry = AUTOMATIC;

    @Widget(
            title = "Title",
            description = "Leave this empty for a title made of the names of the column and the samples.")
    @Layout(Figure.class)
    String title = "";

    @Widget(title = "Format", description = "The kind of image at the output port.")
    @ValueSwitchWidget
    @Layout(Image.class)
    ImageFormat format = ImageFormat.PNG;

    @Widget(title = "Width", description = "The image's width in pixels. The view always fills its window.")
    @NumberInputWidget(minValidation = Smallest.class, maxValidation = Largest.class)
    @Layout(Image.class)
    int width = Plot.DEFAULT_WIDTH;

    @Widget(title = "Height", description = "The image's height in pixels.")
    @NumberInputWidget(minValidation = Smallest.class, maxValidation = Largest.class)
    @Layout(Image.class)
    int height = Plot.DEFAULT_HEIGHT;

    Plot plot(Report report) {
        Plot plot = Plot.of(report).withTitle(title).withSize(width, height);
        if (report.completed().isEmpty()) {
            return plot;
        }
        if (!test.equals(AUTOMATIC)) {
            plot = plot.withTest(report.outcomes().indexOf(chosenTest(report)));
        }
        plot = side().map(plot::withReference).orElse(plot);
        if (chosenTest(report) instanceof CrossOutcome chosen) {
            List<String> columns = Stream.of(column, secondColumn)
                    .filter(name -> !name.equals(AUTOMATIC))
                    .distinct()
                    .toList();
            return columns.isEmpty()
                    ? plot
                    : plot.withTest(report.outcomes().indexOf(chosen)).withColumns(columns);
        }
        return symmetryIndex().map(plot::withSymmetry).orElse(plot);
    }

    /** Those of the chosen test, or of the strongest that has any. Tests of categories and cross tests have none. */
    Optional<RegionChoice> regions(Report report) {
        return report.ranked().stream()
                .filter(each -> isChosen(each, test))
                .filter(Outcome.Tested.class::isInstance)
                .map(Outcome.Tested.class::cast)
                .findFirst()
                .map(this::regions);
    }

    private static boolean isChosen(Outcome outcome, String test) {
        return test.equals(AUTOMATIC) || test.equals(outcome.subject().title());
    }

    private RegionChoice regions(Outcome.Tested chosen) {
        Side side = side().orElse(chosen.defaultReference());
        return new RegionChoice(
                chosen,
                side,
                symmetryIndex().orElse(chosen.explanation(side).contrast(side).symmetry()));
    }

    private Outcome.Completed chosenTest(Report report) {
        return find(report, test)
                .orElseThrow(() -> new InvalidInputException("The input has no result for the test \"" + test + "\". "
                        + Suggestions.hint(
                                test,
                                report.completed().stream()
                                        .map(each -> each.subject().title())
                                        .toList())));
    }

    /** The test of this title, or the strongest if the choice is automatic. */
    static Optional<Outcome.Completed> find(Report report, String test) {
        return report.ranked().stream()
                .filter(Outcome.Completed.class::isInstance)
                .map(Outcome.Completed.class::cast)
                .filter(each -> isChosen(each, test))
                .findFirst();
    }

    private Optional<Side> side() {
        return reference == Reference.AUTOMATIC ? Optional.empty() : Optional.of(Side.valueOf(reference.name()));
    }

    private Optional<Integer> symmetryIndex() {
        try {
            return symmetry.equals(AUTOMATIC) ? Optional.empty() : Optional.of(Integer.valueOf(symmetry));
        } catch (NumberFormatException e) {
            throw new InvalidInputException(
                    "\"" + symmetry + "\" is not a symmetry. Give its number, or " + AUTOMATIC + ".");
        }
    }
}
