package org.august.core.pvalue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.august.core.AugustTest;
import org.august.core.Depth;
import org.august.core.Sample;
import org.august.core.TestSeries;
import org.august.core.concurrent.Workers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerSimulationTest {
    private static final int TRIALS = 300;

    /** The expected count is the real test's on the same samples. Coarse nulls are exact, so there they are equal. */
    @ParameterizedTest
    @CsvSource({
        "16, 16, 3, 3, 0",
        "16, 24, 3, all, 0",
        "30, 60, 8, 3, 12",
        "32, 32, 8, all, 12",
        "30, 30, 3, broad, 0",
        "40, 64, 12, broad, 12"
    })
    void agreesWithTheRealTest(int sizeX, int sizeY, int values, String depthText, int tolerance) {
        Depth depth = Depth.parse(depthText);
        PowerSimulation simulation = new PowerSimulation(sizeX, sizeY, depth, 0.05);
        TestSeries series =
                AugustTest.withDefaults().withDepth(depth).withDraws(999).series();
        SplittableRandom random = new SplittableRandom(3);
        List<PowerSimulation.Trial> trials = new ArrayList<>();
        int significant = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] x = random.doubles(sizeX).map(u -> Math.floor(values * u)).toArray();
            double[] y =
                    random.doubles(sizeY).map(u -> Math.floor(values * u * u)).toArray();
            significant += series.test(Sample.of(x), Sample.of(y)).pValue() <= 0.05 ? 1 : 0;
            trials.add(simulation.trial(Sample.of(x), Sample.of(y)));
        }
        assertTrue(significant > TRIALS / 10 && significant < TRIALS * 9 / 10, "uninformative: " + significant);
        assertEquals(significant, simulation.countSignificant(trials, 1, Workers.SEQUENTIAL), tolerance);
    }
}
