package org.knime.core.data;

import java.util.Map;

public final class DataColumnProperties {

    public DataColumnProperties(Map<String, String> map) {}

    public native String getProperty(String key);
}
