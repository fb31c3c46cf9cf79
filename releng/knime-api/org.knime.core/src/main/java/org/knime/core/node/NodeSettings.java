package org.knime.core.node;

import java.io.IOException;
import java.io.InputStream;
import org.knime.core.node.config.Config;

public final class NodeSettings extends Config implements NodeSettingsRO, NodeSettingsWO {

    public NodeSettings(String text) {}

    @Override
    public native NodeSettingsWO addNodeSettings(String text);

    public static native NodeSettingsRO loadFromXML(InputStream stream) throws IOException;

    @Override
    public native boolean getBoolean(String text, boolean flag);

    @Override
    public native String getString(String text) throws InvalidSettingsException;

    @Override
    public native String[] getStringArray(String text, String... texts);

    public native NodeSettings getNodeSettings(String text) throws InvalidSettingsException;

    @Override
    public native boolean containsKey(String key);
}
