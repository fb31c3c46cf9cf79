package org.august.core.explanation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.august.core.Sample;
import org.august.core.explanation.Histogram.Bin;
import org.august.core.explanation.Histogram.Scale;
import org.august.core.outcome.ValueScale;
import org.junit.jupiter.api.Test;

class HistogramTest {
    private final Random random = new Random(3);

    @Test
    void aFewValuesGetABinEach() {
        assertEquals(
                new Histogram(Scale.VALUES, List.of(new Bin(1, 1, 5, 9), new Bin(2, 2, 7, 1), new Bin(3, 3, 0, 4)), 0),
                histogram(Cases.scale(5, 7), Cases.scale(9, 1, 4)));
    }

    @Test
    void outliersAndInfinitiesGoToTheOpenBins() {
        double[] x = Cases.sequence(0.03, 0.067, 15);
        x[0] = Double.NEGATIVE_INFINITY;
        x[14] = 1e9;
        List<Bin> bins = histogram(Sample.of(x), Sample.of(Cases.draw(15, random::nextDouble)))
                .bins();
        assertEquals(new Bin(Double.NEGATIVE_INFINITY, 0, 1, 0), bins.get(0));
        assertEquals(new Bin(1, Double.POSITIVE_INFINITY, 1, 0), bins.get(bins.size() - 1));
    }

    @Test
    void evenlySpreadRoundedValuesMakeNoComb() {
        for (double step : new double[] {1, 0.1, 0.25, 3, 25}) {
            Sample even = Sample.of(Cases.sequence(0, step, 70));
            List<Bin> bins = histogram(even, even).bins();
            assertEquals(
                    1,
                    bins.subList(1, bins.size() - 2).stream()
                            .map(Bin::countX)
                            .distinct()
                            .count(),
                    "step " + step);
        }
    }

    @Test
    void manyZerosGetTheirOwnBinAndTheRestAreStillSpreadOut() {
        Sample mostlyZero = Sample.of(Cases.draw(2000, () -> random.nextInt(20) == 0 ? 100 * random.nextDouble() : 0));
        Histogram histogram = histogram(mostlyZero, mostlyZero);
        long zeros = mostlyZero.countAtMost(0);
        assertEquals(new Bin(0, 0, zeros, zeros), histogram.bins().get(0));
        assertTrue(filledBins(histogram) >= 15);
    }

    @Test
    void valuesOfManyMagnitudesGetALogarithmicScale() {
        Sample skewed = Sample.of(Cases.draw(2000, () -> Math.exp(3 * random.nextGaussian())));
        Histogram histogram = histogram(skewed, skewed);
        assertEquals(Scale.LOGARITHMIC, histogram.scale());
        assertTrue(histogram.bins().stream().allMatch(bin -> bin.countX() < 300));
    }

    private static long filledBins(Histogram histogram) {
        return histogram.bins().stream().filter(bin -> bin.countX() > 0).count();
    }

    private static Histogram histogram(Sample x, Sample y) {
        return Binning.histogram(x, y, Math.min(x.size(), y.size()), ValueScale.NUMBERS);
    }
}
