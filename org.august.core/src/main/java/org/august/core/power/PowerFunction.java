package org.august.core.power;

import java.util.HashMap;
import java.util.Map;
import org.august.core.concurrent.Workers;
import org.august.core.pvalue.AsymptoticPValues;
import org.jspecify.annotations.Nullable;

/**
 * The power at any size of X, by the method that suits the size. The asymptotic distribution under the alternative
 * takes over where the test itself starts to give asymptotic p-values. From half that size on it is blended with
 * simulation, so that the curve has no step. The broad test's counts at the ends never become normal, so it is always
 * simulated.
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
    private final long firstAsymptoticSize;
    private final SimulatedPower simulation;
    private final Map<Long, PowerPoint> known = new HashMap<>();
    private @Nullable AsymptoticPower asymptotic;

    PowerFunction(Scenario scenario, int trials, int extraSizes, Workers workers) {
        this.scenario = scenario;
        this.trials = trials;
        this.workers = workers;
        expectedSizes = USUAL_SIZES + extraSizes;
        simulation = new SimulatedPower(scenario, workers.quiet());
        Strata pooled = scenario.pooled();
        firstAsymptoticSize = Bisection.first(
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
        return (scenario.isBroad()
                        ? simulation.broadInLargeSamples(sizeX, ROUGH_TRIALS)
                        : asymptotic().at(sizeX))
                .power();
    }

    private PowerPoint compute(long sizeX) {
        if (scenario.isBroad()) {
            PowerEstimate estimate = sizeX < firstAsymptoticSize
                    ? simulation.at(sizeX, trials)
                    : simulation.broadInLargeSamples(sizeX, trials);
            return point(sizeX, estimate, PowerMethod.SIMULATION);
        }
        double asymptoticWeight = 1 + Math.log((double) sizeX / (double) firstAsymptoticSize) / Math.log(2);
        if (asymptoticWeight >= 1) {
            return point(sizeX, asymptotic().at(sizeX), PowerMethod.LIMIT);
        }
        if (asymptoticWeight <= 0) {
            return point(sizeX, simulation.at(sizeX, trials), PowerMethod.SIMULATION);
        }
        PowerEstimate simulated = simulation.at(sizeX, (int) Math.ceil(trials * (1 - asymptoticWeight)));
        return point(sizeX, simulated.blend(asymptotic().at(sizeX), asymptoticWeight), PowerMethod.BLEND);
    }

    private PowerPoint point(long sizeX, PowerEstimate estimate, PowerMethod method) {
        int depth = scenario.depths(sizeX).highest();
        return new PowerPoint(sizeX, scenario.sizeY(sizeX), depth, estimate.power(), estimate.standardError(), method);
    }

    /** Made on demand, because two equal constants have no asymptotic distribution. */
    private AsymptoticPower asymptotic() {
        if (asymptotic == null) {
            asymptotic = new AsymptoticPower(scenario, workers.quiet());
        }
        return asymptotic;
    }
}
