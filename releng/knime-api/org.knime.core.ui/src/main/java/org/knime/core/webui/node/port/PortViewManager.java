package org.knime.core.webui.node.port;

import java.util.List;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.PageResourceManager;

public final class PortViewManager {

    private PortViewManager() {}

    public static native PortViewManager getInstance();

    public native PageResourceManager<NodePortWrapper> getPageResourceManager();

    // Not native, as the nodes' bundle calls it when it starts, and that is tested without a KNIME too.
    public static void registerPortViews(
            Class<?> type, List<PortViewDescriptor> views, List<Integer> configured, List<Integer> executed) {}

    public record PortViewDescriptor(String label, Object factory) {}
}
