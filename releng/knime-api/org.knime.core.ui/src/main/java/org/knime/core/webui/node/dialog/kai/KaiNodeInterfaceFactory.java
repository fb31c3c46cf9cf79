package org.knime.core.webui.node.dialog.kai;

public interface KaiNodeInterfaceFactory {

    KaiNodeInterface createKaiNodeInterface();
}
