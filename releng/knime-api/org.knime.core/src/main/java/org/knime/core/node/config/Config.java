package org.knime.core.node.config;

import org.knime.core.data.DataType;
import org.knime.core.node.config.base.ConfigBase;

public abstract class Config extends ConfigBase implements ConfigRO, ConfigWO {

    protected Config() {}

    @Override
    public native void addDataType(String key, DataType type);
}
