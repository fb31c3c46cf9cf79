package org.august.core.outcome;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How often each of some unordered categories occurs in two samples. Immutable.
 *
 * @since 1.1
 */
public final class CategoryCounts {
    private final List<String> labels;
    private final long[] x;
    private final long[] y;

    /**
     * Keeps copies of the categories' labels and of each sample's count of each.
     *
     * @throws IllegalArgumentException if the lengths differ, a count is negative, or a sample is empty
     */
    public CategoryCounts(List<String> labels, long[] x, long[] y) {
        this.labels = List.copyOf(labels);
        this.x = x.clone();
        this.y = y.clone();
        for (long[] counts : List.of(this.x, this.y)) {
            if (counts.length != labels.size()
                    || Arrays.stream(counts).anyMatch(count -> count < 0)
                    || Arrays.stream(counts).sum() == 0) {
                throw new IllegalArgumentException("Each sample needs a count of 0 or more for each of the "
                        + labels.size() + " categories, and at least one observation.");
            }
        }
    }

    /** Returns the categories. The other methods take a position in this list. */
    public List<String> labels() {
        return labels;
    }

    /** Returns how often a category occurs in X. */
    public long countX(int category) {
        return x[category];
    }

    /** Returns how often a category occurs in Y. */
    public long countY(int category) {
        return y[category];
    }

    /** Returns the sum of the counts of X. */
    public long sizeX() {
        return Arrays.stream(x).sum();
    }

    /** Returns the sum of the counts of Y. */
    public long sizeY() {
        return Arrays.stream(y).sum();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CategoryCounts counts
                && labels.equals(counts.labels)
                && Arrays.equals(x, counts.x)
                && Arrays.equals(y, counts.y);
    }

    @Override
    public int hashCode() {
        return Objects.hash(labels, Arrays.hashCode(x), Arrays.hashCode(y));
    }

    @Override
    public String toString() {
        return labels + ": " + Arrays.toString(x) + " against " + Arrays.toString(y);
    }
}
