package org.knime.core.node;

import java.util.Optional;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortType;

public abstract class ConfigurableNodeFactory<T extends NodeModel> extends NodeFactory<T> {

    protected ConfigurableNodeFactory() {
        super(false);
    }

    public final native ModifiableNodeCreationConfiguration createNodeCreationConfig();

    @Override
    protected abstract NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration);

    @Override
    protected native NodeDialogPane createNodeDialogPane();

    @Override
    protected abstract T createNodeModel(NodeCreationConfiguration configuration);

    @Override
    public native T createNodeModel();

    protected abstract Optional<PortsConfigurationBuilder> createPortsConfigBuilder();

    protected static final class PortsConfigurationBuilder {

        public PortsConfigurationBuilder() {}

        public native void addFixedInputPortGroup(String name, PortType... types);

        public native void addFixedOutputPortGroup(String name, PortType... types);

        public native void addOptionalInputPortGroup(String name, PortType... types);
    }
}
