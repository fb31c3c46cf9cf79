package org.august.core.pvalue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.august.core.InvalidInputException;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.concurrent.Cache;
import org.august.core.concurrent.Workers;
import org.august.core.distribution.ChiSquare;
import org.august.core.distribution.FisherTest;
import org.august.core.outcome.Gap;
import org.august.core.outcome.PearsonResult;
import org.august.core.resampling.Split;
import org.august.core.resampling.TieGroups;
import org.august.core.statistic.Depths;

/**
 * Pearson's chi-square test of two samples' counts in unordered categories, conditional on the totals of the samples
 * and of the categories. The categories are laid out as groups of ties, so the splits of the one-column test serve here
 * too.
 */
public final class PearsonTest {
    /** With equal samples, the chi-square distribution is trusted when every expected count is at least this. */
    private static final double LEAST_EXPECTED = 10;

    /** Unequal samples skew the counts, which fattens the far tail. The most unequal need so many more. */
    private static final double MORE_EXPECTED_IF_UNEQUAL = 60;

    private final TestSettings settings;
    private final Margins margins;
    private final PearsonStatistic statistic;

    /** The cuts between the categories, from the rarest up, and the smaller sample's values before each. */
    private final long[] cuts;

    private final long[] smallerBefore;

    private PearsonTest(long[] smaller, long[] larger, TestSettings settings) {
        this.settings = settings;
        // This order depends on the totals alone, so neither the categories' names nor their order can change a draw.
        int[] order = IntStream.range(0, smaller.length)
                .filter(category -> smaller[category] + larger[category] > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(category -> smaller[category] + larger[category])
                        .thenComparingLong(category -> Math.abs(smaller[category] - larger[category])))
                .mapToInt(Integer::intValue)
                .toArray();
        cuts = new long[order.length + 1];
        smallerBefore = new long[cuts.length];
        for (int i = 0; i < order.length; i++) {
            cuts[i + 1] = cuts[i] + smaller[order[i]] + larger[order[i]];
            smallerBefore[i + 1] = smallerBefore[i] + smaller[order[i]];
        }
        margins = new Margins(smallerBefore[order.length], Depths.of(), TieGroups.between(cuts));
        statistic = new PearsonStatistic(margins.smaller(), margins.larger());
    }

    /**
     * Tests the counts of two samples, neither of which is empty, in the same categories.
     *
     * @throws InvalidInputException if the chosen method would take too long
     */
    public static PearsonResult test(long[] x, long[] y, TestSettings settings, Cache cache, Workers workers) {
        long sizeX = Arrays.stream(x).sum();
        long sizeY = Arrays.stream(y).sum();
        PearsonTest test = sizeX <= sizeY ? new PearsonTest(x, y, settings) : new PearsonTest(y, x, settings);
        Split data = Split.ofBins(test.cuts, test.smallerBefore);
        PValue pValue = test.pValue(data, cache, workers);
        List<String> warnings = pValue.method() == settings.method()
                        && pValue.method() == PValueMethod.ASYMPTOTIC
                        && !test.countsAreLarge()
                ? List.of("The asymptotic p-value may be too large or too small here, because some categories are rare."
                        + " Choose the automatic p-value.")
                : List.of();
        return new PearsonResult(test.statistic.of(data), pValue, gap(x, y, (double) sizeX, (double) sizeY), warnings);
    }

    /** The total variation distance of two samples' counts, with its interval at the given effective sizes. */
    public static Gap gap(long[] x, long[] y, double effectiveX, double effectiveY) {
        double sizeX = (double) Arrays.stream(x).sum();
        double sizeY = (double) Arrays.stream(y).sum();
        double sum = 0;
        int categories = 0;
        for (int category = 0; category < x.length; category++) {
            sum += Math.abs((double) x[category] / sizeX - (double) y[category] / sizeY);
            categories += x[category] + y[category] > 0 ? 1 : 0;
        }
        return Gap.ofCategories(Math.min(1, sum / 2), categories, effectiveX, effectiveY);
    }

    private int categories() {
        return cuts.length - 1;
    }

    private boolean countsAreLarge() {
        double share = (double) margins.smaller() / (double) margins.total();
        double imbalance = 1 - 2 * share;
        return share * (double) cuts[1] >= LEAST_EXPECTED + MORE_EXPECTED_IF_UNEQUAL * imbalance * imbalance;
    }

    private PValue pValue(Split data, Cache cache, Workers workers) {
        if (categories() == 1) {
            return PValue.ofLog(0, PValueMethod.EXACT, settings.seed());
        }
        Observed observed = statistic.observe(data);
        NullDistribution distribution = NullDistribution.of(margins, settings, countsAreLarge(), workers.progress());
        return switch (distribution.method()) {
            case EXACT ->
                ExactPValues.of(
                                margins,
                                distribution.splits(),
                                statistic,
                                observed,
                                settings.seed(),
                                workers.progress())
                        .overall();
            case ASYMPTOTIC -> asymptotic(observed);
            case PERMUTATION, AUTOMATIC -> byBoundOrDraws(observed, cache, workers);
        };
    }

    private PValue asymptotic(Observed observed) {
        double logTail = ChiSquare.logTail(observed.statistics()[0], categories() - 1);
        return PValue.ofLog(logTail, PValueMethod.ASYMPTOTIC, settings.seed());
    }

    /** One rare category is enough to call for draws, and their floor would hide how plain most differences are. */
    private PValue byBoundOrDraws(Observed observed, Cache cache, Workers workers) {
        DrawPolicy policy = settings.draws().forCategories(categories());
        BoundShortCut shortCut =
                new BoundShortCut(settings.method() == PValueMethod.AUTOMATIC ? policy.boundLevelForCategories() : 0);
        return shortCut.instead(this::logBound, () -> asymptotic(observed))
                .orElseGet(() -> shortCut.charge(PermutationPValues.of(
                                margins,
                                margins.ties(),
                                statistic,
                                observed,
                                settings.withDraws(policy),
                                cache,
                                workers)
                        .overall()));
    }

    /** Bonferroni's bound on Fisher's tests of each category against the rest, which is valid for any counts. */
    private double logBound() {
        double least = 0;
        for (int i = 0; i < categories(); i++) {
            long count = smallerBefore[i + 1] - smallerBefore[i];
            least = Math.min(
                    least, FisherTest.logPValue(margins.total(), margins.smaller(), cuts[i + 1] - cuts[i], count));
        }
        return least + Math.log(categories());
    }
}
