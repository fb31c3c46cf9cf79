package org.august.core.statistic;

import java.util.Arrays;
import org.august.core.concurrent.Workers;
import org.august.core.sort.SortedValues;

/**
 * Ranks each of two samples against the other and sums the scores. The pooled values are cut into chunks that depend
 * on the data alone, and the chunks' sums are added in order: so neither the number of threads nor swapping the
 * samples changes a bit of the result.
 */
final class MergedChunks {
    /** The most distinct values of one sample in a chunk, chosen so that its buffers stay in the processor's cache. */
    private static final int CHUNK = 1 << 13;
    /** This many chunks hold about two million values. Fewer are summed before a new thread would be of much use. */
    private static final int FEWEST_IN_PARALLEL = 256;

    private final SortedValues x;
    private final SortedValues y;
    private final Depths depths;

    MergedChunks(SortedValues x, SortedValues y, Depths depths) {
        this.x = x;
        this.y = y;
        this.depths = depths;
    }

    Sums sum(Workers workers) {
        long[] bounds = chunkBounds();
        Sums[] parts = new Sums[bounds.length - 1];
        workers.parallelIf(parts.length >= FEWEST_IN_PARALLEL)
                .forEach(
                        parts.length,
                        () -> new Merger(x, y, depths, CHUNK),
                        (merger, i) -> parts[i] = merger.sum(bounds[i], bounds[i + 1]));
        for (int i = 1; i < parts.length; i++) {
            addTo(parts[0].x(), parts[i].x());
            addTo(parts[0].y(), parts[i].y());
        }
        return parts[0];
    }

    /** Keys between which neither sample has more than {@link #CHUNK} distinct values. */
    private long[] chunkBounds() {
        int cutsX = (x.distinctCount() - 1) / CHUNK;
        int cutsY = (y.distinctCount() - 1) / CHUNK;
        long[] bounds = new long[cutsX + cutsY + 2];
        for (int i = 0; i < cutsX; i++) {
            bounds[i] = x.key((i + 1) * CHUNK);
        }
        for (int i = 0; i < cutsY; i++) {
            bounds[cutsX + i] = y.key((i + 1) * CHUNK);
        }
        bounds[cutsX + cutsY] = Long.MIN_VALUE;
        bounds[cutsX + cutsY + 1] = Long.MAX_VALUE;
        Arrays.sort(bounds);
        return bounds;
    }

    private static void addTo(double[][] total, double[][] part) {
        for (int depth = 0; depth < total.length; depth++) {
            for (int cell = 0; cell < total[depth].length; cell++) {
                total[depth][cell] += part[depth][cell];
            }
        }
    }

    /** The summed cell probabilities of each sample, by depth and cell. */
    static final class Sums {
        private final double[][] x;
        private final double[][] y;

        Sums(double[][] x, double[][] y) {
            this.x = x;
            this.y = y;
        }

        double[][] x() {
            return x;
        }

        double[][] y() {
            return y;
        }
    }
}
