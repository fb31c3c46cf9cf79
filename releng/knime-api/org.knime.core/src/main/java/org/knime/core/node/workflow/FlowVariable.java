package org.knime.core.node.workflow;

public final class FlowVariable {

    public FlowVariable(String text, double value) {}

    public FlowVariable(String text1, String text2) {}

    public native double getDoubleValue();

    public native int getIntValue();

    public FlowVariable(String text, int value) {}

    public native String getName();

    public native String getStringValue();
}
