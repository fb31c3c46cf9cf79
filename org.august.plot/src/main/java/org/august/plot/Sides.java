package org.august.plot;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.august.core.explanation.Side;
import org.august.core.format.Numbers;

/** Makes a map with a value for each sample, which the scripts receive as an object with the keys X and Y. */
final class Sides {
    private Sides() {}

    static <T> Map<Side, T> map(Function<Side, T> value) {
        Map<Side, T> map = new EnumMap<>(Side.class);
        for (Side side : Side.values()) {
            map.put(side, value.apply(side));
        }
        return map;
    }

    /** Each sample's count as a percentage of its size, with the decimals that it takes to tell the two apart. */
    static Map<Side, String> percents(Function<Side, Long> count, Function<Side, Long> size) {
        List<String> percents =
                Numbers.percents(count.apply(Side.X), size.apply(Side.X), count.apply(Side.Y), size.apply(Side.Y));
        return map(side -> percents.get(side == Side.X ? 0 : 1));
    }
}
