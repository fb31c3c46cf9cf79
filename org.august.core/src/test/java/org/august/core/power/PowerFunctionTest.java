package org.august.core.power;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.august.core.AugustTest;
import org.august.core.Depth;
import org.august.core.Progress;
import org.august.core.TestSeries;
import org.august.core.concurrent.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerFunctionTest {
    private static final Population NORMAL = Population.parse("normal(0,1)");

    /** The expected powers are from an independent implementation of the test, with 4,000 trials each. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            normal(0,1)  | normal(0.35,1)                          | 3   | 128 | 0.72
            laplace(0,1) | laplace(0,1.6)                          | 3   | 128 | 0.82
            normal(0,1)  | mixture(-0.8944,0.4472,0.8944,0.4472)   | all | 128 | 0.90
            normal(0,1)  | normal(1.2,1)                           | 3   | 15  | 0.52
            normal(0,1)  | normal(1.2,1)                           | auto| 15  | 0.85
            """)
    void simulationMatchesKnownPowers(String x, String y, String depth, long size, double expected) {
        PowerPoint point = power(Population.parse(x), Population.parse(y), Depth.parse(depth), 1)
                .at(size);
        assertEquals(expected, point.power(), 0.03);
        assertEquals(PowerMethod.SIMULATION, point.method());
    }

    /** With two values the test is a z-test of two proportions, whose power is a textbook formula. */
    @Test
    void theLimitForTwoValuesIsThatOfTwoProportions() {
        PowerPoint point = power(Pilots.counted(700, 300), Pilots.counted(692, 308), Depth.THREE, 3)
                .at(20_000);
        double z = 0.008 / Math.sqrt(0.306 * 0.694 * (1.0 / 20_000 + 1.0 / 60_000));
        NormalDistribution normal = new NormalDistribution();
        assertEquals(
                normal.cumulativeProbability(z - 1.96) + normal.cumulativeProbability(-z - 1.96), point.power(), 0.01);
        assertEquals(PowerMethod.LIMIT, point.method());
    }

    /** Only the quadratic term is left, so this fails if it is dropped or the depths are not calibrated jointly. */
    @ParameterizedTest
    @CsvSource({"3, 1", "all, 0.25", "5, 10"})
    void withoutADifferenceTheLimitGivesTheLevel(String depth, double ratio) {
        assertEquals(
                0.05,
                power(NORMAL, NORMAL, Depth.parse(depth), ratio).at(100_000).power(),
                0.004);
    }

    /** The expected power is the real test's verdict on every likely pair of counts, weighted by its probability. */
    @Test
    void rareValuesAreSimulatedHoweverLargeTheSamples() {
        int size = 10_000_000;
        TestSeries series = AugustTest.withDefaults().series();
        BinomialDistribution onesX = new BinomialDistribution(size, 2e-7);
        BinomialDistribution onesY = new BinomialDistribution(size, 9e-7);
        double exact = 0;
        for (int x = 0; x <= 8; x++) {
            for (int y = 1; y <= 21; y++) {
                if (series.test(Pilots.sample(size - x, x), Pilots.sample(size - y, y))
                                .pValue()
                        <= 0.05) {
                    exact += onesX.probability(x) * onesY.probability(y);
                }
            }
        }
        PowerPoint point = power(Pilots.counted(size - 2, 2), Pilots.counted(size - 9, 9), Depth.AUTOMATIC, 1)
                .at(size);
        assertEquals(exact, point.power(), 0.025);
        assertEquals(PowerMethod.SIMULATION, point.method());
    }

    @Test
    void theMethodsMeetWithoutAStep() {
        PowerFunction power = power(NORMAL, Population.parse("normal(0,1.15)"), Depth.THREE, 1);
        assertEquals(PowerMethod.SIMULATION, power.at(256).method());
        assertEquals(PowerMethod.BLEND, power.at(511).method());
        assertEquals(PowerMethod.LIMIT, power.at(512).method());
        assertEquals(power.roughlyAt(256), power.at(256).power(), 0.03);
        assertEquals(power.at(512).power(), power.at(511).power(), 0.005);
        assertTrue(power.at(256).standardError() <= 0.008);
    }

    private static PowerFunction power(Population x, Population y, Depth depth, double ratio) {
        return new PowerFunction(
                new Scenario(Strata.of(x, y, false), depth, 0.05, ratio, 1), 4000, 0, new Workers(2, Progress.NONE));
    }
}
