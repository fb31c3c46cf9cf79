package org.august.core.power;

import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.august.core.AugustTest;
import org.august.core.Sample;
import org.august.core.TestSeries;
import org.august.core.concurrent.Streams;
import org.august.core.concurrent.Workers;
import org.august.core.distribution.Probabilities;
import org.august.core.pvalue.BroadVerdict;
import org.august.core.pvalue.PowerSimulation;

/** The power found by testing simulated samples. Each trial has its own streams, which are the same at every size. */
final class SimulatedPower {
    private static final int TRIALS_A_ROUND = 1000;

    /**
     * Below this size a series of tests would enumerate the same splits in every trial, so one enumeration is shared.
     */
    private static final int SMALLEST_FOR_SERIES = 9;

    /** Counts the significant ones among consecutive trials. */
    private interface Judge {
        long countSignificant(int firstTrial, int trials);
    }

    private final Scenario scenario;
    private final StrataSampler x;
    private final StrataSampler y;
    private final Workers workers;

    SimulatedPower(Scenario scenario, Workers workers) {
        this.scenario = scenario;
        this.workers = workers;
        x = new StrataSampler(scenario.strata());
        y = new StrataSampler(scenario.strata().swapped());
    }

    /**
     * Runs up to so many trials, and fewer where the power is so near 0 or 1 that they are as precise as all at 1/2.
     */
    PowerEstimate at(long sizeX, int mostTrials) {
        boolean oneNull = !scenario.strata().hasTies() && scenario.smaller(sizeX) >= SMALLEST_FOR_SERIES;
        Judge judge = oneNull ? bySeries(sizeX) : bySharedNull(sizeX);
        return estimate(judge, mostTrials);
    }

    /** As {@link #at}, for the broad test in samples so large that its p-value is asymptotic. */
    PowerEstimate broadInLargeSamples(long sizeX, int mostTrials) {
        BinnedSampler sampler = new BinnedSampler(scenario.strata(), sizeX, scenario.sizeY(sizeX));
        BroadVerdict verdict = new BroadVerdict(scenario.smaller(sizeX), sampler.typicalTies(), scenario.alpha());
        return estimate(
                oneByOne(trial -> verdict.isSignificant(sampler.x(stream(trial, 0)), sampler.y(stream(trial, 1)))),
                mostTrials);
    }

    private static PowerEstimate estimate(Judge judge, int mostTrials) {
        long significant = 0;
        int done = 0;
        PowerEstimate estimate;
        do {
            int trials = Math.min(TRIALS_A_ROUND, mostTrials - done);
            significant += judge.countSignificant(done, trials);
            done += trials;
            estimate = PowerEstimate.of(significant, done);
        } while (done < mostTrials && estimate.standardError() > 0.5 / Math.sqrt(mostTrials));
        return estimate;
    }

    private Judge bySeries(long sizeX) {
        TestSeries series = AugustTest.withDefaults()
                .withDepth(scenario.depth())
                .withResolution(scenario.alpha())
                .series();
        return oneByOne(trial -> {
            Sample first = x.untiedSample(sizeX, stream(trial, 0));
            Sample second = y.untiedSample(scenario.sizeY(sizeX), stream(trial, 1));
            return Probabilities.isAtMost(
                    series.test(first, second, 1, workers.progress()).pValue(), scenario.alpha());
        });
    }

    private Judge oneByOne(IntPredicate isSignificant) {
        return (firstTrial, trials) -> {
            LongAdder significant = new LongAdder();
            workers.forEach(trials, index -> significant.add(isSignificant.test(firstTrial + index) ? 1 : 0));
            return significant.sum();
        };
    }

    private Judge bySharedNull(long sizeX) {
        long sizeY = scenario.sizeY(sizeX);
        PowerSimulation simulation = new PowerSimulation(sizeX, sizeY, scenario.depth(), scenario.alpha());
        return (firstTrial, count) -> {
            PowerSimulation.Trial[] trials = new PowerSimulation.Trial[count];
            workers.forEach(
                    count,
                    index -> trials[index] = simulation.trial(
                            x.sample(sizeX, stream(firstTrial + index, 0)),
                            y.sample(sizeY, stream(firstTrial + index, 1))));
            return simulation.countSignificant(
                    Arrays.asList(trials), stream(firstTrial, 2).nextLong(), workers);
        };
    }

    private UniformRandomProvider stream(int trial, int purpose) {
        return Streams.of(scenario.seed(), 3L * trial + purpose);
    }
}
