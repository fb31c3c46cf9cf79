package org.knime.core.data.container.filter;

public final class TableFilter {

    private TableFilter() {}

    public static native TableFilter materializeCols(int... values);

    public static final class Builder {

        public Builder(TableFilter filter) {}

        public native TableFilter build();

        public native Builder withFromRowIndex(long value);
    }
}
