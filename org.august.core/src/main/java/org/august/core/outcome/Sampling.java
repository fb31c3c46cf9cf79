package org.august.core.outcome;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a test's rows were sampled: independently, or in units such as users or pairs, or with survey weights.
 *
 * <p>An effective size is the number of independent, unweighted rows whose shares would be as precise as the sample's.
 * The gap's interval rests on it, as does any claim that a share is over twice another.
 *
 * @since 1.1
 */
public final class Sampling {
    /** Independent rows of equal weight, whose effective sizes are their sizes. */
    public static final Sampling INDEPENDENT = new Sampling("", false, 0, 0, null);

    private final String description;
    private final boolean weighted;
    private final double effectiveX;
    private final double effectiveY;
    private final @Nullable PairChanges pairChanges;

    private Sampling(
            String description,
            boolean weighted,
            double effectiveX,
            double effectiveY,
            @Nullable PairChanges pairChanges) {
        this.description = Objects.requireNonNull(description, "description");
        this.weighted = weighted;
        this.effectiveX = effectiveX;
        this.effectiveY = effectiveY;
        this.pairChanges = pairChanges;
    }

    /**
     * Returns a design with units, weights or both.
     *
     * @param description a sentence for the user, such as "30 users, 14 against 16."
     * @param weighted whether the samples' counts are weights, scaled to whole numbers, and so mean nothing by themselves
     * @throws IllegalArgumentException unless both effective sizes are positive and finite
     */
    public static Sampling of(String description, boolean weighted, double effectiveX, double effectiveY) {
        if (!(Math.min(effectiveX, effectiveY) > 0 && Double.isFinite(effectiveX + effectiveY))) {
            throw new IllegalArgumentException(
                    "Effective sizes must be positive and finite, but got " + effectiveX + " and " + effectiveY + ".");
        }
        return new Sampling(description, weighted, effectiveX, effectiveY, null);
    }

    /** Returns this design for units that are pairs, and that changed in the given way. */
    public Sampling withPairChanges(PairChanges changes) {
        return new Sampling(description, weighted, effectiveX, effectiveY, Objects.requireNonNull(changes, "changes"));
    }

    /** Returns how many pairs rose and fell; empty unless the units are unweighted pairs of ordered values. */
    public Optional<PairChanges> pairChanges() {
        return Optional.ofNullable(pairChanges);
    }

    /** Returns what was found of the design, for the user; empty for independent rows. */
    public String description() {
        return description;
    }

    /** Returns whether shares are weighted. There are then no counts to show. */
    public boolean isWeighted() {
        return weighted;
    }

    /** Returns whether the rows are independent and of equal weight. */
    public boolean isIndependent() {
        return effectiveX == 0;
    }

    /** Returns the effective size of X, which for independent rows is the given size. */
    public double effectiveSizeX(long size) {
        return isIndependent() ? (double) size : effectiveX;
    }

    /** Returns the effective size of Y, which for independent rows is the given size. */
    public double effectiveSizeY(long size) {
        return isIndependent() ? (double) size : effectiveY;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sampling sampling && parts().equals(sampling.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "Sampling" + parts();
    }

    private List<Object> parts() {
        return List.of(description, weighted, effectiveX, effectiveY, pairChanges());
    }
}
