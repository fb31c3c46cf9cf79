package org.august.core.power;

import java.util.HashMap;
import java.util.Map;
import org.august.core.concurrent.Workers;
import org.august.core.pvalue.AsymptoticPValues;
import org.jspecify.annotations.Nullable;

/**
 * The power at any size of X, by the method that suits the size. The asymptotic distribution under the alternative takes
 * over where the test itself starts to give asymptotic p-values. From half that size on it is blended with simulation,
 * so that the curve has no step. The broad test's counts at the ends never become normal, so it is always simulated.
 */
final class PowerFunction {
    /** About how many sizes a curve and the search on it visit. */
    private static final int USUAL_SIZES = 14;

    /** Enough trials to tell whether a size is near the target. */
    private static final int ROUGH_TRIALS = 100;

    private final Scenario scenario;
    private final int trials;
    private final Workers workers;
    private final int expectedSizes;
    private final long firstLimitSize;
    private final SimulatedPower simulation;
    private final Map<Long, PowerPoint> known = new HashMap<>();
    private @Nullable LimitPower limit;

    PowerFunction(Scenario scenario, int trials, int extraSizes, Workers workers) {
        this.scenario = scenario;
        this.trials = trials;
        this.workers = workers;
        expectedSizes = USUAL_SIZES + extraSizes;
        simulation = new SimulatedPower(scenario, workers.quiet());
        Strata pooled = scenario.pooled();
        firstLimitSize = Search.first(
                1,
                2 * PowerAnalysis.MAX_SIZE,
                sizeX -> AsymptoticPValues.areAccurate(
                        scenario.depth(),
                        scenario.smaller(sizeX),
                        pooled.typicalTiesOfX(sizeX + scenario.sizeY(sizeX))));
    }

    PowerPoint at(long sizeX) {
        workers.progress().checkCancelled();
        PowerPoint point = known.computeIfAbsent(sizeX, this::compute);
        workers.progress().report(Math.min(known.size(), expectedSizes - 1) / (double) expectedSizes);
        return point;
    }

    /** The power as if the samples were large, which is cheap and a fair guide even where it is not accurate. */
    double roughlyAt(long sizeX) {
        return (scenario.isBroad() ? simulation.broadInLargeSamples(sizeX, ROUGH_TRIALS) : limit().at(sizeX)).power();
    }

    private PowerPoint compute(long sizeX) {
        if (scenario.isBroad()) {
            Estimate estimate = sizeX < firstLimitSize
                    ? simulation.at(sizeX, trials)
                    : simulation.broadInLargeSamples(sizeX, trials);
            return point(sizeX, estimate, PowerMethod.SIMULATION);
        }
        double limitWeight = 1 + Math.log((double) sizeX / (double) firstLimitSize) / Math.log(2);
        if (limitWeight >= 1) {
            return point(sizeX, limit().at(sizeX), PowerMethod.LIMIT);
        }
        if (limitWeight <= 0) {
            return point(sizeX, simulation.at(sizeX, trials), PowerMethod.SIMULATION);
        }
        Estimate simulated = simulation.at(sizeX, (int) Math.ceil(trials * (1 - limitWeight)));
        return point(sizeX, simulated.blend(limit().at(sizeX), limitWeight), PowerMethod.BLEND);
    }

    private PowerPoint point(long sizeX, Estimate estimate, PowerMethod method) {
        int depth = scenario.depths(sizeX).highest();
        return new PowerPoint(sizeX, scenario.sizeY(sizeX), depth, estimate.power(), estimate.standardError(), method);
    }

    /** Made on demand, as two equal constants have no limit. */
    private LimitPower limit() {
        if (limit == null) {
            limit = new LimitPower(scenario, workers.quiet());
        }
        return limit;
    }
}
