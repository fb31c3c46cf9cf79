package org.knime.core.data;

import java.util.Collection;

public final class DataTypeRegistry {

    private DataTypeRegistry() {}

    public static native DataTypeRegistry getInstance();

    public native Collection<DataType> availableDataTypes();
}
