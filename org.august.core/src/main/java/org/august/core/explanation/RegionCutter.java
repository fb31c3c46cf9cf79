package org.august.core.explanation;

import java.util.ArrayList;
import java.util.List;
import org.august.core.Sample;

/** Cuts the number line at the reference sample's quantiles, never through a group of equal values. */
final class RegionCutter {
    /** To reach a rounder number, a border may move past up to 1 in this many of the reference sample's values. */
    private static final long SLACK = 2000;

    private final Sample x;
    private final Sample y;
    private final Side side;
    private final Sample reference;
    private final int cells;
    private final List<Region> regions;

    private long passedX;
    private long passedY;
    private double firstValue;
    private double lowerBound;

    private RegionCutter(Sample x, Sample y, Side side, int depth) {
        this.x = x;
        this.y = y;
        this.side = side;
        this.reference = side == Side.X ? x : y;
        this.cells = 1 << depth;
        this.regions = new ArrayList<>(cells);
        this.firstValue = smallestAfter(0, 0);
        this.lowerBound = firstValue;
    }

    /** The regions, from low to high. Each holds a value of at least one sample, and together they hold all. */
    static List<Region> regions(Sample x, Sample y, Side reference, int depth) {
        RegionCutter cutter = new RegionCutter(x, y, reference, depth);
        for (int cell = 1; cell < cutter.cells; cell++) {
            cutter.cutBefore(cell);
        }
        double largest = cutter.largestAmong(x.size(), y.size());
        cutter.close(x.size(), y.size(), largest, largest);
        return cutter.regions;
    }

    private void cutBefore(int cell) {
        long size = reference.size();
        double rank = (double) size * cell / cells;
        double quantile = reference.valueAt((long) rank);
        long below = reference.countBelow(quantile);
        long atMost = reference.countAtMost(quantile);
        long equal = atMost - below;
        if (equal > 1 && (double) equal * cells >= size) {
            cut(x.countBelow(quantile), y.countBelow(quantile));
            cut(x.countAtMost(quantile), y.countAtMost(quantile));
            return;
        }
        long boundary = rank - below <= atMost - rank ? below : atMost;
        long slack = size / SLACK;
        double round =
                Decimals.roundestAbove(reference.valueAt(boundary - 1 - slack), reference.valueAt(boundary + slack));
        cut(x.countBelow(round), y.countBelow(round));
    }

    /** Ends a region after the given counts of lowest values, unless it or the rest would then be empty. */
    private void cut(long endX, long endY) {
        long end = endX + endY;
        if (end <= passedX + passedY || end == x.size() + y.size()) {
            return;
        }
        double last = largestAmong(endX, endY);
        double next = smallestAfter(endX, endY);
        double nextLowerBound = Decimals.lowerBound(last, next);
        close(endX, endY, last, Math.min(Decimals.upperBound(last, next), nextLowerBound));
        firstValue = next;
        lowerBound = nextLowerBound;
    }

    private void close(long endX, long endY, double lastValue, double upperBound) {
        long countX = endX - passedX;
        long countY = endY - passedY;
        int firstCell = cellsBelow(passedX, passedY);
        boolean oneTiedValue = firstValue == lastValue && countX + countY > 1;
        regions.add(new Region(
                oneTiedValue ? lastValue : lowerBound,
                oneTiedValue ? lastValue : upperBound,
                countX,
                countY,
                firstCell,
                cellsBelow(endX, endY) - firstCell));
        passedX = endX;
        passedY = endY;
    }

    private int cellsBelow(long countX, long countY) {
        return (int) Math.round((double) (side == Side.X ? countX : countY) * cells / reference.size());
    }

    private double largestAmong(long countX, long countY) {
        return Math.max(
                countX == 0 ? Double.NEGATIVE_INFINITY : x.valueAt(countX - 1),
                countY == 0 ? Double.NEGATIVE_INFINITY : y.valueAt(countY - 1));
    }

    private double smallestAfter(long countX, long countY) {
        return Math.min(
                countX == x.size() ? Double.POSITIVE_INFINITY : x.valueAt(countX),
                countY == y.size() ? Double.POSITIVE_INFINITY : y.valueAt(countY));
    }
}
