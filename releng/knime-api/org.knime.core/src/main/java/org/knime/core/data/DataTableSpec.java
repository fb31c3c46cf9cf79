package org.knime.core.data;

import java.util.stream.Stream;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;

public final class DataTableSpec implements PortObjectSpec {

    public DataTableSpec(DataColumnSpec... specs) {}

    public native boolean equalStructure(DataTableSpec spec);

    public native int findColumnIndex(String name);

    public final native String[] getColumnNames();

    public native DataColumnSpec getColumnSpec(String name);

    @Override
    public native JComponent[] getViews();

    public native Stream<DataColumnSpec> stream();
}
