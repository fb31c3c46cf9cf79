package org.august.knime.samples;

import java.util.List;
import java.util.function.Supplier;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;

/** The columns that a dialog's fields offer. */
public final class ColumnChoices {
    private ColumnChoices() {}

    /** Every column, so that one that cannot be tested can be excluded and need not be warned of. */
    public static final class All implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return ColumnProfiles.allColumns(input.getInPortSpecs());
        }
    }

    /** The columns of one table that hold numbers, or text that may be read as numbers. */
    abstract static class Numeric implements ColumnChoicesProvider {
        private Supplier<Boolean> readsText = () -> false;

        abstract int port(int ports);

        @Override
        public void init(StateProvider.StateProviderInitializer initializer) {
            initializer.computeBeforeOpenDialog();
            readsText = initializer.computeFromValueSupplier(SampleParameters.ReadText.class);
        }

        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            PortObjectSpec[] specs = input.getInPortSpecs();
            return ColumnProfiles.columns(specs, port(specs.length))
                    .filter(column -> ColumnProfiles.of(column, readsText.get()).mayHoldNumbers())
                    .toList();
        }
    }

    /** The numeric columns of the table that holds sample X: the first. */
    public static final class NumericOfX extends Numeric {
        @Override
        int port(int ports) {
            return 0;
        }
    }

    /** The numeric columns of the table that holds sample Y: the last. */
    public static final class NumericOfY extends Numeric {
        @Override
        int port(int ports) {
            return ports - 1;
        }
    }

    /** The columns of any kind that can be tested, in the table that holds sample X. */
    public static final class TestableOfX implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return testable(input, 0);
        }
    }

    /** The columns of any kind that can be tested, in the table that holds sample Y. */
    public static final class TestableOfY implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return testable(input, input.getInPortSpecs().length - 1);
        }
    }

    private static List<DataColumnSpec> testable(NodeParametersInput input, int port) {
        return ColumnProfiles.columns(input.getInPortSpecs(), port)
                .filter(column -> CellType.of(column) != CellType.OTHER)
                .toList();
    }

    /** Text, whole numbers, booleans, and those doubles that are not known to have many values. */
    static final class Groups implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            GroupScan scan = GroupScan.of(input);
            return testable(input, 0).stream()
                    .filter(column -> !scan.isContinuous(column.getName()))
                    .toList();
        }
    }
}
