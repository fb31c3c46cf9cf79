package org.knime.core.node.workflow;

import java.net.URL;

public class NativeNodeContainer extends SingleNodeContainer {

    private NativeNodeContainer() {}

    public native URL getIcon();

    public native String getName();

    public native int getNrOutPorts();

    public native NodeOutPort getOutPort(int index);
}
