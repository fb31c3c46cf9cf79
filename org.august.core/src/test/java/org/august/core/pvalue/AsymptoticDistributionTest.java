package org.august.core.pvalue;

import static org.august.core.Reference.numbers;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.august.core.Reference;
import org.august.core.concurrent.Workers;
import org.august.core.distribution.WeightedChiSquare;
import org.august.core.resampling.TieGroups;
import org.august.core.sort.SortedValues;
import org.august.core.sort.Tally;
import org.august.core.statistic.Depths;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AsymptoticDistributionTest {
    static List<JsonObject> limits() {
        return Reference.cases("limit");
    }

    @ParameterizedTest(name = "case {index}")
    @MethodSource("limits")
    void matchesTheReferenceWeightsAndTails(JsonObject entry) {
        WeightedChiSquare limit =
                new AsymptoticDistribution(Depths.of(entry.get("depth").getAsInt()), ties(entry)).atDepth(0);
        assertArrayEquals(Arrays.copyOf(numbers(entry, "weights"), 63), Arrays.copyOf(limit.weights(), 63), 1e-9);
        assertEquals(entry.get("critical05").getAsDouble(), limit.quantileOfLogTail(Math.log(0.05)), 1e-6);
        for (JsonElement point : entry.getAsJsonArray("tail")) {
            double expected = point.getAsJsonObject().get("log10P").getAsDouble();
            double actual = limit.logTail(point.getAsJsonObject().get("q").getAsDouble()) / Math.log(10);
            assertEquals(expected, actual, 1e-6 * Math.max(1, -expected));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 63})
    void equalWeightsGiveTheChiSquareTailOfCommonsMath(int degrees) {
        double[] weights = new double[degrees];
        Arrays.fill(weights, 0.25);
        for (double q = 1e-12; q < 300; q *= 1.7) {
            double expected = Math.log(Gamma.regularizedGammaQ(degrees / 2.0, 2 * q));
            assertEquals(expected, new WeightedChiSquare(weights).logTail(q), 1e-8, "q = " + q);
        }
    }

    @Test
    void theTailStaysAccurateAtTheLargestSamples() {
        // Two degrees of freedom have the tail exp(-q / 2).
        assertEquals(-2.5e14, new WeightedChiSquare(1, 1).logTail(5e14), 1);
        assertEquals(0, new WeightedChiSquare(1, 1).logTail(-3));
    }

    private static TieGroups ties(JsonObject entry) {
        if (entry.get("tieGroups").isJsonNull()) {
            return TieGroups.none(1000);
        }
        Tally tally = new Tally();
        double[] sizes = numbers(entry, "tieGroups");
        for (int i = 0; i < sizes.length; i++) {
            tally.add(i, (long) sizes[i]);
        }
        return TieGroups.of(tally.sorted(Workers.SEQUENTIAL), SortedValues.union(List.of()), 2);
    }
}
