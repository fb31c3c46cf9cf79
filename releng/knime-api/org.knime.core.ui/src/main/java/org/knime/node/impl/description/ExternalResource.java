package org.knime.node.impl.description;

public final class ExternalResource {

    public ExternalResource(String address, String description) {}
}
