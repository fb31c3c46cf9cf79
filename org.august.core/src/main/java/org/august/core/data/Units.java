package org.august.core.data;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers the units of a run. A label means the same unit in every table, group and segment. */
final class Units {

    /** A short string, its entry in a hash table and a boxed number. */
    private static final int BYTES_PER_UNIT = 140;

    private final Map<String, Integer> numbers = new HashMap<>();
    private @Nullable Object lastKey;
    private int lastNumber;

    /** Returns the number of a unit, which counts from 0 in the order in which the units turn up. */
    int numberOf(Object key) {
        // The rows of a unit often follow each other.
        if (!key.equals(lastKey)) {
            lastKey = key;
            lastNumber = numbers.computeIfAbsent(key.toString(), label -> numbers.size());
        }
        return lastNumber;
    }

    /** Returns, for each such number, the unit's place among the sorted labels, which the order of the rows leaves alone. */
    int[] ranks() {
        int[] ranks = new int[numbers.size()];
        int rank = 0;
        for (Map.Entry<String, Integer> unit :
                numbers.entrySet().stream().sorted(Map.Entry.comparingByKey()).toList()) {
            ranks[unit.getValue()] = rank++;
        }
        return ranks;
    }

    long bytesNeeded() {
        return (long) numbers.size() * BYTES_PER_UNIT;
    }
}
