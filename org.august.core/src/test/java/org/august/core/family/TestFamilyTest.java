package org.august.core.family;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.august.core.AugustTest;
import org.august.core.Data;
import org.august.core.Depth;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.Progress;
import org.august.core.Sample;
import org.august.core.TestSeries;
import org.august.core.report.Adjustment;
import org.august.core.report.Criterion;
import org.august.core.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestFamilyTest {
    private record Pair(Sample x, Sample y) implements TestFamily.Member {
        @Override
        public Sample yOrPooled() {
            return y;
        }
    }

    /** Tied columns of 40 values a side, of which only the first differs. */
    private static List<Pair> columns(int count) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(column -> new Pair(
                        Sample.of(Data.ROUNDED.draw(random, 40)),
                        Sample.of(Arrays.stream(Data.ROUNDED.draw(random, 40))
                                .map(value -> value + (column == 0 ? 60 : 0))
                                .toArray())))
                .toList();
    }

    private static List<PValue> run(List<Pair> pairs, AugustTest test, Criterion criterion) {
        return TestFamily.run(pairs, test, criterion, Progress.NONE).stream()
                .map(run -> ((TestFamily.Completed) run).result().significance())
                .toList();
    }

    @Test
    void aLargeFamilySpendsItsDrawsOnTheDiscovery() {
        List<Pair> pairs = columns(400);
        AugustTest permuted = AugustTest.withDefaults().withPValueMethod(PValueMethod.PERMUTATION);
        List<PValue> pValues = run(pairs, permuted, Criterion.DEFAULT);
        assertEquals(1 / 40_000.0, pValues.get(0).value());
        assertTrue(pValues.stream().mapToInt(PValue::draws).average().orElseThrow() < 1000);
        for (int column = 1; column < 30; column++) {
            Pair pair = pairs.get(column);
            PValue early = pValues.get(column);
            double alone = AugustTest.withDefaults().test(pair.x(), pair.y()).pValue();
            assertEquals(alone, early.value(), 4 * Math.sqrt(alone * (1 - alone) / early.draws()));
        }
    }

    @ParameterizedTest
    @CsvSource({"auto", "broad", "all"})
    void aPlainDiscoveryNeedsNoDrawsAndBinsMoveTheOthersLittle(String depth) {
        Random random = new Random(2);
        List<Pair> pairs = IntStream.range(0, 120)
                .mapToObj(column -> new Pair(
                        Sample.of(Data.NORMAL.draw(random, 300)),
                        Sample.of(Arrays.stream(Data.NORMAL.draw(random, 280))
                                .map(value -> value + (column == 0 ? 1 : 0))
                                .toArray())))
                .toList();
        AugustTest test = AugustTest.withDefaults().withDepth(Depth.parse(depth));
        List<PValue> pValues = run(pairs, test, Criterion.DEFAULT);
        Pair shifted = pairs.get(0);
        assertEquals(PValueMethod.ASYMPTOTIC, pValues.get(0).method());
        assertTrue(pValues.get(0).value() < 1e-12);
        assertTrue(pValues.get(0).log10()
                >= test.withPValueMethod(PValueMethod.ASYMPTOTIC)
                        .test(shifted.x(), shifted.y())
                        .log10PValue());
        TestSeries series = test.series();
        for (int column = 1; column < 40; column++) {
            double alone =
                    series.test(pairs.get(column).x(), pairs.get(column).y()).pValue();
            PValue inFamily = pValues.get(column);
            assertEquals(alone, inFamily.value(), 0.01 + 4 * Math.sqrt(alone * (1 - alone) / inFamily.draws()));
        }
    }

    @Test
    void withoutAnAdjustmentAPValueNearTheLevelGetsAllItsDraws() {
        List<PValue> near = run(columns(400), AugustTest.withDefaults(), new Criterion(0.05, Adjustment.NONE)).stream()
                .filter(p -> p.value() <= 0.055)
                .toList();
        assertTrue(near.size() > 10);
        near.forEach(p -> assertEquals(AugustTest.DEFAULT_DRAWS, p.draws()));
    }

    @ParameterizedTest
    @CsvSource({"auto", "all"})
    void chosenDrawsGiveEachColumnItsOwnPValue(String depth) {
        List<Pair> pairs = columns(60);
        AugustTest test =
                AugustTest.withDefaults().withDepth(Depth.parse(depth)).withDraws(499);
        assertEquals(
                pairs.stream().map(p -> test.test(p.x(), p.y()).significance()).toList(),
                run(pairs, test, Criterion.DEFAULT));
    }

    /** The smaller sample holds the only 1 with probability 3 / 60; among 180 values, with a third of that. */
    @ParameterizedTest
    @CsvSource({"57, 1", "177, 3"})
    void anExactPValueThatEqualsTheLevelIsSignificant(int zeros, int tests) {
        Pair pair = new Pair(Sample.of(1, 0, 0), Sample.of(new double[zeros]));
        List<PValue> pValues = run(Collections.nCopies(tests, pair), AugustTest.withDefaults(), Criterion.DEFAULT);
        Verdict verdict = Criterion.DEFAULT.verdicts(pValues).get(0);
        assertTrue(verdict.significant());
        assertTrue(verdict.adjustedPValue() <= 0.05 && tests * pValues.get(0).value() < 0.05 + 1e-12);
        assertFalse(new Criterion(0.04999999, Adjustment.HOLM)
                .verdicts(pValues)
                .get(0)
                .significant());
    }
}
