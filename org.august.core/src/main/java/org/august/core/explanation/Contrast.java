package org.august.core.explanation;

import java.util.List;
import java.util.Objects;
import org.august.core.format.Numbers;

/**
 * The regions that a symmetry shades, with each sample's count in them. For what a finding quotes, see
 * {@link Highlight}.
 *
 * @param symmetry the index of the symmetry that points to these values
 * @param kind what the shares allow one to say
 * @param where the values in words, such as "below 16" or "in the range 3 to 22"
 * @param count how many values of the other sample lie there
 * @param size the size of the other sample
 * @param referenceCount how many values of the reference sample lie there
 * @param referenceSize the size of the reference sample
 * @param small whether the samples' shares are close here, in all the other regions, and at the ends
 */
public record Contrast(
        int symmetry,
        Kind kind,
        String where,
        long count,
        long size,
        long referenceCount,
        long referenceSize,
        boolean small) {

    /** Refuses null. */
    public Contrast {
        Objects.requireNonNull(kind, "kind");
        Objects.requireNonNull(where, "where");
    }

    /** Where the other sample is in excess. */
    public enum Kind {
        /** Below every value of the reference sample. */
        ALL_LOWER,
        /** Above every value of the reference sample. */
        ALL_HIGHER,
        /** At low values, and at no border between regions does it lean the other way by much. */
        LOWER,
        /** At high values, and at no border between regions does it lean the other way by much. */
        HIGHER,
        /** Around the reference sample's median. */
        MIDDLE,
        /** At both ends. */
        ENDS,
        /** At the two ends together, though not at each. */
        OUTSIDE,
        /** At both ends, and around the reference sample's median too. */
        ENDS_AND_MIDDLE,
        /** On both sides of the reference sample's median, short of the ends. */
        SHOULDERS,
        /** Somewhere that none of the other kinds describes. */
        SHAPE,
        /** In too many ranges to list, of which the contrast holds the clearest. */
        DETAIL,
        /** Nowhere that the symmetry points to. */
        NONE
    }

    /** The other sample's share and the reference sample's, as percentages. */
    public List<String> percents() {
        return Numbers.percents(count, size, referenceCount, referenceSize);
    }

    /** The observed shares, as in "65% of made lies below 16, against 48% of miss". */
    public String evidence(String other, String reference) {
        List<String> percents = percents();
        return percents.get(0) + " of " + other + " lies " + where + ", against " + percents.get(1) + " of "
                + reference;
    }

    /** The other sample's share less the reference sample's. */
    public double excess() {
        return (double) count / size - (double) referenceCount / referenceSize;
    }
}
