package org.knime.core.node;

public interface NodeSettingsRO {

    boolean getBoolean(String text, boolean flag);

    String getString(String text) throws InvalidSettingsException;

    String[] getStringArray(String text, String... texts);

    boolean containsKey(String key);
}
