package org.august.knime.samples;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.august.core.naming.NaturalOrder;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.text.TextAreaWidget;

/** The order of a text column's values, such as a Likert scale. The fields' names are stored in workflows. */
@LoadDefaultsForAbsentFields
public final class ValueOrder implements NodeParameters {
    /** More values than this are not a scale that anyone would order by hand. */
    private static final int MOST_FILLED_IN = 200;

    interface ColumnField extends ParameterReference<String> {}

    interface ValuesField extends ParameterReference<String> {}

    @Widget(title = "Column", description = "The text column whose values have an order.")
    @ChoicesProvider(Text.class)
    @ValueReference(ColumnField.class)
    String column = "";

    @Widget(title = "Values from lowest to highest", description = """
            One value on each line. The list starts with the column's values in alphabetical order: move the lines into \
            the right one. If the column has a value that is not listed, it is not tested, and a warning names the value.""")
    @TextAreaWidget(rows = 6)
    @ValueReference(ValuesField.class)
    @ValueProvider(ValuesOfColumn.class)
    String values = "";

    /** The column's name; blank while none is chosen. */
    public String column() {
        return column;
    }

    /** The values, from lowest to highest. */
    public List<String> values() {
        return lines(values);
    }

    private static List<String> lines(String text) {
        return text.lines().filter(line -> !line.isBlank()).toList();
    }

    static final class Text implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return ColumnProfiles.columns(input.getInPortSpecs(), 0)
                    .filter(column -> CellType.of(column) == CellType.TEXT)
                    .toList();
        }
    }

    /** Lists the values of a newly chosen column, and keeps a list that is of this column already. */
    static final class ValuesOfColumn implements StateProvider<String> {
        private Supplier<String> column = () -> "";
        private Supplier<String> values = () -> "";
        private Supplier<Boolean> readsText = () -> false;

        @Override
        public void init(StateProvider.StateProviderInitializer initializer) {
            column = initializer.computeFromValueSupplier(ColumnField.class);
            values = initializer.getValueSupplier(ValuesField.class);
            readsText = initializer.getValueSupplier(SampleParameters.ReadText.class);
        }

        @Override
        public String computeState(NodeParametersInput input) {
            PortObjectSpec[] specs = input.getInPortSpecs();
            List<String> found = NaturalOrder.sorted(IntStream.range(0, specs.length)
                    .boxed()
                    .flatMap(port -> ColumnProfiles.columns(specs, port))
                    .filter(spec -> spec.getName().equals(column.get()))
                    .flatMap(spec -> GroupScan.of(input).groups(spec, readsText.get()).stream())
                    .toList());
            return found.isEmpty() || !Collections.disjoint(found, lines(values.get()))
                    ? values.get()
                    : found.stream().limit(MOST_FILLED_IN).collect(Collectors.joining("\n"));
        }
    }
}
