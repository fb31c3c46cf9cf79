package org.knime.core.data;

import java.util.stream.Stream;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;

public final class DataTableSpec implements PortObjectSpec {

    public DataTableSpec(DataColumnSpec... specs) {}

    public native boolean equalStructure(DataTableSpec spec);

    public native int findColumnIndex(String text);

    public final native String[] getColumnNames();

    public native DataColumnSpec getColumnSpec(String text);

    @Override
    public native JComponent[] getViews();

    public native Stream<DataColumnSpec> stream();
}
