package org.knime.core.data;

import org.knime.core.data.property.ValueFormatHandler;

public final class DataColumnSpecCreator {

    public DataColumnSpecCreator(String name, DataType type) {}

    public native DataColumnSpec createSpec();

    public native void setProperties(DataColumnProperties properties);

    public native void setValueFormatHandler(ValueFormatHandler handler);
}
