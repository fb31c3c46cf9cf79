package org.august.core.sort;

import java.util.ArrayList;
import java.util.List;
import org.august.core.concurrent.Workers;

/** Holds values as they arrive. It grows by further arrays, so that no value is copied. Not thread-safe. */
public final class ValueBuffer {
    private static final double[] EMPTY = {};
    private static final int SMALLEST_ARRAY = 32;
    private static final int LARGEST_ARRAY = 1 << 22;

    private final List<Span> full = new ArrayList<>();
    private int inFull;
    private double[] last = EMPTY;
    private int inLast;

    /** Whether the next value needs a new array. */
    public boolean isFull() {
        return inLast == last.length;
    }

    /** Adds an array, with room for at most the given number of values. The buffer must be full. */
    public void grow(int most) {
        full.addAll(Span.cut(last, inLast));
        inFull += inLast;
        last = new double[Math.min(most, Math.min(LARGEST_ARRAY, SMALLEST_ARRAY + inFull / 4))];
        inLast = 0;
    }

    /** Adds a value. The buffer must not be full. */
    public void add(double value) {
        last[inLast++] = value;
    }

    /** Adds as many of some values as fit without growing, and returns how many. */
    public int addSome(double[] values, int from, int to) {
        int count = Math.min(to - from, last.length - inLast);
        System.arraycopy(values, from, last, inLast, count);
        inLast += count;
        return count;
    }

    public int length() {
        return inFull + inLast;
    }

    public long capacity() {
        return (long) inFull + last.length;
    }

    /** The values so far, leaving out NaN. */
    public SortedValues sorted(Workers workers) {
        List<Span> spans = new ArrayList<>(full);
        spans.addAll(Span.cut(last, inLast));
        return SortedValues.of(spans, workers);
    }
}
