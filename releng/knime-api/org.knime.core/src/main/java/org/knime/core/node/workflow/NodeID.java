package org.knime.core.node.workflow;

public class NodeID {

    private NodeID() {}

    public native NodeID createChild(int index);

    public native int getIndex();

    public static final class NodeIDSuffix {

        private NodeIDSuffix() {}
    }
}
