package org.knime.core.node.workflow;

import org.knime.shared.workflow.def.AnnotationDataDef;

public class AnnotationData {

    public AnnotationData() {}

    public final native void setBgColor(int value);

    public final native void setBorderColor(int value);

    public final native void setBorderSize(int value);

    public final native void setContentType(AnnotationDataDef.ContentTypeEnum type);

    public final native void setDimension(int value1, int value2, int value3, int value4);

    public final native void setText(String text);

    public final native void setAlignment(TextAlignment alignment);

    public enum TextAlignment {
        CENTER
    }
}
