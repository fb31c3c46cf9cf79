package org.august.core.pvalue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.august.core.AugustResult;
import org.august.core.DecidingPart;
import org.august.core.Depth;
import org.august.core.InvalidInputException;
import org.august.core.MissingValues;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.Sample;
import org.august.core.Symmetry;
import org.august.core.concurrent.Cache;
import org.august.core.concurrent.Workers;
import org.august.core.format.Numbers;
import org.august.core.outcome.PearsonResult;
import org.august.core.statistic.Cells;
import org.august.core.statistic.Depths;
import org.august.core.statistic.PooledRanks;

/**
 * Runs one-column tests with given settings. Pairs of samples with equal sizes and ties share the work on their null
 * distribution, as far as it fits in an eighth of the heap and 128 MB. Thread-safe.
 */
public final class UnivariateTest {
    private static final long CACHE_BYTES =
            Math.min(128L << 20, Runtime.getRuntime().maxMemory() / 8);

    /** The share of the progress bar that computing the observed statistic gets. */
    private static final double STATISTIC_SHARE = 0.1;

    private final TestSettings settings;
    private final Cache cache = new Cache(CACHE_BYTES);

    public UnivariateTest(TestSettings settings) {
        this.settings = settings;
    }

    public TestSettings settings() {
        return settings;
    }

    /**
     * Tests two samples.
     *
     * @throws InvalidInputException if the samples do not suit the settings
     */
    public AugustResult test(Sample x, Sample y, Workers workers) {
        requireUsable(x, "first");
        requireUsable(y, "second");
        long smaller = Math.min(x.size(), y.size());
        Depths depths = Depths.of(settings.depth(), smaller);
        Depths computed = isBroad() ? BroadTest.depthsToCompute(smaller) : depths;
        List<Cells> cells = Cells.of(x.sorted(), y.sorted(), computed, workers.part(0, STATISTIC_SHARE));
        List<String> warnings = new ArrayList<>();
        settings.depth().warningFor(smaller).ifPresent(warnings::add);
        Significance significance = areEqualConstants(x, y)
                ? ofEqualConstants(cells, smaller)
                : assess(x, y, cells, warnings, workers.part(STATISTIC_SHARE, 1));
        workers.progress().report(1);
        Cells shown = significance.cells();
        return new AugustResult(
                x.size(),
                y.size(),
                x.missing(),
                y.missing(),
                shown.depth(),
                depths.count(),
                shown.statistic(),
                Arrays.stream(shown.x()).boxed().toList(),
                Arrays.stream(shown.y()).boxed().toList(),
                significance.symmetries(),
                significance.pValue(),
                warnings,
                significance.decidedBy());
    }

    private Significance assess(Sample x, Sample y, List<Cells> cells, List<String> warnings, Workers workers) {
        NullDistribution distribution = NullDistribution.of(x.sorted(), y.sorted(), settings, workers.progress());
        Margins margins = distribution.margins();
        if (distribution.method() == PValueMethod.ASYMPTOTIC
                && !AsymptoticPValues.areAccurate(settings.depth(), margins.smaller(), margins.ties())) {
            warnings.add("The asymptotic p-value may be too large or too small here, because a sample is small or"
                    + " nearly all values are equal. Choose the automatic p-value.");
        }
        PooledRanks data = new PooledRanks(x, y);
        Function<NullDistribution, Significance> test = against -> isBroad()
                ? new BroadTest(against, cache).assess(data, cells, settings, workers)
                : new SymmetryTest(against, cache).assess(data, cells, settings, workers);
        if (distribution.method() != PValueMethod.PERMUTATION) {
            return test.apply(distribution);
        }
        BoundShortCut shortCut =
                new BoundShortCut(settings.draws().boundLevel(margins.ties().count() > 0));
        return shortCut.instead(() -> RankBound.logPValue(margins, data), () -> test.apply(distribution.asymptotic())
                        .pValue())
                .map(pValue -> test.apply(distribution.asymptotic()).withPValue(pValue))
                .orElseGet(() -> {
                    Significance drawn = test.apply(distribution);
                    return drawn.withPValue(shortCut.charge(drawn.pValue()));
                });
    }

    /** Tests two samples' counts in the same unordered categories. */
    public PearsonResult test(long[] x, long[] y, Workers workers) {
        return PearsonTest.test(x, y, settings, cache, workers);
    }

    private boolean isBroad() {
        return settings.depth() == Depth.BROAD;
    }

    static boolean areEqualConstants(Sample x, Sample y) {
        return x.distinctCount() == 1 && y.distinctCount() == 1 && x.distinctValue(0) == y.distinctValue(0);
    }

    /** There is only one split, and no variance to measure a symmetry by. */
    private Significance ofEqualConstants(List<Cells> computed, long smaller) {
        Cells cells = isBroad() ? BroadTest.at(Depth.AUTOMATIC.highestFor(smaller), computed) : computed.get(0);
        List<Symmetry> symmetries = IntStream.range(1, 1 << cells.depth())
                .mapToObj(index -> new Symmetry(index, 0, 0, 0, 1))
                .toList();
        return new Significance(
                PValue.ofLog(0, PValueMethod.EXACT, settings.seed()),
                cells,
                symmetries,
                isBroad() ? DecidingPart.SHIFT : DecidingPart.SYMMETRIES);
    }

    private void requireUsable(Sample sample, String which) {
        if (sample.missing() > 0 && settings.missingValues() == MissingValues.FAIL) {
            throw new InvalidInputException(
                    "The " + which + " sample has " + Numbers.count(sample.missing(), "missing value")
                            + ". Fill or remove them, or let the test drop missing values.");
        }
        int needed = Depth.minimumSize(1);
        if (sample.size() < needed) {
            String dropped =
                    sample.missing() == 0 ? "" : " besides " + Numbers.count(sample.missing(), "missing value");
            throw new InvalidInputException("The " + which + " sample has " + Numbers.count(sample.size(), "value")
                    + dropped + ". The test needs at least " + needed + " in each sample, so give it more data.");
        }
    }
}
