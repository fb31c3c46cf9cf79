package org.august.core.analysis;

/**
 * The names of a column's values beyond its limits of measurement, which are read as the two infinities.
 *
 * @param below the name of minus infinity, such as "&lt;0.5"; empty for none
 * @param above the name of infinity; empty for none
 */
record ValueLimits(String below, String above) {

    static final ValueLimits NONE = new ValueLimits("", "");

    /** Fills in what this lacks from another sample's limits. */
    ValueLimits or(ValueLimits other) {
        return new ValueLimits(below.isEmpty() ? other.below : below, above.isEmpty() ? other.above : above);
    }
}
