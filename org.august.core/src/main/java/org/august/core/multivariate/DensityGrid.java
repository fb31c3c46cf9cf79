package org.august.core.multivariate;

import java.util.Arrays;
import org.august.core.Progress;
import org.august.core.Sample;
import org.august.core.explanation.Side;

/** Counts each sample of two columns in one grid that covers the bulk of both. */
final class DensityGrid {
    private static final int MOST_BINS = 40;

    /** The bulk of a sample leaves out one value in this many at each end. */
    private static final int TRIMMED_ONE_IN = 20;

    /** Values on a lattice up to this much finer than the bins would draw stripes unless the bins follow it. */
    private static final int FINEST_VISIBLE_LATTICE = 10;

    private final Pool pool;
    private final Progress progress;
    private final double[] first;
    private final double[] second;
    private final Density.Axis horizontal;
    private final Density.Axis vertical;

    DensityGrid(Pool pool, Progress progress) {
        this.pool = pool;
        this.progress = progress;
        first = valuesOf(0);
        second = valuesOf(1);
        horizontal = axisOf(first);
        vertical = axisOf(second);
    }

    Density densityOf(Side side, Fit fit) {
        long[] rows = pool.counts(side);
        long[] cells = new long[horizontal.bins() * vertical.bins()];
        for (int row = 0; row < rows.length; row++) {
            int across = binOf(first[row], horizontal);
            int up = binOf(second[row], vertical);
            if (across >= 0 && up >= 0) {
                cells[across * vertical.bins() + up] += rows[row];
            }
        }
        Density.Ellipse ring = new Density.Ellipse(
                pool.inOwnUnit(0, fit.centred().mean(0)),
                pool.inOwnUnit(1, fit.centred().mean(1)),
                pool.inOwnUnit(0, fit.spread(0)),
                pool.inOwnUnit(1, fit.factor(1, 0) * Math.signum(fit.factor(0, 0))),
                pool.inOwnUnit(1, Math.abs(fit.factor(1, 1))));
        return new Density(horizontal, vertical, Arrays.stream(cells).boxed().toList(), ring);
    }

    private double[] valuesOf(int column) {
        return Arrays.stream(pool.columns()[column])
                .map(value -> pool.inOwnUnit(column, value))
                .toArray();
    }

    private Density.Axis axisOf(double[] values) {
        double[] fencesX = fences(values, Side.X);
        double[] fencesY = fences(values, Side.Y);
        progress.checkCancelled();
        double[] shown = Arrays.stream(values)
                .filter(value -> value >= Math.min(fencesX[0], fencesY[0]) && value <= Math.max(fencesX[1], fencesY[1]))
                .sorted()
                .toArray();
        double range = shown[shown.length - 1] - shown[0];
        double step = range;
        for (int i = 1; i < shown.length; i++) {
            if (shown[i] > shown[i - 1]) {
                step = Math.min(step, shown[i] - shown[i - 1]);
            }
        }
        double width = range / (MOST_BINS - 1);
        boolean lattice = step * FINEST_VISIBLE_LATTICE > width;
        if (lattice) {
            width = step * Math.ceil(width / step);
        }
        double start = shown[0] - (lattice ? step : width) / 2;
        return new Density.Axis(start, width, (int) ((shown[shown.length - 1] - start) / width) + 1);
    }

    /** The bounds beyond which a value would squeeze the rest of its sample into a corner. */
    private double[] fences(double[] values, Side side) {
        progress.checkCancelled();
        Sample sample = Sample.ofCounts(values, pool.counts(side));
        long trimmed = Math.max(1, sample.size() / TRIMMED_ONE_IN);
        double low = sample.valueAt(trimmed);
        double high = sample.valueAt(sample.size() - 1 - trimmed);
        if (high <= low) {
            return new double[] {sample.valueAt(0), sample.valueAt(sample.size() - 1)};
        }
        double margin = (high - low) * 0.6;
        return new double[] {low - margin, high + margin};
    }

    private static int binOf(double value, Density.Axis axis) {
        double bin = Math.floor((value - axis.start()) / axis.binWidth());
        return bin >= 0 && bin < axis.bins() ? (int) bin : -1;
    }
}
