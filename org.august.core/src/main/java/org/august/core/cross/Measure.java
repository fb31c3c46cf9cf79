package org.august.core.cross;

import java.util.List;
import java.util.Objects;
import org.august.core.explanation.Side;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be counted in the rows to see what a {@link Term} is about, with each sample's share of it.
 *
 * @since 1.1
 */
public final class Measure {
    private final String description;
    private final double shareX;
    private final double shareY;

    Measure(String description, double shareX, double shareY) {
        this.description = Objects.requireNonNull(description, "description");
        this.shareX = shareX;
        this.shareY = shareY;
    }

    /** Returns what is counted, such as "price is at least 250". */
    public String description() {
        return description;
    }

    /** Returns a sample's observed share, from 0 to 1. */
    public double share(Side side) {
        return Objects.requireNonNull(side, "side") == Side.X ? shareX : shareY;
    }

    /** By how much a sample's share exceeds the other's. */
    double excess(Side side) {
        return share(side) - share(side.other());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Measure measure && parts().equals(measure.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "Measure" + parts();
    }

    private List<Object> parts() {
        return List.of(description, shareX, shareY);
    }
}
