package org.august.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.august.core.multivariate.Clouds;
import org.august.core.multivariate.MultivariateTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * A single test, and any test with chosen draws, keeps its p-values to the last bit. The expected values were printed by
 * release 1.0.0 for the same calls.
 */
class ReleasedPValuesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "released-one-column.csv", numLinesToSkip = 1)
    void oneColumn(
            Data data,
            int sizeX,
            int sizeY,
            double shift,
            String depth,
            String settings,
            double pValue,
            int draws,
            double sumOfSymmetryPValues) {
        AugustResult result = testOneColumn(data, sizeX, sizeY, shift, depth, settings);
        // Without draws, the last bit depends on the processor's exp and log.
        double tolerance = draws == 0 ? 1e-12 : 0;
        assertEquals(pValue, result.pValue(), tolerance * pValue);
        assertEquals(draws, result.significance().draws());
        assertEquals(sumOfSymmetryPValues, sumOfSymmetryPValues(result), tolerance);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "released-joint.csv", numLinesToSkip = 1)
    void joint(
            Data data,
            int sizeX,
            int sizeY,
            double scale,
            int mostDraws,
            double pValue,
            int draws,
            double sumOfSymmetryPValues) {
        AugustResult result = testJointly(data, sizeX, sizeY, scale, mostDraws);
        assertEquals(pValue, result.pValue());
        assertEquals(draws, result.significance().draws());
        assertEquals(sumOfSymmetryPValues, sumOfSymmetryPValues(result));
    }

    private static AugustResult testOneColumn(
            Data data, int sizeX, int sizeY, double shift, String depth, String settings) {
        Random random = new Random(sizeX);
        double[] x = data.draw(random, sizeX);
        double[] y = Arrays.stream(data.draw(random, sizeY)).map(v -> v + shift).toArray();
        AugustTest test = AugustTest.withDefaults().withDepth(Depth.parse(depth));
        return switch (settings) {
            case "499 draws" -> test.withDraws(499).withSeed(7).test(x, y);
            case "resolution" -> test.withResolution(0.0002).test(x, y);
            default -> test.test(x, y);
        };
    }

    private static AugustResult testJointly(Data data, int sizeX, int sizeY, double scale, int mostDraws) {
        Random random = new Random(sizeX);
        double[][] x = Clouds.of(sizeX, 2, () -> data.draw(random, 1)[0]);
        double[][] y = Clouds.of(sizeY, 2, () -> scale * data.draw(random, 1)[0]);
        return MultivariateTest.withDefaults().withDraws(mostDraws).test(x, y).test();
    }

    private static double sumOfSymmetryPValues(AugustResult result) {
        return result.symmetries().stream()
                .mapToDouble(Symmetry::adjustedPValue)
                .sum();
    }
}
