package org.august.core.power;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.august.core.AugustTest;
import org.august.core.Depth;
import org.august.core.InvalidInputException;
import org.august.core.Progress;
import org.august.core.comparison.SampleCollector;
import org.august.core.comparison.SamplePair;
import org.august.core.concurrent.Workers;
import org.august.core.explanation.Names;
import org.august.core.format.Numbers;

/**
 * The power of the one-column test, with its automatic p-value, by sample size.
 *
 * <pre>{@code
 * PowerResult result = PowerAnalysis.withDefaults()
 *         .analyze(Population.parse("normal(0, 1)"), Population.parse("normal(0.35, 1)"));
 * }</pre>
 *
 * <p>Large samples use the limit of the symmetry statistics under the alternative. Small samples, and large ones in
 * which few values differ from the commonest, are simulated, as is the broad test at every size. The result depends on
 * the seed and not on the threads. Instances are immutable and thread-safe. A bad setting is an {@link
 * InvalidInputException} as soon as it is given.
 */
public final class PowerAnalysis {
    public static final double DEFAULT_ALPHA = 0.05;
    public static final double MIN_ALPHA = 0.0001;
    public static final double MAX_ALPHA = 0.5;
    public static final double DEFAULT_TARGET_POWER = 0.8;
    public static final double MIN_TARGET_POWER = 0.01;
    public static final double MAX_TARGET_POWER = 0.999;
    public static final double DEFAULT_SIZE_RATIO = 1;
    public static final double MIN_SIZE_RATIO = 0.01;
    public static final double MAX_SIZE_RATIO = 100;
    public static final int DEFAULT_TRIALS = 4000;
    public static final int MIN_TRIALS = 100;
    public static final int MAX_TRIALS = 100_000;
    public static final long DEFAULT_SEED = 1;

    /** The largest size of X that is tried or can be asked for. */
    public static final long MAX_SIZE = 1_000_000_000;

    /** The most sizes that can be asked for at once. */
    public static final int MAX_SIZES = 1000;

    private static final PowerAnalysis DEFAULTS = new PowerAnalysis(
            DEFAULT_ALPHA,
            DEFAULT_TARGET_POWER,
            DEFAULT_SIZE_RATIO,
            List.of(),
            DEFAULT_TRIALS,
            AugustTest.withDefaults().withSeed(DEFAULT_SEED));

    private final double alpha;
    private final double target;
    private final double sizeRatio;
    private final List<Long> sizes;
    private final int trials;

    /** Holds and checks the depth, the seed and the threads. */
    private final AugustTest test;

    private PowerAnalysis(
            double alpha, double target, double sizeRatio, List<Long> sizes, int trials, AugustTest test) {
        this.alpha = alpha;
        this.target = target;
        this.sizeRatio = sizeRatio;
        this.sizes = sizes;
        this.trials = trials;
        this.test = test;
    }

    /** Level 0.05, target power 0.8, equal sizes, the automatic depth and every processor. */
    public static PowerAnalysis withDefaults() {
        return DEFAULTS;
    }

    /** With the significance level at which the planned test will be run. */
    public PowerAnalysis withAlpha(double newAlpha) {
        requireWithin("significance level", newAlpha, MIN_ALPHA, MAX_ALPHA, DEFAULT_ALPHA);
        return new PowerAnalysis(newAlpha, target, sizeRatio, sizes, trials, test);
    }

    /** With the power for which the size is sought. It must be above the level. */
    public PowerAnalysis withTargetPower(double newTarget) {
        requireWithin("target power", newTarget, MIN_TARGET_POWER, MAX_TARGET_POWER, DEFAULT_TARGET_POWER);
        return new PowerAnalysis(alpha, newTarget, sizeRatio, sizes, trials, test);
    }

    /** With so many values of Y for each value of X. The size of Y is rounded to a whole number. */
    public PowerAnalysis withSizeRatio(double nYPerX) {
        requireWithin("ratio of the sizes", nYPerX, MIN_SIZE_RATIO, MAX_SIZE_RATIO, DEFAULT_SIZE_RATIO);
        return new PowerAnalysis(alpha, target, nYPerX, sizes, trials, test);
    }

    /** With sizes of X at which the power is wanted. The curve and the required size do not depend on them. */
    public PowerAnalysis withSizes(long... nX) {
        requireWithin("number of sample sizes", nX.length, 0, MAX_SIZES, 1);
        for (long size : nX) {
            requireWithin("sample size", (double) size, Depth.minimumSize(1), (double) MAX_SIZE, 100);
        }
        List<Long> ascending = LongStream.of(nX).sorted().distinct().boxed().toList();
        return new PowerAnalysis(alpha, target, sizeRatio, ascending, trials, test);
    }

    /** With up to so many trials at a simulated size, whose standard error is then at most 0.5 / sqrt(trials). */
    public PowerAnalysis withTrials(int newTrials) {
        requireWithin("number of trials", newTrials, MIN_TRIALS, MAX_TRIALS, DEFAULT_TRIALS);
        return new PowerAnalysis(alpha, target, sizeRatio, sizes, newTrials, test);
    }

    /** With a depth from 1 to 6. */
    public PowerAnalysis withDepth(int depth) {
        return with(test.withDepth(depth));
    }

    /** With a fixed depth, the automatic one, all depths, or the broad test. */
    public PowerAnalysis withDepth(Depth depth) {
        return with(test.withDepth(depth));
    }

    /** With the given seed for the simulation. */
    public PowerAnalysis withSeed(long seed) {
        return with(test.withSeed(seed));
    }

    /** With at most this many threads, the calling one included. All have ended when an analysis returns. */
    public PowerAnalysis withThreads(int threads) {
        return with(test.withThreads(threads));
    }

    /**
     * Checks that the settings fit each other, as an analysis does before it starts.
     *
     * @throws InvalidInputException if the target is not above the level, or a size leaves too few values of Y
     */
    public void check() {
        if (target <= alpha) {
            throw new InvalidInputException("The target power of " + Numbers.number(target) + " is not above the"
                    + " significance level of " + Numbers.number(alpha) + ". Choose a higher target, such as 0.8.");
        }
        if (!sizes.isEmpty() && Scenario.sizeY(sizes.get(0), sizeRatio) < Depth.minimumSize(1)) {
            throw new InvalidInputException("A size of " + sizes.get(0) + " at a ratio of " + Numbers.number(sizeRatio)
                    + " leaves the second sample under " + Depth.minimumSize(1) + " values, too few for the test."
                    + " Choose a larger size or ratio.");
        }
    }

    /** Analyses two populations. */
    public PowerResult analyze(Population x, Population y) {
        return analyze(x, y, Progress.NONE);
    }

    /** Analyses two populations, reporting progress. Cancelling ends it in a CancellationException. */
    public PowerResult analyze(Population x, Population y, Progress progress) {
        return analyze(x, y, new Names("", x.name(), y.name()), progress);
    }

    /**
     * Finishes the collection of pilot data and analyses it. The result's warnings say what the samples leave out.
     *
     * @throws InvalidInputException unless the data is just one pair of samples, of 3 or more values each
     * @since 1.1
     */
    public PowerResult analyzePilot(SampleCollector pilot, Progress progress) {
        List<SamplePair> samples = pilot.finish(test.threads(), progress.part(0, 0));
        return analyzePilot(samples, progress).withLeadingWarnings(pilot.warnings());
    }

    /**
     * Analyses the populations that pilot data stands for.
     *
     * @param pilot what a {@link SampleCollector} gathered
     * @throws InvalidInputException unless that is just one pair of samples, of 3 or more values each
     */
    public PowerResult analyzePilot(List<SamplePair> pilot, Progress progress) {
        if (pilot.size() != 1) {
            throw new InvalidInputException("A power analysis needs one pair of pilot samples, but this choice gives "
                    + Numbers.count(pilot.size()) + " pairs. Choose one column and, if there are groups, two of them.");
        }
        SamplePair pair = pilot.get(0);
        Names names = pair.subject().names();
        return analyze(
                Population.ofPilot(names.x(), pair.x()), Population.ofPilot(names.y(), pair.y()), names, progress);
    }

    private PowerResult analyze(Population x, Population y, Names names, Progress progress) {
        check();
        Scenario scenario =
                new Scenario(Strata.of(x, y, test.depth() == Depth.BROAD), test.depth(), alpha, sizeRatio, test.seed());
        PowerFunction power = new PowerFunction(scenario, trials, sizes.size(), new Workers(test.threads(), progress));
        PowerCurve curve = PowerCurve.of(scenario, power, target);
        List<PowerPoint> requested = sizes.stream().map(power::at).toList();
        int depth =
                scenario.shownDepth(curve.requiredPoint().map(PowerPoint::nX).orElse(MAX_SIZE));
        PowerSentences sentences = new PowerSentences(names, scenario, target);
        List<String> warnings = new ArrayList<>();
        sentences.pilotCaution(x, y, depth).ifPresent(warnings::add);
        if (!sizes.isEmpty()) {
            test.depth().warningFor(scenario.smaller(sizes.get(0))).ifPresent(warnings::add);
        }
        PowerResult result = new PowerResult(
                names,
                alpha,
                target,
                sizeRatio,
                test.depth(),
                curve.points(),
                requested,
                curve.required(),
                new PopulationDifference(scenario.strata()).symmetries(depth),
                sentences.finding(curve.requiredPoint(), requested),
                warnings);
        progress.report(1);
        return result;
    }

    private PowerAnalysis with(AugustTest newTest) {
        return new PowerAnalysis(alpha, target, sizeRatio, sizes, trials, newTest);
    }

    private static void requireWithin(String what, double value, double min, double max, double example) {
        if (!(value >= min && value <= max)) {
            throw new InvalidInputException("The " + what + " is "
                    + (Double.isNaN(value) ? "NaN" : Numbers.number(value))
                    + ". Choose a number from " + Numbers.number(min) + " to " + Numbers.number(max) + ", such as "
                    + Numbers.number(example) + ".");
        }
    }
}
