package org.august.core.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Numbers the labels of one tested column, alike in all its samples. Not thread-safe while rows are read. */
public final class Levels {

    /** The code of a label that cannot be numbered. The column is then not tested, but the cell is not missing. */
    private static final int UNLISTED = -1;
    /** One more than a message lists, so that it can tell that there are more. */
    private static final int MOST_UNLISTED_KEPT = 11;
    /** A string, its entry in a hash table and a boxed code, without the characters. */
    private static final int BYTES_PER_LABEL = 120;

    private final boolean fixed;
    private final List<String> labels;
    private final Map<String, Integer> codes = new HashMap<>();
    private final Set<String> unlisted = new LinkedHashSet<>();
    private boolean overflowed;
    private long bytes;

    Levels(Column column) {
        this.fixed = column.scale() == Scale.ORDERED;
        this.labels = new ArrayList<>(column.order());
        labels.forEach(label -> codes.put(label, codes.size()));
    }

    /** Returns the number of a cell's label, or NaN for a missing cell. */
    double code(@Nullable Object cell) {
        if (cell == null) {
            return Double.NaN;
        }
        if (overflowed) {
            return UNLISTED;
        }
        String label = cell.toString();
        Integer code = codes.get(label);
        return code == null ? register(label) : code;
    }

    private int register(String label) {
        if (fixed) {
            if (unlisted.size() < MOST_UNLISTED_KEPT) {
                unlisted.add(label);
            }
            return UNLISTED;
        }
        if (labels.size() == InputLimits.MAX_CATEGORIES) {
            // A column of keys or free text must not fill the memory.
            overflowed = true;
            labels.clear();
            codes.clear();
            bytes = 0;
            return UNLISTED;
        }
        codes.put(label, labels.size());
        labels.add(label);
        bytes += BYTES_PER_LABEL + 2L * label.length();
        return labels.size() - 1;
    }

    /** Returns the labels, each at the index that is its code. */
    public List<String> labels() {
        return List.copyOf(labels);
    }

    /** Returns the first few labels that turned up and are not in the order that the user gave. */
    public List<String> outsideOrder() {
        return List.copyOf(unlisted);
    }

    /** Returns whether there were more than {@link InputLimits#MAX_CATEGORIES} labels. None is then kept. */
    public boolean overflowed() {
        return overflowed;
    }

    long bytesNeeded() {
        return bytes;
    }
}
