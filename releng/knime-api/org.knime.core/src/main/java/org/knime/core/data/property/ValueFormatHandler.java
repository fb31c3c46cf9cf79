package org.knime.core.data.property;

import org.knime.core.data.DataValue;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.config.ConfigRO;

public final class ValueFormatHandler {

    public ValueFormatHandler(ValueFormatModel model) {}

    public native String getPlaintext(DataValue value);

    public static native ValueFormatHandler load(ConfigRO config) throws InvalidSettingsException;

    public native String get(DataValue value);
}
