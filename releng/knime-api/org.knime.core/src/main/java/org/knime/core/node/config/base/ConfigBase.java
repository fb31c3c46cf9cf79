package org.knime.core.node.config.base;

import java.io.IOException;
import java.io.OutputStream;

public abstract class ConfigBase implements ConfigBaseWO {

    protected ConfigBase() {}

    @Override
    public native void addBoolean(String key, boolean value);

    @Override
    public native void addInt(String key, int value);

    @Override
    public native void addIntArray(String key, int... values);

    @Override
    public native void addString(String key, String value);

    @Override
    public native void addStringArray(String key, String... values);

    public final native void saveToXML(OutputStream stream) throws IOException;
}
