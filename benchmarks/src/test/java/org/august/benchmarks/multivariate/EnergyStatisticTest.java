package org.august.benchmarks.multivariate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.august.core.concurrent.Streams;
import org.junit.jupiter.api.Test;

class EnergyStatisticTest {
    /** The corners of a 3 by 4 rectangle and one of them again: the sums of distances are 27 between, 6 and 12 within. */
    @Test
    void matchesTheDefinitionOnARectangle() {
        double[][] x = {{0, 0}, {3, 0}};
        double[][] y = {{0, 4}, {3, 4}, {3, 4}};
        assertEquals(2 * 27.0 / 6 - 6.0 / 4 - 12.0 / 9, new EnergyTest(x, y).statistic(), 1e-12);
    }

    @Test
    void findsAClearShift() {
        SplittableRandom random = new SplittableRandom(1);
        Rows normal = Rows.normal(2);
        EnergyTest test = new EnergyTest(normal.draw(random, 30), normal.plus(3).draw(random, 40));
        assertTrue(test.rejects(0.01, 99, Streams.of(1, 0)));
        assertFalse(test.rejects(0.009, 99, Streams.of(1, 0)));
    }
}
