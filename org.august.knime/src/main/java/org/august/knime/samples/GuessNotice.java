package org.august.knime.samples;

import java.util.Optional;
import java.util.function.Supplier;
import org.august.core.setup.Guesser;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage;

/** Says in the dialog where the node takes the samples from as long as the user has not chosen. */
final class GuessNotice implements StateProvider<Optional<TextMessage.Message>> {
    private Supplier<SampleParameters.SampleLayout> layout = () -> SampleParameters.SampleLayout.GROUPS;
    private Supplier<String> groupColumn = () -> "";
    private Supplier<Boolean> readsText = () -> false;

    @Override
    public void init(StateProvider.StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
        layout = initializer.getValueSupplier(DialogGuess.SampleLayout.class);
        groupColumn = initializer.getValueSupplier(DialogGuess.GroupColumn.class);
        readsText = initializer.getValueSupplier(SampleParameters.ReadText.class);
    }

    @Override
    public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
        if (input.getInPortSpecs().length != 1 || layout.get() != SampleParameters.SampleLayout.GROUPS) {
            return Optional.empty();
        }
        Guesser guesser = new Guesser(ColumnProfiles.of(input.getInPortSpecs(), readsText.get()));
        if (guesser.isGrouped(groupColumn.get())) {
            guesser.groupColumn(groupColumn.get());
        } else {
            guesser.columnX("");
            guesser.columnY("");
        }
        // The notice stays until the dialog is closed, so it must still be true after the user has chosen.
        return guesser.guesses()
                .map(list -> "Unless you choose otherwise, the node takes " + list + ".")
                .map(note -> new TextMessage.Message("Please check", note, TextMessage.MessageType.INFO));
    }
}
