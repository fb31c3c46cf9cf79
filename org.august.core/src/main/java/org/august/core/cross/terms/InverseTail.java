package org.august.core.cross.terms;

import java.util.stream.IntStream;
import org.august.core.distribution.Normal;

/** One over the upper tail of the normal distribution, from a table, since a draw needs it for every term. */
final class InverseTail {
    /** Below this the tail is 1 to eight digits. */
    private static final int LOWEST = -6;

    /** Beyond this the value would soon overflow, and no random relabelling gets there. */
    private static final int HIGHEST = 30;

    private static final int STEPS_PER_UNIT = 64;

    private static final double[] TABLE = IntStream.rangeClosed(0, (HIGHEST - LOWEST) * STEPS_PER_UNIT + 1)
            .mapToDouble(step -> Math.exp(-Normal.logTail(LOWEST + (double) step / STEPS_PER_UNIT)))
            .toArray();

    private InverseTail() {}

    static double at(double deviate) {
        double position = (Math.max(LOWEST, Math.min(HIGHEST, deviate)) - LOWEST) * STEPS_PER_UNIT;
        int step = (int) position;
        return TABLE[step] + (position - step) * (TABLE[step + 1] - TABLE[step]);
    }
}
