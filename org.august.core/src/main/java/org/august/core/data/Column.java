package org.august.core.data;

import java.util.List;

/**
 * A column that a run reads.
 *
 * @param name its name in its table
 * @param position its position in its table, from 0
 * @param role what the run uses it for
 * @param scale what its cells stand for
 * @param order its labels from lowest to highest if the scale is {@link Scale#ORDERED}, and otherwise none
 */
public record Column(String name, int position, Role role, Scale scale, List<String> order) {

    /** Returns whether the cells are read with {@link Cells#number}, rather than {@link Cells#label}. */
    public boolean isReadAsNumber() {
        return !role.isKey() && !scale.hasLabels();
    }
}
