package org.august.plot;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.august.core.explanation.Side;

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
}
