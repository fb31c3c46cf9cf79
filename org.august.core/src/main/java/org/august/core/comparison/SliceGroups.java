package org.august.core.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The groups of the rows in a {@link Slice}, and the order that brings each group's rows together. Not thread-safe. */
final class SliceGroups {

    /** The rows of a group, once gathered. The key is null for those without one. */
    record Group(@Nullable Object key, int from, int to) {}

    private static final int RECENT_KEYS = 256;

    private final List<@Nullable Object> keys = new ArrayList<>();
    private final Map<@Nullable Object, Integer> numberOfKey = new HashMap<>();
    /** A cache by hash code, which costs each row less than the map. Free slots hold a key that equals no other. */
    private final @Nullable Object[] recentKeys = new Object[RECENT_KEYS];

    private final int[] recentNumbers = new int[RECENT_KEYS];
    private final int[] numberOfRow;

    SliceGroups(int rows) {
        numberOfRow = new int[rows];
        Arrays.fill(recentKeys, new Object());
    }

    void set(int row, @Nullable Object key) {
        int slot = Objects.hashCode(key) & (RECENT_KEYS - 1);
        if (!Objects.equals(key, recentKeys[slot])) {
            lookUp(key, slot);
        }
        numberOfRow[row] = recentNumbers[slot];
    }

    private void lookUp(@Nullable Object key, int slot) {
        recentKeys[slot] = key;
        recentNumbers[slot] = numberOfKey.computeIfAbsent(key, unknown -> {
            keys.add(unknown);
            return keys.size() - 1;
        });
    }

    /** Reorders the rows in the columns, and returns the groups in the order in which the rows met them. Call it once. */
    List<Group> gather(double[][] columns, double[] spare) {
        int[] next = new int[keys.size()];
        for (int number : numberOfRow) {
            next[number]++;
        }
        List<Group> groups = new ArrayList<>();
        int start = 0;
        for (int number = 0; number < next.length; number++) {
            int end = start + next[number];
            groups.add(new Group(keys.get(number), start, end));
            next[number] = start;
            start = end;
        }
        int[] targets = numberOfRow;
        for (int row = 0; row < targets.length; row++) {
            targets[row] = next[numberOfRow[row]]++;
        }
        for (double[] column : columns) {
            System.arraycopy(column, 0, spare, 0, targets.length);
            for (int row = 0; row < targets.length; row++) {
                column[targets[row]] = spare[row];
            }
        }
        return groups;
    }
}
