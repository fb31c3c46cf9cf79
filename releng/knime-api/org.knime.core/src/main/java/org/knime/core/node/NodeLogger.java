package org.knime.core.node;

import java.io.Writer;

public final class NodeLogger {

    private NodeLogger() {}

    public static native void addWriter(Writer writer, LEVEL lowest, LEVEL highest);

    public static native void removeWriter(Writer writer);

    public enum LEVEL {
        DEBUG,
        FATAL
    }

    public native void debug(Object message, Throwable cause);

    public static native NodeLogger getLogger(Class<?> type);
}
