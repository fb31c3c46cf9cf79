package org.knime.core.node.workflow;

public abstract class Annotation {

    protected Annotation() {}

    public native void copyFrom(AnnotationData data, boolean includeBounds);
}
