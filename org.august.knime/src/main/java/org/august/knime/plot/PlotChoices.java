package org.august.knime.plot;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.august.core.explanation.RankedSymmetry;
import org.august.core.report.CrossOutcome;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.august.knime.port.ResultPortObject;
import org.knime.core.node.port.PortObject;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** What the plot's drop-downs offer, read from the result at the input. */
final class PlotChoices {
    private PlotChoices() {}

    private static Optional<Report> report(NodeParametersInput input) {
        PortObject[] objects = input.getInPortObjects();
        return objects.length > 0 && objects[0] instanceof ResultPortObject port
                ? Optional.of(port.report())
                : Optional.empty();
    }

    private static List<StringChoice> afterAutomatic(Stream<StringChoice> choices) {
        return Stream.concat(Stream.of(new StringChoice(PlotParameters.AUTOMATIC, "Automatic")), choices)
                .toList();
    }

    static final class Tests implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return afterAutomatic(report(input).stream()
                    .flatMap(report -> report.ranked().stream())
                    .filter(Outcome.Completed.class::isInstance)
                    .map(test -> StringChoice.fromId(test.subject().title())));
        }
    }

    private static Stream<CrossOutcome> crossTests(NodeParametersInput input) {
        return report(input).stream()
                .flatMap(report -> report.completed().stream())
                .filter(CrossOutcome.class::isInstance)
                .map(CrossOutcome.class::cast);
    }

    static final class OfCrossTest implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(EffectPredicateProvider.PredicateInitializer dialog) {
            return dialog.getConstant(input -> crossTests(input).findAny().isPresent());
        }
    }

    static final class Columns implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Stream.concat(
                            Stream.of(new StringChoice(PlotParameters.AUTOMATIC, "None")),
                            crossTests(input)
                                    .flatMap(test -> test.result().columns().stream())
                                    .distinct()
                                    .map(StringChoice::fromId))
                    .toList();
        }
    }

    static final class Symmetries implements StringChoicesProvider {
        private Supplier<String> test = () -> PlotParameters.AUTOMATIC;

        @Override
        public void init(StateProvider.StateProviderInitializer initializer) {
            initializer.computeBeforeOpenDialog();
            test = initializer.computeFromValueSupplier(PlotParameters.TestField.class);
        }

        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return afterAutomatic(report(input).flatMap(report -> PlotParameters.find(report, test.get())).stream()
                    .filter(Outcome.Tested.class::isInstance)
                    .map(Outcome.Tested.class::cast)
                    .flatMap(chosen -> chosen.explanation(chosen.defaultReference()).ranking().stream())
                    .map(Symmetries::choice));
        }

        private static StringChoice choice(RankedSymmetry ranked) {
            String index = Integer.toString(ranked.symmetry().index());
            return new StringChoice(index, index + ": " + ranked.name());
        }
    }
}
