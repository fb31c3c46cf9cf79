package org.august.core.text;

import org.jspecify.annotations.Nullable;

/**
 * What a front end knows about the spelling of a column, beyond what its own cells show.
 *
 * @param decimalMark null to take that of the first cell that can be read only one way
 * @param chosenOrder the order of dates that the user has given, which every cell must follow
 * @param usualOrder the order that the table's other columns prove, for a column that proves none
 * @param ranksLimits whether the analysis needs only ranks, and so can use a value such as {@code <0.5}
 */
public record Conventions(
        @Nullable DecimalMark decimalMark,
        @Nullable DateOrder chosenOrder,
        @Nullable DateOrder usualOrder,
        boolean ranksLimits) {}
