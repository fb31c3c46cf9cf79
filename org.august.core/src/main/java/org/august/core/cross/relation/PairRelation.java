package org.august.core.cross.relation;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/**
 * How two columns go together in each sample. Ties weaken a rank correlation, and a column that moves along a short scale
 * is tied differently afterwards. So a change counts only beyond an allowance, which is the strength of the relation
 * times the mismatch of the ties.
 */
public final class PairRelation {
    private final int first;
    private final int second;
    private final PairTable x;
    private final PairTable y;
    private final Map<Pattern, Change> changes = new EnumMap<>(Pattern.class);

    PairRelation(int first, int second, PairTable x, PairTable y) {
        this.first = first;
        this.second = second;
        this.x = x;
        this.y = y;
        // The straight relation comes first. Under ties it leaks into the bends, so it counts towards their strength.
        double straight = 0;
        for (Pattern pattern : Pattern.values()) {
            if (x.has(pattern) && y.has(pattern)) {
                Estimate inX = x.correlation(pattern);
                Estimate inY = y.correlation(pattern);
                double strength = (Math.abs(inX.correlation()) + Math.abs(inY.correlation())) / 2;
                straight = pattern == Pattern.TOGETHER ? strength : straight;
                changes.put(pattern, Change.between(inX, inY, Math.max(strength, straight) * x.mismatch(y, pattern)));
            }
        }
    }

    /** The earlier of the two columns, counted among those that vary. */
    public int first() {
        return first;
    }

    /** The later of the two columns. */
    public int second() {
        return second;
    }

    /** The patterns that both samples have enough different values for. */
    public Map<Pattern, Change> changes() {
        return Collections.unmodifiableMap(changes);
    }

    /** The rows of X by their eighths: for each of the first column, those of the second. */
    public long[] countsX() {
        return x.counts().clone();
    }

    /** The same for Y. */
    public long[] countsY() {
        return y.counts().clone();
    }
}
