package org.knime.core.node.config.base;

public interface ConfigBaseWO {

    void addBoolean(String key, boolean value);

    void addInt(String key, int value);

    void addIntArray(String key, int... values);

    void addString(String key, String value);

    void addStringArray(String key, String... values);
}
