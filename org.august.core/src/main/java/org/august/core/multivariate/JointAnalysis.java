package org.august.core.multivariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.august.core.AugustResult;
import org.august.core.AugustTest;
import org.august.core.Depth;
import org.august.core.PValue;
import org.august.core.Progress;
import org.august.core.Sample;
import org.august.core.SampleBuilder;
import org.august.core.Symmetry;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Names;
import org.august.core.explanation.Side;
import org.august.core.statistic.Cells;

/** One run of the multivariate test: screens the columns, scores the samples, draws, and summarises. */
final class JointAnalysis {
    private static final int DEFAULT_DEPTH = 2;
    private static final double DRAWING_STARTS = 0.02;
    private static final double DRAWING_ENDS = 0.98;

    /** A column's contribution to the distances is capped for this share of the rows, so that outliers do not rule it. */
    private static final double CAPPED_SHARE = 0.05;

    private final AugustTest settings;
    private final Progress progress;
    private final long missingX;
    private final long missingY;
    private final List<String> columns;
    private final List<String> warnings;
    private final Pool pool;
    private final int depth;
    private final Side smaller;
    private final Observed observedX;
    private final Observed observedY;

    private record Observed(Side side, Fit fit, RingScore score) {}

    JointAnalysis(
            AugustTest settings,
            List<String> allColumns,
            Names names,
            MultivariateSample x,
            MultivariateSample y,
            Progress progress) {
        this.settings = settings;
        this.progress = progress;
        missingX = x.missing();
        missingY = y.missing();
        ColumnScreen screen = new ColumnScreen(Pool.of(x, y, progress), allColumns, names, progress);
        columns = screen.names();
        warnings = new ArrayList<>(screen.warnings());
        Pool screened = screen.pool();
        pool = Fit.of(screened.columns(), Members.of(screened.totals()), progress)
                .map(pooled -> screened.fromCentreOutwards(pooled, progress))
                .orElse(screened);
        smaller = x.size() <= y.size() ? Side.X : Side.Y;
        Depth asked = settings.depth();
        int highest = asked.highestFor(pool.size(smaller));
        depth = asked.isFixed() ? highest : Math.min(DEFAULT_DEPTH, highest);
        asked.warningFor(pool.size(smaller)).ifPresent(warnings::add);
        observedX = observe(Side.X, screen);
        observedY = observe(Side.Y, screen);
    }

    MultivariateResult run() {
        boolean equalSizes = pool.size(Side.X) == pool.size(Side.Y);
        RingHitCounter counter = smaller == Side.X
                ? new RingHitCounter(observedX.score(), observedY.score(), equalSizes)
                : new RingHitCounter(observedY.score(), observedX.score(), equalSizes);
        Progress drawing = progress.part(DRAWING_STARTS, DRAWING_ENDS);
        PValue pValue = RingPermutations.run(pool, depth, counter, settings, drawing, warnings::add);
        MultivariateResult result = new MultivariateResult(
                columns,
                decidedByX(),
                rings(observedX, counter, pValue),
                rings(observedY, counter, pValue),
                densities());
        progress.report(1);
        return result;
    }

    private Observed observe(Side side, ColumnScreen screen) {
        RingScorer scorer = new RingScorer(pool, depth, progress);
        long[] own = pool.counts(side);
        Fit fit = scorer.fit(own).orElseThrow(() -> screen.refusal(pool, side));
        Side other = side.other();
        RingScore score = scorer.score(fit, own, pool.size(side), pool.counts(other), pool.size(other));
        screen.warningOfLoneRow(side, scorer.farthestSquaredDistance(own)).ifPresent(warnings::add);
        return new Observed(side, fit, score);
    }

    /** Between equal statistics the larger sample decides, then the one with more central rows, whichever is X. */
    private boolean decidedByX() {
        double aroundX = observedX.score().statistic();
        double aroundY = observedY.score().statistic();
        if (Math.min(aroundX, aroundY) < RingHitCounter.TOLERANCE.lowestEqual(Math.max(aroundX, aroundY))) {
            return aroundX > aroundY;
        }
        int bySize = Long.compare(pool.size(Side.X), pool.size(Side.Y));
        return bySize == 0 ? Arrays.compare(pool.counts(Side.X), pool.counts(Side.Y)) > 0 : bySize > 0;
    }

    private Rings rings(Observed observed, RingHitCounter counter, PValue pValue) {
        progress.checkCancelled();
        RingHitCounter.Chance chance = counter.chance(observed.side() == smaller, pValue.value());
        DistanceOrder order = new DistanceOrder(pool.rowCount()).around(observed.fit());
        Sample x = distances(order, Side.X);
        Sample y = distances(order, Side.Y);
        Sample both = Sample.union(List.of(x, y));
        double cap = both.valueAt(both.size() - 1 - (long) (CAPPED_SHARE * both.size()));
        return new Rings(
                Explanation.of(x, y, testOf(observed, pValue, chance)),
                DistancePartition.of(columns, pool, observed.side(), observed.fit(), cap, progress),
                chance.outerExcess());
    }

    private Sample distances(DistanceOrder order, Side side) {
        long[] counts = pool.counts(side);
        SampleBuilder distances = new SampleBuilder();
        double distance = 0;
        for (int rank = 0; rank < counts.length; rank++) {
            if (order.startsGroup(rank)) {
                distance = Math.sqrt(order.squaredDistanceAt(rank));
            }
            long count = counts[order.rowAt(rank)];
            if (count == 1) {
                distances.add(distance);
            } else {
                distances.add(distance, count);
            }
        }
        return distances.build(1, progress.part(0, 0));
    }

    private AugustResult testOf(Observed observed, PValue pValue, RingHitCounter.Chance chance) {
        Cells cells = observed.score().cells();
        boolean ownIsX = observed.side() == Side.X;
        double[] symmetriesX = ownIsX ? cells.symmetriesX() : cells.symmetriesY();
        double[] symmetriesY = ownIsX ? cells.symmetriesY() : cells.symmetriesX();
        double[] contributions = cells.contributions();
        List<Symmetry> symmetries = new ArrayList<>();
        for (int j = 0; j < contributions.length; j++) {
            double score = Math.signum(symmetriesX[j]) * chance.score(j, contributions[j]) + 0.0;
            symmetries.add(new Symmetry(j + 1, symmetriesX[j], symmetriesY[j], score, chance.adjustedPValue(j)));
        }
        return new AugustResult(
                pool.size(Side.X),
                pool.size(Side.Y),
                missingX,
                missingY,
                depth,
                1,
                cells.statistic(),
                Arrays.stream(ownIsX ? cells.x() : cells.y()).boxed().toList(),
                Arrays.stream(ownIsX ? cells.y() : cells.x()).boxed().toList(),
                symmetries,
                pValue,
                warnings);
    }

    private List<Density> densities() {
        if (columns.size() != 2) {
            return List.of();
        }
        DensityGrid grid = new DensityGrid(pool, progress);
        return List.of(grid.densityOf(Side.X, observedX.fit()), grid.densityOf(Side.Y, observedY.fit()));
    }
}
