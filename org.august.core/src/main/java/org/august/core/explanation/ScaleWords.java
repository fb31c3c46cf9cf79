package org.august.core.explanation;

import java.util.ArrayList;
import java.util.List;
import org.august.core.outcome.ValueScale;

/**
 * The words in which a finding speaks of values on a scale: a date is earlier, a duration shorter and a number lower.
 *
 * @param scale what the values stand for
 */
record ScaleWords(ValueScale scale) {

    /** Such as "lower", "earlier" or "longer". */
    String comparative(boolean high) {
        return choose(high, "lower", "higher", "earlier", "later", "shorter", "longer");
    }

    /** Such as "low", "early" or "long". */
    String adjective(boolean high) {
        return choose(high, "low", "high", "early", "late", "short", "long");
    }

    /** Whether the scale is one of two levels, such as false and true, for which "higher" says little. */
    boolean isYesOrNo() {
        return scale.levels().size() == 2;
    }

    /** One value. A level is quoted, unless it is true or false. */
    String value(double value) {
        String name = scale.name(value);
        if (scale.type() == ValueScale.Type.LEVEL) {
            return name.equals("true") || name.equals("false") ? name : '"' + name + '"';
        }
        return scale.type() == ValueScale.Type.NUMBER && Double.isFinite(value) ? Decimals.name(value) : name;
    }

    /** Whether the values follow "is" in a sentence, and not "lies". */
    boolean followsIs(Highlight values) {
        return values.isOneValue() || scale.type() == ValueScale.Type.LEVEL;
    }

    /** Such as "-999", "in the range 3 to 8", "before 2024-03-01" or "below 2 or above 9". */
    String where(Highlight values) {
        Range range = values.range();
        if (values.isOneValue()) {
            return value(range.lower());
        }
        boolean levels = scale.type() == ValueScale.Type.LEVEL;
        if (!values.isOutside()) {
            return levels
                    ? "from " + value(range.lower()) + " to " + value(range.upper())
                    : "in the range " + scale.name(range.lower()) + " to " + scale.name(range.upper());
        }
        List<String> ends = new ArrayList<>();
        if (values.hasLowEnd()) {
            ends.add(levels ? levelsFrom(range.lower() - 1, false) : beyond(range.lower(), false));
        }
        if (values.hasHighEnd()) {
            ends.add(levels ? levelsFrom(range.upper() + 1, true) : beyond(range.upper(), true));
        }
        return String.join(" or ", ends);
    }

    /** One of a sample's regions in as few words as can be, such as "below 16" or "2024-01-01 to 2024-01-25". */
    String region(List<Region> regions, int index) {
        Region region = regions.get(index);
        boolean oneValue = region.lower() == region.upper();
        // Next to the values beyond a limit, a region's rounded bound may lie beyond that limit too, so it goes unsaid.
        boolean afterLimit =
                index > 0 && scale.isBeyondLimit(regions.get(index - 1).upper());
        boolean beforeLimit = index + 1 < regions.size()
                && scale.isBeyondLimit(regions.get(index + 1).lower());
        if (!oneValue && (afterLimit || beforeLimit)) {
            return afterLimit == beforeLimit
                    ? "within the limits"
                    : afterLimit ? "up to " + scale.name(region.upper()) : "from " + scale.name(region.lower());
        }
        if (scale.type() == ValueScale.Type.NUMBER && !(oneValue && scale.isBeyondLimit(region.lower()))) {
            return new RegionWords(regions).label(index);
        }
        return scale.name(region.lower()) + (oneValue ? "" : " to " + scale.name(region.upper()));
    }

    private String beyond(double bound, boolean high) {
        return choose(high, "below ", "above ", "before ", "after ", "below ", "above ") + scale.name(bound);
    }

    /** Levels read best by the first that is included, as in "agree" or higher. */
    private String levelsFrom(double level, boolean high) {
        boolean outermost = level == (high ? scale.levels().size() - 1 : 0);
        return value(level) + (outermost ? "" : " or " + comparative(high));
    }

    /** Picks from a low and a high word for numbers, then for points in time, and then for durations. */
    private String choose(boolean high, String... pairs) {
        int pair =
                switch (scale.type()) {
                    case NUMBER, LEVEL -> 0;
                    case DATE, DATE_TIME, INSTANT, TIME -> 1;
                    case DURATION -> 2;
                };
        return pairs[2 * pair + (high ? 1 : 0)];
    }
}
