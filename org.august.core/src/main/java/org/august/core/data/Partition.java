package org.august.core.data;

import java.util.List;
import org.august.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The result of a {@link TablePass}: the values of each group, and the comparisons to make among the groups.
 *
 * @param groups the values of each group
 * @param pairings the comparisons; at least one
 * @param warnings what the user should know of the input as a whole
 * @param shortage why nothing can be compared, as with an empty table or a single group; null if something can. Groups
 *     that are lacking are then empty ones, so that each test that was asked for can still be named.
 */
public record Partition<G>(
        List<G> groups,
        List<Pairing> pairings,
        List<String> warnings,
        @Nullable String shortage) {

    /** Throws an {@link InvalidInputException} if there is a shortage. */
    public void requireComparable() {
        if (shortage != null) {
            throw new InvalidInputException(shortage);
        }
    }
}
