package org.knime.core.node.workflow;

import org.knime.shared.workflow.def.AnnotationDataDef;

public class AnnotationData {

    public AnnotationData() {}

    public final native void setBgColor(int value);

    public final native void setBorderColor(int value);

    public final native void setBorderSize(int value);

    public final native void setContentType(AnnotationDataDef.ContentTypeEnum type);

    public final native void setDimension(int x, int y, int width, int height);

    public final native void setText(String text);

    public final native void setAlignment(TextAlignment alignment);

    public enum TextAlignment {
        CENTER
    }
}
