package org.august.core.power;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.august.core.AugustTest;
import org.august.core.PValueMethod;
import org.august.core.Sample;
import org.august.core.Symmetry;
import org.august.core.concurrent.Workers;
import org.august.core.sort.SortedValues;
import org.august.core.statistic.Cells;
import org.august.core.statistic.Depths;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AsymptoticAlternativeTest {
    /** The paper's integrals for the mean, by quad_vec of SciPy 1.10.1. */
    @Test
    void populationSymmetriesMatchSciPy() {
        assertArrayEquals(
                new double[] {
                    0.0875532,
                    0.1549757,
                    0.0228257,
                    0.2612133,
                    0.0291747,
                    0.0457258,
                    0.0328677,
                    -0.0875532,
                    -0.1549757,
                    0.0228257,
                    -0.2612133,
                    0.0291747,
                    0.0457258,
                    -0.0328677
                },
                limit(Population.parse("normal(0,1)"), Population.parse("normal(0.35,1)"), 3)
                        .mean(),
                2e-5);
        assertArrayEquals(
                new double[] {0.0280432, -0.1058972, 0.2944027, -0.0694742, 0.1089247, -0.3024782},
                limit(Population.parse("laplace(0,1)"), Population.parse("gamma(2,0.5,-1)"), 2)
                        .mean(),
                2e-5);
    }

    /** The expected values are the test's own, on a trillion observations with the pilot's shares. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 6})
    void tiedSymmetriesAreThoseOfHugeSamples(int depth) {
        double[] values = {Double.NEGATIVE_INFINITY, -0.0, 0.0, 2.5, Double.POSITIVE_INFINITY};
        long[] x = {7, 30, 30, 0, 33};
        long[] y = {1, 0, 25, 70, 4};
        double[] mean = limit(
                        Population.ofPilot("x", Sample.ofCounts(values, x)),
                        Population.ofPilot("y", Sample.ofCounts(values, y)),
                        depth)
                .mean();
        AugustTest test = AugustTest.withDefaults().withDepth(depth).withPValueMethod(PValueMethod.ASYMPTOTIC);
        for (Symmetry symmetry : test.test(huge(values, x), huge(values, y)).symmetries()) {
            assertEquals(symmetry.x(), mean[symmetry.index() - 1], 1e-8);
            assertEquals(symmetry.y(), mean[mean.length / 2 + symmetry.index() - 1], 1e-8);
        }
    }

    /** Far from the null, where S_Y is not -S_X, against the covariance of simulated statistics. */
    @Test
    void covarianceIsThatOfSimulatedSymmetries() {
        SplittableRandom random = new SplittableRandom(5);
        double[] pilot = {0, 0, 0, 0, 0.3, 0.3, 0.8, 2};
        int sizeX = 300;
        int sizeY = 600;
        double[][] draws = new double[3000][];
        Arrays.setAll(draws, trial -> {
            double[] x = random.ints(sizeX, 0, pilot.length)
                    .mapToDouble(i -> pilot[i])
                    .toArray();
            double[] y = random.doubles(sizeY, -0.2, 1).toArray();
            Cells cells = Cells.of(sorted(x), sorted(y), 2, Workers.SEQUENTIAL);
            return DoubleStream.concat(Arrays.stream(cells.symmetriesX()), Arrays.stream(cells.symmetriesY()))
                    .toArray();
        });
        double[][] simulated = new Covariance(draws).getCovarianceMatrix().getData();
        double[][] predicted = limit(Population.ofPilot("x", Sample.of(pilot)), Population.parse("uniform(-0.2,1)"), 2)
                .covariance(sizeX, sizeY);
        for (int row = 0; row < simulated.length; row++) {
            for (int column = 0; column < simulated.length; column++) {
                double scale = Math.sqrt(simulated[row][row] * simulated[column][column]);
                assertEquals(simulated[row][column], predicted[row][column], 0.1 * scale, row + ", " + column);
            }
        }
    }

    private static AsymptoticAlternative limit(Population x, Population y, int depth) {
        return new AsymptoticAlternative(Strata.of(x, y, false), Depths.of(depth));
    }

    private static Sample huge(double[] values, long[] counts) {
        return Sample.ofCounts(
                values,
                Arrays.stream(counts).map(count -> count * 10_000_000_000L).toArray());
    }

    private static SortedValues sorted(double[] values) {
        return SortedValues.of(values, values.length, Workers.SEQUENTIAL);
    }
}
