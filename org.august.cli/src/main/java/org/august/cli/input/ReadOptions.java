package org.august.cli.input;

import java.nio.charset.Charset;
import java.util.List;
import org.august.core.text.DateOrder;
import org.august.core.text.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file. Whatever is null is detected.
 *
 * @param headerLine the line of the column names, counted from 1, or {@link #NO_HEADER}
 * @param missing spellings of a missing value, beside the usual ones
 * @param sheet the name or number of a workbook's sheet
 */
public record ReadOptions(
        @Nullable Charset encoding,
        @Nullable Character delimiter,
        @Nullable DecimalMark decimalMark,
        @Nullable Integer headerLine,
        List<String> missing,
        @Nullable DateOrder dateOrder,
        @Nullable String sheet) {
    public static final int NO_HEADER = 0;
}
