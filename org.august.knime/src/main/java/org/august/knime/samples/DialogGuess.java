package org.august.knime.samples;

import java.util.Objects;
import java.util.function.Supplier;
import org.august.core.setup.Guesser;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.NodeContainerState;
import org.knime.core.node.workflow.NodeContext;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/**
 * Shows the node's guess in a field that is still blank when the dialog opens before execution, so that applying the dialog confirms it.
 * KNIME stores a node's settings as soon as it is dropped, so the guesses cannot be made when the settings are. A
 * subclass is both its field's reference and its field's provider.
 *
 * @param <T> the field's type
 */
public abstract class DialogGuess<T> implements StateProvider<T>, ParameterReference<T> {
    private @Nullable Supplier<T> current;
    private Supplier<Boolean> readsText = () -> false;
    private Supplier<String> groupColumn = () -> "";

    /** Returns the field's value, or the guess that stands in for it. */
    protected abstract T guess(T value, Guesser guesser, PortObjectSpec[] specs);

    /** The group column that was chosen when the dialog opened; blank if none was. */
    protected final String groupColumn() {
        return groupColumn.get();
    }

    @Override
    @SuppressWarnings("unchecked") // Each subclass is a reference to a field of type T.
    public final void init(StateProvider.StateProviderInitializer initializer) {
        initializer.computeAfterOpenDialog();
        current = initializer.getValueSupplier((Class<? extends ParameterReference<T>>) getClass());
        readsText = initializer.getValueSupplier(SampleParameters.ReadText.class);
        groupColumn = initializer.getValueSupplier(GroupColumn.class);
    }

    @Override
    public final T computeState(NodeParametersInput input) {
        T value = Objects.requireNonNull(current).get();
        NodeContainerState state = NodeContext.getContext().getNodeContainer().getNodeContainerState();
        if (state.isExecuted() || state.isExecutionInProgress()) {
            // KNIME hides a node's view while its dialog has changes to apply.
            return value;
        }
        PortObjectSpec[] specs = input.getInPortSpecs();
        return guess(value, new Guesser(ColumnProfiles.of(specs, readsText.get())), specs);
    }

    static final class SampleLayout extends DialogGuess<SampleParameters.SampleLayout> {
        @Override
        protected SampleParameters.SampleLayout guess(
                SampleParameters.SampleLayout layout, Guesser guesser, PortObjectSpec[] specs) {
            return specs.length == 1 && !guesser.isGrouped(groupColumn())
                    ? SampleParameters.SampleLayout.COLUMNS
                    : layout;
        }
    }

    static final class GroupColumn extends DialogGuess<String> {
        @Override
        protected String guess(String column, Guesser guesser, PortObjectSpec[] specs) {
            return guesser.groupColumn(column);
        }
    }

    /** The one column to look at in groups of rows. */
    public static final class Column extends DialogGuess<String> {
        @Override
        protected String guess(String column, Guesser guesser, PortObjectSpec[] specs) {
            return guesser.column(column, guesser.groupColumn(groupColumn()));
        }
    }

    /** The column of sample X. */
    public static final class ColumnX extends DialogGuess<String> {
        @Override
        protected String guess(String column, Guesser guesser, PortObjectSpec[] specs) {
            return guesser.columnX(column);
        }
    }

    /** The column of sample Y. */
    public static final class ColumnY extends DialogGuess<String> {
        @Override
        protected String guess(String column, Guesser guesser, PortObjectSpec[] specs) {
            return guesser.columnY(column);
        }
    }

    /** The columns to test. */
    public static final class Columns extends DialogGuess<ColumnFilter> {
        @Override
        protected ColumnFilter guess(ColumnFilter filter, Guesser guesser, PortObjectSpec[] specs) {
            return ColumnFilters.withRenewedList(filter, specs);
        }
    }
}
