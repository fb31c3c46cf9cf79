package org.august.knime.samples;

import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;

/** What the nodes can make of a column's cells. */
enum CellType {
    BOOLEAN,
    WHOLE_NUMBER,
    NUMBER,
    TEXT,
    OTHER;

    /** The order of the checks matters: in KNIME a boolean is also a whole number, and that is also a number. */
    static CellType of(DataColumnSpec column) {
        DataType type = column.getType();
        if (type.isCompatible(BooleanValue.class)) {
            return BOOLEAN;
        }
        if (type.isCompatible(DoubleValue.class)) {
            return type.isCompatible(LongValue.class) ? WHOLE_NUMBER : NUMBER;
        }
        return type.isCompatible(StringValue.class) ? TEXT : OTHER;
    }

    boolean isNumber() {
        return this == WHOLE_NUMBER || this == NUMBER;
    }

    /** The group that a value stands for. It is a copy: a table's cursor may reuse the value for the next row. */
    Object group(DataValue value) {
        return switch (this) {
            case BOOLEAN -> ((BooleanValue) value).getBooleanValue();
            case WHOLE_NUMBER -> ((LongValue) value).getLongValue();
            // Adding zero turns -0.0 into 0.0, which would else be a group of its own.
            case NUMBER -> ((DoubleValue) value).getDoubleValue() + 0.0;
            case TEXT -> ((StringValue) value).getStringValue();
            case OTHER -> value.toString();
        };
    }
}
