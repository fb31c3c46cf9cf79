package org.august.core;

import java.util.List;
import java.util.Objects;
import org.august.core.concurrent.Workers;
import org.august.core.pvalue.DrawPolicy;
import org.august.core.pvalue.TestSettings;

/**
 * The AUGUST test of whether two samples come from the same distribution (Brown and Zhang, arXiv:2109.14013), with ties
 * averaged and p-values conditional on them.
 *
 * <pre>{@code
 * AugustResult result = AugustTest.withDefaults().withDepth(3).test(x, y);
 * }</pre>
 *
 * <p>Instances are immutable and thread-safe, and leave arrays untouched. The same data and settings give the same
 * result in any row order and on any number of threads. A setting or a sample that cannot be used raises an
 * {@link InvalidInputException}, and a null argument a {@link NullPointerException}.
 */
public final class AugustTest {
    /** The number of permutations unless another is chosen or a resolution calls for more. */
    public static final int DEFAULT_DRAWS = 9_999;
    /** The most permutations that can be chosen. */
    public static final int MAX_DRAWS = 10_000_000;
    /** The seed unless another is chosen. */
    public static final long DEFAULT_SEED = 1;

    /** Stands for the draws or the threads where the user has not chosen their number. */
    private static final int AUTOMATIC = 0;

    private static final AugustTest DEFAULTS = new AugustTest(
            Depth.AUTOMATIC, PValueMethod.AUTOMATIC, AUTOMATIC, 1, DEFAULT_SEED, MissingValues.DROP, AUTOMATIC);

    private final Depth depth;
    private final PValueMethod method;
    private final int draws;
    private final double resolution;
    private final long seed;
    private final MissingValues missing;
    private final int threads;

    private AugustTest(
            Depth depth,
            PValueMethod method,
            int draws,
            double resolution,
            long seed,
            MissingValues missing,
            int threads) {
        this.depth = Objects.requireNonNull(depth, "depth");
        this.method = Objects.requireNonNull(method, "method");
        this.draws = draws;
        this.resolution = resolution;
        this.seed = seed;
        this.missing = Objects.requireNonNull(missing, "missing");
        this.threads = threads;
    }

    /** The test with automatic depth, p-value and draws, which drops missing values and uses every processor. */
    public static AugustTest withDefaults() {
        return DEFAULTS;
    }

    /** With a depth from 1 to 6. It is lowered, with a warning, only if a sample is too small for it. */
    public AugustTest withDepth(int newDepth) {
        return withDepth(Depth.of(newDepth));
    }

    /** With a fixed depth, the automatic one, all depths, or the broad test. */
    public AugustTest withDepth(Depth newDepth) {
        return new AugustTest(newDepth, method, draws, resolution, seed, missing, threads);
    }

    /** With the given way of computing the p-value. */
    public AugustTest withPValueMethod(PValueMethod newMethod) {
        return new AugustTest(depth, newMethod, draws, resolution, seed, missing, threads);
    }

    /** With just this many draws for a permutation p-value, which is then at least 1 / (draws + 1). */
    public AugustTest withDraws(int newDraws) {
        if (newDraws < 1 || newDraws > MAX_DRAWS) {
            throw new InvalidInputException(
                    "The number of draws is " + newDraws + ". Choose a number from 1 to 10,000,000, such as 9999.");
        }
        return new AugustTest(depth, method, newDraws, resolution, seed, missing, threads);
    }

    /** With {@link #DEFAULT_DRAWS} draws, and more where {@link #withResolution} calls for them. */
    public AugustTest withAutomaticDraws() {
        return new AugustTest(depth, method, AUTOMATIC, resolution, seed, missing, threads);
    }

    /**
     * With the smallest level that the p-value will be held against, such as 0.05 divided by the number of tests in a
     * family. Automatic draws then grow, up to 2,499,999, for a p-value that may be so small. It stays valid.
     */
    public AugustTest withResolution(double smallestLevel) {
        if (!(smallestLevel > 0 && smallestLevel <= 1)) {
            throw new InvalidInputException(
                    "The resolution is " + smallestLevel + ". Choose a level above 0 and at most 1.");
        }
        return new AugustTest(depth, method, draws, smallestLevel, seed, missing, threads);
    }

    /** With the given seed for the random draws. */
    public AugustTest withSeed(long newSeed) {
        return new AugustTest(depth, method, draws, resolution, newSeed, missing, threads);
    }

    /** With the given treatment of missing values and NaN. */
    public AugustTest withMissingValues(MissingValues newMissing) {
        return new AugustTest(depth, method, draws, resolution, seed, newMissing, threads);
    }

    /** With at most this many threads, the calling one included. All have ended when a test returns. */
    public AugustTest withThreads(int newThreads) {
        if (newThreads < 1) {
            throw new InvalidInputException("The number of threads is " + newThreads + ". Choose 1 or more.");
        }
        return new AugustTest(depth, method, draws, resolution, seed, missing, newThreads);
    }

    public Depth depth() {
        return depth;
    }

    public PValueMethod pValueMethod() {
        return method;
    }

    /** The chosen number of draws, or the number that automatic draws start from. */
    public int draws() {
        return hasAutomaticDraws() ? DEFAULT_DRAWS : draws;
    }

    public boolean hasAutomaticDraws() {
        return draws == AUTOMATIC;
    }

    public double resolution() {
        return resolution;
    }

    public long seed() {
        return seed;
    }

    public MissingValues missingValues() {
        return missing;
    }

    public int threads() {
        return threads == AUTOMATIC ? Runtime.getRuntime().availableProcessors() : threads;
    }

    /** Tests two arrays of values, in which NaN is missing. */
    public AugustResult test(double[] x, double[] y) {
        return test(x, y, Progress.NONE);
    }

    /** Tests two arrays of values, reporting progress until done or cancelled. */
    public AugustResult test(double[] x, double[] y, Progress progress) {
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
        Objects.requireNonNull(progress, "progress");
        List<Sample> samples = Sample.ofBoth(x, y, new Workers(threads(), progress.part(0, 0.2)));
        return test(samples.get(0), samples.get(1), progress.part(0.2, 1));
    }

    /** Tests two samples, which may have come from counts. */
    public AugustResult test(Sample x, Sample y) {
        return test(x, y, Progress.NONE);
    }

    /** Tests two samples, reporting progress until done or cancelled. */
    public AugustResult test(Sample x, Sample y, Progress progress) {
        return series().test(x, y, threads(), progress);
    }

    /** Starts a series of tests with these settings that share their null distributions. */
    public TestSeries series() {
        return saltedSeries(0);
    }

    /**
     * Starts a series in which the further draws that {@link #withResolution} calls for also depend on a salt.
     *
     * @deprecated This is plumbing for families of tests. Use {@link #series()}, or let a {@code Comparison} run the
     *     family.
     */
    @Deprecated(since = "1.1")
    public TestSeries series(long salt) {
        return saltedSeries(salt);
    }

    private TestSeries saltedSeries(long salt) {
        DrawPolicy policy =
                hasAutomaticDraws() ? DrawPolicy.single(DEFAULT_DRAWS, resolution, salt) : DrawPolicy.fixed(draws);
        return new TestSeries(new TestSettings(depth, method, missing, seed, policy));
    }
}
