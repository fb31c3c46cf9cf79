package org.knime.core.node.workflow;

public final class NodeUIInformation {

    private NodeUIInformation() {}

    public static final native Builder builder();

    public static final class Builder {

        private Builder() {}

        public native NodeUIInformation build();

        public native Builder setNodeLocation(int x, int y, int width, int height);
    }
}
