package org.august.knime.samples;

import java.util.List;
import java.util.Optional;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;

/** Offers the groups of the group column. */
final class GroupChoices implements StringChoicesProvider {
    private final ChosenGroupColumn groupColumn = new ChosenGroupColumn();

    @Override
    public void init(StateProvider.StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
        groupColumn.follow(initializer);
    }

    @Override
    public List<String> choices(NodeParametersInput input) {
        return groupColumn.groups(input);
    }

    /** Says why the list of groups is empty, or may lack some. */
    static final class Caveat implements StateProvider<Optional<TextMessage.Message>> {
        private final ChosenGroupColumn groupColumn = new ChosenGroupColumn();

        @Override
        public void init(StateProvider.StateProviderInitializer initializer) {
            initializer.computeBeforeOpenDialog();
            groupColumn.follow(initializer);
        }

        @Override
        public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
            PortObject[] tables = input.getInPortObjects();
            boolean unread = tables.length == 0 || !(tables[0] instanceof BufferedDataTable);
            return groupColumn
                    .spec(input)
                    .filter(column -> !ColumnProfiles.of(column, false).allValuesKnown())
                    .filter(column -> !GroupScan.of(input).foundAllValues(column.getName()))
                    .map(column -> new TextMessage.Message(
                            "Some groups may not be listed",
                            unread
                                    ? "Execute the nodes before this one to see them all."
                                    : "Only the first rows of this large table were searched. A flow variable can name"
                                            + " any group.",
                            TextMessage.MessageType.INFO));
        }
    }
}
