package org.august.core.text;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A cell that gives only a bound on its value, such as {@code <0.5} or {@code >=100}.
 *
 * @param below whether the value lies below the bound, rather than above it
 * @param inclusive whether it may also equal the bound
 * @param bound the bound's text; empty where the cell only names it, as in {@code <LOD}
 */
record Limit(boolean below, boolean inclusive, String bound) {
    private static final String BELOW = "<\u2264\uff1c";
    private static final String ABOVE = ">\u2265\uff1e";

    /** Laboratories' abbreviations for the limits of detection and of quantification. */
    private static final Set<String> NAMED_BOUNDS = Set.of("lod", "loq", "lloq", "uloq", "dl", "mdl", "rl", "lor");

    private static final Set<String> BELOW_NAMED_BOUND = Set.of("bdl", "blq", "bql", "bloq", "blod");

    /** The limit in a cell that is not empty; null if it holds none. */
    static @Nullable Limit of(String cell) {
        char sign = cell.charAt(0);
        boolean below = BELOW.indexOf(sign) >= 0;
        if (!below && ABOVE.indexOf(sign) < 0) {
            boolean named = (sign == 'b' || sign == 'B') && BELOW_NAMED_BOUND.contains(cell.toLowerCase(Locale.ROOT));
            return named ? new Limit(true, false, "") : null;
        }
        boolean orEqual = cell.startsWith("=", 1);
        String bound = cell.substring(orEqual ? 2 : 1).strip();
        if (NAMED_BOUNDS.contains(bound.toLowerCase(Locale.ROOT))) {
            return new Limit(below, false, "");
        }
        return Amount.of(bound).isNumber()
                ? new Limit(below, orEqual || sign == '\u2264' || sign == '\u2265', bound)
                : null;
    }
}
