package org.august.core.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.august.core.Sample;
import org.junit.jupiter.api.Test;

class NeighboursTest {
    private static final double[] VALUES = {
        Double.NEGATIVE_INFINITY, -2.5, -1, -0.0, 0.0, 0.1 + 0.2, 0.3, 1, 7, 1e300, Double.POSITIVE_INFINITY
    };

    private record Pair(double lower, double upper, boolean eitherRepeated) {}

    /** The expected pairs come from a sorted map of all the values. Some samples are empty. */
    @Test
    void visitsThePairsOfThePooledValues() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            List<Sample> samples = new ArrayList<>();
            TreeMap<Double, Integer> counts = new TreeMap<>();
            for (int groups = random.nextInt(6); groups > 0; groups--) {
                double[] values = random.ints(random.nextInt(6), 0, VALUES.length)
                        .mapToDouble(index -> VALUES[index])
                        .toArray();
                samples.add(Sample.of(values));
                for (double value : values) {
                    // Adding zero turns -0.0 into 0.0.
                    counts.merge(value + 0.0, 1, Integer::sum);
                }
            }
            assertEquals(pairsOf(counts), visited(samples), "trial " + trial);
        }
    }

    private static List<Pair> pairsOf(TreeMap<Double, Integer> counts) {
        return counts.keySet().stream()
                .skip(1)
                .map(upper -> {
                    double lower = counts.lowerKey(upper);
                    return new Pair(lower, upper, counts.get(lower) > 1 || counts.get(upper) > 1);
                })
                .toList();
    }

    private static List<Pair> visited(List<Sample> samples) {
        List<Pair> pairs = new ArrayList<>();
        for (Neighbours pair = new Neighbours(samples); pair.next(); ) {
            pairs.add(new Pair(pair.lower(), pair.upper(), pair.isEitherRepeated()));
        }
        return pairs;
    }
}
