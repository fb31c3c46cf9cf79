package org.august.knime.samples;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.august.core.setup.Guesser;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;

/** The group column that an open dialog shows, for the fields that depend on it. */
final class ChosenGroupColumn {
    private Supplier<String> chosen = () -> "";
    private Supplier<Boolean> readsText = () -> false;

    /** Has a field computed anew whenever the group column changes, or the way in which it is read. */
    void follow(StateProvider.StateProviderInitializer initializer) {
        chosen = initializer.computeFromValueSupplier(DialogGuess.GroupColumn.class);
        readsText = initializer.computeFromValueSupplier(SampleParameters.ReadText.class);
    }

    Guesser guesser(NodeParametersInput input) {
        return new Guesser(ColumnProfiles.of(input.getInPortSpecs(), readsText.get()));
    }

    String chosen() {
        return chosen.get();
    }

    /** A blank counts as its guess, as the dialog may be about to show that. */
    Optional<DataColumnSpec> spec(NodeParametersInput input) {
        String name = guesser(input).groupColumn(chosen.get());
        return ColumnProfiles.columns(input.getInPortSpecs(), 0)
                .filter(column -> column.getName().equals(name))
                .findFirst();
    }

    List<String> groups(NodeParametersInput input) {
        return spec(input).map(column -> groups(column, input)).orElse(List.of());
    }

    /** Whether a group does not belong to this column, but to another that could have been chosen before it. */
    boolean isLeftOver(String group, NodeParametersInput input) {
        return !groups(input).contains(group)
                && new ColumnChoices.Groups().columnChoices(input).stream().anyMatch(column -> groups(column, input)
                        .contains(group));
    }

    private List<String> groups(DataColumnSpec column, NodeParametersInput input) {
        return GroupScan.of(input).groups(column, readsText.get());
    }
}
