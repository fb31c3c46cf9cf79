package org.knime.core.node.workflow;

public final class FlowVariable {

    public FlowVariable(String name, double value) {}

    public FlowVariable(String name, String value) {}

    public native double getDoubleValue();

    public native int getIntValue();

    public FlowVariable(String name, int value) {}

    public native String getName();

    public native String getStringValue();
}
