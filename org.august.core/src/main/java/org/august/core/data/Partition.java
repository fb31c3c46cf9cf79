package org.august.core.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one segment: the values of each group, and the comparisons to make among the groups.
 *
 * @param groups the values of each group
 * @param pairings the comparisons; at least one
 * @param shortage why nothing can be compared, as with an empty table or a single group; null if something can. Groups
 *     that are lacking are then empty ones, so that each test that was asked for can still be named.
 */
public record Partition<G>(
        List<G> groups, List<Pairing> pairings, @Nullable String shortage) {

    Partition<G> withShortage(String reason) {
        return new Partition<>(groups, pairings, reason);
    }

    Partition<G> inSegment(Pairing.SegmentName segment) {
        return new Partition<>(
                groups, pairings.stream().map(pairing -> pairing.in(segment)).toList(), shortage);
    }
}
