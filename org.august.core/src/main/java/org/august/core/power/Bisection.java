package org.august.core.power;

import java.util.function.LongPredicate;

/** Bisection over whole numbers. */
final class Bisection {
    private Bisection() {}

    /** The first number from {@code low} on for which a condition holds that stays true; {@code high} at the latest. */
    static long first(long low, long high, LongPredicate holds) {
        long from = low;
        long to = high;
        while (from < to) {
            long middle = from + (to - from) / 2;
            if (holds.test(middle)) {
                to = middle;
            } else {
                from = middle + 1;
            }
        }
        return to;
    }
}
