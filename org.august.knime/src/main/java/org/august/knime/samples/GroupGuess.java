package org.august.knime.samples;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.august.core.setup.Guesser;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;

/**
 * Picks a group if none is chosen, or if the chosen one is left over from another group column. KNIME also asks each
 * time the dialog opens, so a group that is merely absent from today's rows must stay.
 */
abstract class GroupGuess implements StateProvider<String> {
    private final ChosenGroupColumn groupColumn = new ChosenGroupColumn();
    private Supplier<String> chosenX = () -> "";
    private Supplier<String> chosenY = () -> "";

    abstract String pick(Guesser guesser, String column, String x, String y);

    @Override
    public void init(StateProvider.StateProviderInitializer initializer) {
        groupColumn.follow(initializer);
        chosenX = initializer.getValueSupplier(SampleParameters.GroupX.class);
        chosenY = initializer.getValueSupplier(SampleParameters.GroupY.class);
    }

    @Override
    public String computeState(NodeParametersInput input) {
        UnaryOperator<String> kept = group -> groupColumn.isLeftOver(group, input) ? "" : group;
        return pick(
                groupColumn.guesser(input), groupColumn.chosen(), kept.apply(chosenX.get()), kept.apply(chosenY.get()));
    }

    static final class OfX extends GroupGuess {
        @Override
        String pick(Guesser guesser, String column, String x, String y) {
            return guesser.groupX(x, column, y);
        }
    }

    static final class OfY extends GroupGuess {
        @Override
        String pick(Guesser guesser, String column, String x, String y) {
            return guesser.groupY(y, column, x);
        }
    }
}
