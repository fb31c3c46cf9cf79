package org.august.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.august.core.AugustResult;
import org.august.core.Depth;
import org.august.core.InvalidInputException;
import org.august.core.Sample;
import org.august.core.Symmetry;
import org.august.core.concurrent.Workers;
import org.august.core.format.Numbers;
import org.august.core.outcome.Gap;
import org.august.core.outcome.PearsonResult;
import org.august.core.pvalue.PearsonTest;
import org.august.core.pvalue.TestSettings;
import org.august.core.statistic.Cells;
import org.august.core.statistic.Depths;
import org.august.core.statistic.PooledRanks;

/**
 * Tests one column whose rows belong to units or have survey weights. The p-value comes from the samples' mean
 * {@link Scores}, summed by unit. S, the cells and the gap describe all the rows, as they do without a design.
 */
public final class DesignTest {
    private final Rows x;
    private final Rows y;
    private final TestSettings settings;
    private final Workers workers;
    private final UnitTable table;
    private final int[] splitUnits;
    private final List<String> warnings = new ArrayList<>();

    /** Prepares one test of two samples' rows. Each sample needs at least 3 rows. */
    public DesignTest(Rows x, Rows y, TestSettings settings, Workers workers) {
        this.x = x;
        this.y = y;
        this.settings = settings;
        this.workers = workers;
        table = new UnitTable(x, y);
        splitUnits = table.splitUnits();
    }

    /**
     * Tests ordered values.
     *
     * @param sampleX the same rows as a sample, in which any weights are counts on a large scale
     * @throws InvalidInputException if the chosen method does not suit the design
     */
    public DesignResult<AugustResult> ofRanks(Sample sampleX, Sample sampleY) {
        long smaller = Math.round(Math.min(x.kishSize(), y.kishSize()));
        Depth depth = settings.depth();
        depth.warningFor(smaller).ifPresent(warnings::add);
        ScoredRows rows = scored(RankScores.of(
                new PooledRanks(sampleX, sampleY), depth, smaller, x.size() + y.size(), splitUnits.length > 0));
        ScoreTest.Result tested = test(rows);
        Cells cells =
                Cells.of(sampleX.sorted(), sampleY.sorted(), tested.deciding().depth(), workers.quiet());
        AugustResult result = new AugustResult(
                x.size(),
                y.size(),
                sampleX.missing(),
                sampleY.missing(),
                cells.depth(),
                Depths.of(depth, smaller).count(),
                cells.statistic(),
                Arrays.stream(cells.x()).boxed().toList(),
                Arrays.stream(cells.y()).boxed().toList(),
                symmetries(cells, RankScores.depths(depth, smaller, splitUnits.length > 0), tested),
                tested.pValue(),
                warnings,
                tested.deciding().role());
        return new DesignResult<>(result, effectiveSize(rows, 0), effectiveSize(rows, 1), tested.smallestPValue());
    }

    /**
     * Tests unordered categories. The result's statistic is Pearson's for the samples' shares at Kish's sizes.
     *
     * @param countsX the same rows' counts by category, in which any weights are counts on a large scale
     * @throws InvalidInputException if the chosen method does not suit the design
     */
    public DesignResult<PearsonResult> ofCategories(long[] countsX, long[] countsY) {
        long categories = IntStream.range(0, countsX.length)
                .filter(category -> countsX[category] + countsY[category] > 0)
                .count();
        if (categories > Scores.MOST_CATEGORIES) {
            warnings.add("With units or weights, the p-value compares the " + (Scores.MOST_CATEGORIES - 1)
                    + " commonest of the " + Numbers.count(categories) + " categories, and takes the others as one.");
        }
        ScoredRows rows = scored(Scores.ofCategories(countsX, countsY));
        ScoreTest.Result tested = test(rows);
        double effectiveX = effectiveSize(rows, 0);
        double effectiveY = effectiveSize(rows, 1);
        Gap gap = PearsonTest.gap(countsX, countsY, effectiveX, effectiveY);
        PearsonResult result = new PearsonResult(pearson(countsX, countsY), tested.pValue(), gap, warnings);
        return new DesignResult<>(result, effectiveX, effectiveY, tested.smallestPValue());
    }

    private ScoredRows scored(Scores scores) {
        return ScoredRows.of(table, scores, workers.quiet());
    }

    private ScoreTest.Result test(ScoredRows rows) {
        UnitComparison comparison = new UnitComparison(rows, table.wholeUnits(), splitUnits, workers.progress());
        int unmatched = comparison.unmatchedUnits();
        if (unmatched > 0) {
            warnings.add(Numbers.count(unmatched) + (unmatched == 1 ? " unit has" : " units have")
                    + " rows in just one sample, and none has rows in just the other. Those rows count in the ranks, the"
                    + " shares and the gap, but the p-value compares the " + Numbers.count(splitUnits.length)
                    + " with rows in both.");
        }
        ScoreTest.Result tested = ScoreTest.run(rows, comparison, settings, warnings, workers);
        workers.progress().report(1);
        return tested;
    }

    private double effectiveSize(ScoredRows rows, int side) {
        return EffectiveSize.of(rows, side, (side == 0 ? x : y).kishSize());
    }

    /** A score has the sign of the difference within and between units, which can be opposite to that of all rows. */
    private static List<Symmetry> symmetries(Cells cells, Depths depths, ScoreTest.Result tested) {
        int index = 0;
        while (depths.depth(index) != cells.depth()) {
            index++;
        }
        int first = depths.offset(index);
        double[] ofX = cells.symmetriesX();
        double[] ofY = cells.symmetriesY();
        return IntStream.range(0, ofX.length)
                .mapToObj(j -> new Symmetry(
                        j + 1,
                        ofX[j],
                        ofY[j],
                        tested.signedScore().applyAsDouble(first + j),
                        Math.max(Double.MIN_NORMAL, tested.adjustedPValue().applyAsDouble(first + j))))
                .toList();
    }

    private double pearson(long[] countsX, long[] countsY) {
        double m = x.kishSize();
        double n = y.kishSize();
        double totalX = (double) Arrays.stream(countsX).sum();
        double totalY = (double) Arrays.stream(countsY).sum();
        double sum = 0;
        for (int category = 0; category < countsX.length; category++) {
            double shareX = (double) countsX[category] / totalX;
            double shareY = (double) countsY[category] / totalY;
            double pooledCount = m * shareX + n * shareY;
            sum += pooledCount > 0 ? m * n * (shareX - shareY) * (shareX - shareY) / pooledCount : 0;
        }
        return sum;
    }
}
