package org.knime.core.webui.node.dialog.defaultdialog;

import java.util.Map;
import java.util.Set;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.kai.KaiNodeInterface;
import org.knime.node.parameters.NodeParameters;

public final class DefaultKaiNodeInterface implements KaiNodeInterface {

    public DefaultKaiNodeInterface(Map<SettingsType, Class<? extends NodeParameters>> parameters) {}

    @Override
    public native Set<SettingsType> getSettingsTypes();
}
