package org.august.knime.node;

import org.august.core.Depth;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.widget.choices.Label;

/** The depths that a dialog offers. The constants' names are stored in workflows. */
public enum DepthChoice {
    @Label("Broad: shifts, shapes and extremes")
    BROAD(Depth.BROAD),
    @Label("The paper's test, at automatic depth")
    AUTOMATIC(Depth.AUTOMATIC),
    @Label("Depths 1 to 4 together")
    ALL(Depth.ALL),
    @Label("Depth 1 (2 regions)")
    DEPTH_1(Depth.of(1)),
    @Label("Depth 2 (4 regions)")
    DEPTH_2(Depth.of(2)),
    @Label("Depth 3 (8 regions)")
    DEPTH_3(Depth.of(3)),
    @Label("Depth 4 (16 regions)")
    DEPTH_4(Depth.of(4)),
    @Label("Depth 5 (32 regions)")
    DEPTH_5(Depth.of(5)),
    @Label("Depth 6 (64 regions)")
    DEPTH_6(Depth.of(6));

    private final Depth depth;

    DepthChoice(Depth depth) {
        this.depth = depth;
    }

    /** For a node that was saved without the setting, which was before there was a broad test. */
    public static final class AutomaticIfAbsent implements DefaultProvider<DepthChoice> {
        @Override
        public DepthChoice getDefault() {
            return AUTOMATIC;
        }
    }

    public Depth depth() {
        return depth;
    }
}
