package org.august.core.power;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.august.core.Depth;
import org.august.core.concurrent.Workers;
import org.junit.jupiter.api.Test;

class BroadPowerTest {
    /** The real test was significant in 0.892 of 4,000 direct trials of the study PowerAccuracy. */
    @Test
    void binnedTrialsGiveThePowerOfTheRealTest() {
        Strata strata = Strata.of(Population.parse("normal(0, 1)"), Population.parse("normal(0, 1.1)"), true);
        assertEquals(0.892, powerAt(strata, 2000), 0.05);
    }

    /** One value in 10,000 lies far out. About 2 of them cannot be told from chance, and about 30 always can. */
    @Test
    void rareOutliersCountOnceTheSamplesHoldEnoughOfThem() {
        Strata strata =
                Strata.of(Population.parse("normal(0, 1)"), Population.parse("mixture(0, 1, 50, 1, 0.9999)"), true);
        assertTrue(powerAt(strata, 20_000) < 0.12);
        assertTrue(powerAt(strata, 300_000) > 0.98);
    }

    private static double powerAt(Strata strata, long size) {
        Scenario scenario = new Scenario(strata, Depth.BROAD, 0.05, 1, 1);
        return new PowerFunction(scenario, 400, 0, Workers.SEQUENTIAL).at(size).power();
    }
}
