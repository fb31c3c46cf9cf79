package org.knime.core.data;

public final class DataType {

    private DataType() {}

    public native Class<? extends DataCell> getCellClass();

    public static native DataCell getMissingCell();

    public native boolean isCompatible(Class<? extends DataValue> type);

    public static native DataType getType(Class<? extends DataCell> type);
}
