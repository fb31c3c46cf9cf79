package org.august.core.sort;

import java.util.ArrayList;
import java.util.List;

/** A stretch of unsorted values in an array that is only read. It is short enough to be one task of a parallel loop. */
final class Span {
    private static final int LONGEST = 1 << 16;

    final double[] values;
    final int from;
    final int to;

    private Span(double[] values, int from, int to) {
        this.values = values;
        this.from = from;
        this.to = to;
    }

    /** The first {@code length} values, cut into spans of which none is empty. */
    static List<Span> cut(double[] values, int length) {
        List<Span> spans = new ArrayList<>();
        for (int from = 0; from < length; from += Math.min(LONGEST, length - from)) {
            spans.add(new Span(values, from, from + Math.min(LONGEST, length - from)));
        }
        return spans;
    }

    static int totalLength(List<Span> spans) {
        int length = 0;
        for (Span span : spans) {
            length += span.length();
        }
        return length;
    }

    /** A whole new array of evenly spaced values from the spans, which hold at least one. */
    static Span probe(List<Span> spans, int count) {
        long length = totalLength(spans);
        double[] probe = new double[count];
        int next = 0;
        long before = 0;
        for (Span span : spans) {
            for (; next < count && length * next / count < before + span.length(); next++) {
                probe[next] = span.values[span.from + (int) (length * next / count - before)];
            }
            before += span.length();
        }
        return new Span(probe, 0, count);
    }

    int length() {
        return to - from;
    }
}
