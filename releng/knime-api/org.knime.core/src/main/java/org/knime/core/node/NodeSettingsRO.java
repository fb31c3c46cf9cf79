package org.knime.core.node;

public interface NodeSettingsRO {

    boolean getBoolean(String key, boolean fallback);

    String getString(String key) throws InvalidSettingsException;

    String[] getStringArray(String key, String... fallback);

    boolean containsKey(String key);
}
