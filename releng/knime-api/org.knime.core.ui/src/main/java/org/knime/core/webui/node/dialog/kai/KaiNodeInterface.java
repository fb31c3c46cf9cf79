package org.knime.core.webui.node.dialog.kai;

import java.util.Set;
import org.knime.core.webui.node.dialog.SettingsType;

public interface KaiNodeInterface {

    Set<SettingsType> getSettingsTypes();
}
