package org.august.core.diagnostics;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.august.core.Sample;

/**
 * Steps upwards through each pair of neighbouring distinct values of several samples taken together. It merges them as
 * it goes, since a pooled copy would take as much memory again as the samples.
 */
final class Neighbours {

    /** The smallest value of a sample that has not been visited. */
    private static final class Position {
        final Sample sample;
        int index;
        double value;

        Position(Sample sample) {
            this.sample = sample;
            this.value = sample.distinctValue(0);
        }
    }

    private final PriorityQueue<Position> ahead = new PriorityQueue<>(Comparator.comparingDouble(at -> at.value));

    private double lower;
    private double upper;
    private long lowerFrequency;
    private long upperFrequency;

    /** Stands before the first pair. */
    Neighbours(List<Sample> samples) {
        samples.stream().filter(sample -> sample.size() > 0).map(Position::new).forEach(ahead::add);
        // The smallest value becomes the upper one, so that the next step completes the first pair.
        next();
    }

    /** Moves to the next pair, or returns false if there is none. */
    boolean next() {
        if (ahead.isEmpty()) {
            return false;
        }
        lower = upper;
        lowerFrequency = upperFrequency;
        upper = ahead.element().value;
        upperFrequency = 0;
        while (!ahead.isEmpty() && ahead.element().value == upper) {
            Position at = ahead.remove();
            upperFrequency += at.sample.distinctFrequency(at.index);
            if (++at.index < at.sample.distinctCount()) {
                at.value = at.sample.distinctValue(at.index);
                ahead.add(at);
            }
        }
        return true;
    }

    double lower() {
        return lower;
    }

    double upper() {
        return upper;
    }

    /** Whether one of the two values occurs more than once in all. */
    boolean isEitherRepeated() {
        return lowerFrequency > 1 || upperFrequency > 1;
    }
}
