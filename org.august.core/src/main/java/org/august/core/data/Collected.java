package org.august.core.data;

import java.util.List;
import org.august.core.InvalidInputException;

/**
 * The result of a {@link TablePass}.
 *
 * @param partitions one for each segment, in the order of their names; just one if there is no segment column
 * @param warnings what the user should know of the input as a whole
 */
public record Collected<G>(List<Partition<G>> partitions, List<String> warnings) {

    /** Throws an {@link InvalidInputException} if no segment has anything to compare. */
    public void requireComparable() {
        String first = partitions.get(0).shortage();
        if (first != null && partitions.stream().allMatch(partition -> partition.shortage() != null)) {
            throw new InvalidInputException(
                    partitions.size() == 1 ? first : "No segment has two samples to compare. In the first: " + first);
        }
    }
}
