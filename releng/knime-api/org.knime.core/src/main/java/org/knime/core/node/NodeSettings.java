package org.knime.core.node;

import java.io.IOException;
import java.io.InputStream;
import org.knime.core.node.config.Config;

public final class NodeSettings extends Config implements NodeSettingsRO, NodeSettingsWO {

    public NodeSettings(String key) {}

    @Override
    public native NodeSettingsWO addNodeSettings(String key);

    public static native NodeSettingsRO loadFromXML(InputStream stream) throws IOException;

    @Override
    public native boolean getBoolean(String key, boolean fallback);

    @Override
    public native String getString(String key) throws InvalidSettingsException;

    @Override
    public native String[] getStringArray(String key, String... fallback);

    public native NodeSettings getNodeSettings(String key) throws InvalidSettingsException;

    @Override
    public native boolean containsKey(String key);
}
