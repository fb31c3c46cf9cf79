package org.august.knime.samples;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/**
 * What a column filter remembers. While it includes "Any unknown column", which is the default, KNIME neither reports
 * nor shows a listed column that has gone from the input. The list is not in KNIME's API either, so it is taken from the
 * filter's saved form, which KNIME keeps stable for the sake of old workflows.
 */
final class ColumnFilters {
    private static final String FILTER = "filter";
    private static final String BY_NAME = "manualFilter";
    private static final String LIST = "manuallySelected";

    /** KNIME saves and loads whole parameter classes only. */
    static final class Holder implements NodeParameters {
        ColumnFilter filter = new ColumnFilter();
    }

    private ColumnFilters() {}

    /** The columns that the filter picks from the input. */
    static List<String> selected(ColumnFilter filter, PortObjectSpec[] specs) {
        return List.of(filter.filter(ColumnProfiles.allColumns(specs)));
    }

    /** The columns that the filter includes by name, whether or not the input has them. */
    static List<String> listed(ColumnFilter filter) {
        return byName(saved(filter))
                .map(names -> List.of(names.getStringArray(LIST, new String[0])))
                .orElse(List.of());
    }

    /** Whether the filter takes columns that it has no list of, as it does until its dialog is first applied. */
    static boolean isBlank(ColumnFilter filter) {
        return takesUnknown(filter) && listed(filter).isEmpty();
    }

    /** The columns that the user chose by name: those of a filter that takes no others. */
    static List<String> named(ColumnFilter filter) {
        return takesUnknown(filter) ? List.of() : listed(filter);
    }

    /** Lists today's columns in a filter that has no list, or whose list has columns that the user cannot see or remove. */
    static ColumnFilter withRenewedList(ColumnFilter filter, PortObjectSpec[] specs) {
        List<String> selected = selected(filter, specs);
        boolean outdated = takesUnknown(filter) && !new HashSet<>(selected).containsAll(listed(filter));
        boolean inputKnown = Arrays.stream(specs).allMatch(DataTableSpec.class::isInstance);
        if (!inputKnown || !(isBlank(filter) || outdated)) {
            return filter;
        }
        NodeSettings settings = saved(filter);
        byName(settings).orElseThrow().addStringArray(LIST, selected.toArray(String[]::new));
        try {
            return NodeParametersUtil.loadSettings(settings, Holder.class).filter;
        } catch (InvalidSettingsException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean takesUnknown(ColumnFilter filter) {
        return byName(saved(filter))
                .map(names -> names.getBoolean("includeUnknownColumns", false))
                .orElse(false);
    }

    private static NodeSettings saved(ColumnFilter filter) {
        Holder holder = new Holder();
        holder.filter = filter;
        NodeSettings settings = new NodeSettings(FILTER);
        NodeParametersUtil.saveSettings(Holder.class, holder, settings);
        return settings;
    }

    /** The part that chooses by name, unless the filter is set to choose by pattern or by type. */
    private static Optional<NodeSettings> byName(NodeSettings saved) {
        try {
            NodeSettings filter = saved.getNodeSettings(FILTER);
            return filter.getString("mode").equals("MANUAL")
                    ? Optional.of(filter.getNodeSettings(BY_NAME))
                    : Optional.empty();
        } catch (InvalidSettingsException e) {
            throw new IllegalStateException(e);
        }
    }
}
