package org.august.core.resampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.august.core.Progress;
import org.junit.jupiter.api.Test;

class SplitEnumeratorTest {
    @Test
    void countsTheBinomialCoefficientWithoutTies() {
        assertEquals(184_756, SplitEnumerator.count(TieGroups.none(20), 10, 1_000_000, Progress.NONE));
    }

    @Test
    void countingCanBeCancelled() {
        AtomicInteger checks = new AtomicInteger();
        Progress cancelledSoon = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return checks.incrementAndGet() > 3;
            }
        };
        assertThrows(
                CancellationException.class,
                () -> SplitEnumerator.count(TieGroups.none(30), 15, 200_000_000, cancelledSoon));
    }
}
