package org.august.core.resampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.august.core.PValue;
import org.august.core.Progress;
import org.august.core.concurrent.Cache;
import org.august.core.concurrent.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The labels are uniform random numbers and are their own statistic, so every true p-value is known. */
class MonteCarloTest {
    private static final int TRIALS = 4000;

    static List<StoppingRule> rules() {
        return List.of(
                StagedRule.of(199, 4999, 0.004).stoppingEarly(0.004, 5),
                StagedRule.of(999, 999, 1).stoppingEarly(0.05, 5),
                new BesagCliffordRule(999, 5));
    }

    /** The allowance is three standard errors of the simulation. */
    @ParameterizedTest
    @MethodSource("rules")
    void aStoppingRuleKeepsEveryLevelAndSavesDraws(StoppingRule rule) {
        Random random = new Random(1);
        List<PValue> pValues = IntStream.range(0, TRIALS)
                .mapToObj(seed -> run(new Draws<>(uniform(seed, 1)), random.nextDouble(), rule, 1))
                .toList();
        for (double level : new double[] {0.004, 0.02, 0.05, 0.1, 0.3, 0.6}) {
            double rate =
                    (double) pValues.stream().filter(p -> p.value() <= level).count() / TRIALS;
            double allowance = 3 * Math.sqrt(level * (1 - level) / TRIALS);
            assertTrue(rate <= level + allowance, rate + " at level " + level);
            // A staged test is conservative at levels near the bars of its early stages, but not at its own.
            assertTrue(level > 0.004 || rate >= level - allowance, rate + " at level " + level);
        }
        assertTrue(pValues.stream().mapToInt(PValue::draws).average().orElseThrow() < rule.mostDraws() / 4.0);
    }

    @Test
    void neitherThreadsNorTheCacheChangeAResult() {
        StoppingRule rule = StagedRule.of(9999, 299_999, 1e-3).stoppingEarly(1e-3, 50);
        PValue alone = run(new Draws<>(uniform(5, 1)), 0.9995, rule, 1);
        assertEquals(299_999, alone.draws());
        assertEquals(0.0005, alone.value(), 4 * alone.monteCarloError());
        for (long bytes : new long[] {0, 3 << 20, 64 << 20}) {
            Cache cache = new Cache(bytes);
            assertEquals(alone, run(new Draws<>(uniform(5, 1), cache, "same"), 0.9995, rule, 3));
            assertEquals(alone, run(new Draws<>(uniform(5, 1), cache, "same"), 0.9995, rule, 1));
        }
    }

    @Test
    void labelsWithoutAStatisticAreSetAside() {
        Draws<Double> draws = new Draws<>(uniform(2, 0.5));
        PValue p = run(draws, 0.4, StagedRule.of(9999, 9999, 1), 1);
        assertEquals(9999, p.draws());
        assertEquals(20_000, draws.attempts(), 600);
        assertEquals(0.2, p.value(), 0.015);
    }

    @Test
    void aStatisticThatIsNeverDefinedEndsTheLoop() {
        Draws<Double> draws = new Draws<>(uniform(2, 0));
        assertEquals(0, run(draws, 0.4, new BesagCliffordRule(99, 10), 1).draws());
        assertEquals(20 * 99, draws.attempts());
    }

    private static DrawScheme<Double> uniform(long seed, double definedBelow) {
        Statistic<Double> statistic = (labels, values) -> {
            values[0] = labels;
            return labels < definedBelow;
        };
        return new DrawScheme<>(() -> UniformRandomProvider::nextDouble, () -> statistic, 1, 100, 64, seed, b -> b);
    }

    private static PValue run(Draws<Double> draws, double observed, StoppingRule rule, int threads) {
        HitCounter counter = new HitCounter() {
            private long hits;

            @Override
            public void add(Batch batch) {
                hits += batch.countAtLeast(0, observed);
            }

            @Override
            public long hits() {
                return hits;
            }
        };
        return MonteCarlo.run(draws, counter, rule, new Workers(threads, Progress.NONE));
    }
}
