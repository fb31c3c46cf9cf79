package org.august.knime.node;

import org.knime.node.parameters.migration.DefaultProvider;

/** For a switch that is on in new nodes: a node that was saved before the switch existed goes on as it did. */
public final class OffIfAbsent implements DefaultProvider<Boolean> {
    @Override
    public Boolean getDefault() {
        return false;
    }
}
