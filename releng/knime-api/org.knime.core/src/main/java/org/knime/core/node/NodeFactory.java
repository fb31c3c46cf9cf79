package org.knime.core.node;

import java.io.IOException;
import org.knime.core.node.context.NodeCreationConfiguration;

public abstract class NodeFactory<T extends NodeModel> {

    protected NodeFactory(boolean lazyInitialization) {}

    protected native NodeDescription createNodeDescription() throws IOException;

    protected abstract NodeDialogPane createNodeDialogPane();

    protected native NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration);

    protected native T createNodeModel(NodeCreationConfiguration configuration);

    public abstract T createNodeModel();

    public abstract NodeView<T> createNodeView(int index, T model);

    protected abstract int getNrNodeViews();

    protected abstract boolean hasDialog();

    public native void init();

    public enum NodeType {
        Manipulator,
        Visualizer
    }

    public final native String[] getKeywords();
}
