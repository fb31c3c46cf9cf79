package org.august.knime.samples;

import java.util.Optional;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/**
 * Stores a column that may be left unchosen, so that a flow variable can name it. KNIME's own way stores an unchosen
 * column with a flag "not present", which makes it ignore the variable. Here the flag is always set, and no name stands
 * for no column. Settings that were saved KNIME's way load as they did.
 */
public abstract class OptionalColumn implements NodeParametersPersistor<Optional<String>> {
    private final String key;

    private OptionalColumn(String key) {
        this.key = key;
    }

    private String flag() {
        return key + "_is_present";
    }

    @Override
    public Optional<String> load(NodeSettingsRO settings) throws InvalidSettingsException {
        return settings.containsKey(key) && settings.getBoolean(flag(), true)
                ? Optional.ofNullable(settings.getString(key)).filter(name -> !name.isEmpty())
                : Optional.empty();
    }

    @Override
    public void save(Optional<String> column, NodeSettingsWO settings) {
        settings.addString(key, column.orElse(null));
        settings.addBoolean(flag(), true);
    }

    @Override
    public String[][] getConfigPaths() {
        return new String[][] {{key}};
    }

    static final class Count extends OptionalColumn {
        Count() {
            super("countColumn");
        }
    }

    static final class SecondCount extends OptionalColumn {
        SecondCount() {
            super("secondCountColumn");
        }
    }

    /** The column that says which rows belong together. */
    public static final class Unit extends OptionalColumn {
        Unit() {
            super("unitColumn");
        }
    }

    /** The column of survey weights. */
    public static final class Weight extends OptionalColumn {
        Weight() {
            super("weightColumn");
        }
    }

    /** The column of segments. */
    public static final class Segment extends OptionalColumn {
        Segment() {
            super("segmentColumn");
        }
    }
}
