package org.august.knime.node;

import java.util.Map;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.property.ValueFormatHandler;
import org.knime.core.data.property.ValueFormatModelNumber;
import org.knime.core.data.renderer.DataValueRenderer;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.util.valueformat.NumberFormatter;

/**
 * Asks KNIME's tables to show a column's cells in a way that does not mislead. The formatters are KNIME's own, so that a
 * table that is written to a file opens without AUGUST.
 */
final class ColumnFormats {
    /** Enough for every digit of the smallest double. */
    private static final int ALL_DECIMALS = 340;

    private ColumnFormats() {}

    /**
     * KNIME would round to three decimals and show a small p-value as 0. Its classic table heeds the preferred renderer,
     * and its modern one only a formatter.
     */
    static void showInFullPrecision(DataColumnSpecCreator column) {
        column.setProperties(
                new DataColumnProperties(Map.of(DataValueRenderer.PROPERTY_PREFERRED_RENDERER, "Full Precision")));
        try {
            NumberFormatter digits =
                    NumberFormatter.builder().setMaximumDecimals(ALL_DECIMALS).build();
            column.setValueFormatHandler(new ValueFormatHandler(new ValueFormatModelNumber(digits)));
        } catch (InvalidSettingsException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * A column cannot ask for a width, so KNIME cuts a sentence off after a word or two. With the formatter of the String
     * Format Manager node, the cut is marked and pointing at the cell shows the whole sentence. That formatter is not in
     * KNIME's API, so it is loaded from its saved form.
     */
    static void showWholeTextOnHover(DataColumnSpecCreator column) {
        NodeSettings saved = new NodeSettings("format");
        saved.addString("format_model_class", "org.knime.base.node.viz.format.string.StringFormatter");
        saved.addString("format_model_provider", "org.knime.base");
        NodeSettingsWO format = saved.addNodeSettings("format_model");
        format.addInt("keepFirstChars", Integer.MAX_VALUE);
        format.addInt("keepLastChars", 0);
        format.addString("emptyStringReplacement", null);
        Stream.of(
                        "wrapLines",
                        "breakWords",
                        "replaceNonPrintableCharacters",
                        "replaceNewlineAndCarriageReturn",
                        "linkHrefAndEmail")
                .forEach(option -> format.addBoolean(option, false));
        try {
            column.setValueFormatHandler(ValueFormatHandler.load(saved));
        } catch (InvalidSettingsException withoutBaseNodes) {
            NodeLogger.getLogger(ColumnFormats.class).debug("Sentences are shown as plain cells.", withoutBaseNodes);
        }
    }
}
