package org.knime.core.node.extension;

import java.util.Optional;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;

public final class NodeFactoryProvider {

    private NodeFactoryProvider() {}

    public static native NodeFactoryProvider getInstance();

    public native <T extends NodeModel> Optional<NodeFactory<T>> getNodeFactory(String className)
            throws InstantiationException, IllegalAccessException, InvalidNodeFactoryExtensionException;
}
