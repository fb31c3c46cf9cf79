package org.knime.core.data;

public abstract class DataCell implements DataValue {

    protected DataCell() {}

    public native boolean isMissing();

    public final native DataType getType();

    protected native boolean equalsDataCell(DataCell cell);
}
