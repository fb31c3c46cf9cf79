package org.august.core.resampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.august.core.concurrent.Cache;
import org.august.core.concurrent.Streams;
import org.august.core.concurrent.Workers;

/**
 * One test's way through the draws of a {@link DrawScheme}. They are made in batches of bounded size and passed on, so
 * memory does not limit their number. Tests with the same null distribution share the batches that fit in a cache.
 *
 * @param <L> the labels
 */
public final class Draws<L> {
    /** A batch holds at most this many numbers: 1 MB. */
    private static final int VALUES_PER_BATCH = 1 << 17;

    /** A batch that costs less than this takes under a millisecond, which does not repay starting threads. */
    private static final double LEAST_PARALLEL_COST = 50_000;

    /** The attempts from one index up to another, in the sequence that the identity stands for. */
    private record Range(Object identity, long from, long to) implements Cache.Key<Batch> {}

    private final DrawScheme<L> scheme;
    private final Cache cache;
    private final Object identity;
    private final List<Range> ranges = new ArrayList<>();
    private final Queue<Drawer> idleDrawers = new ConcurrentLinkedQueue<>();
    private long attempts;
    private int count;

    /** Draws that no other test shares. */
    public Draws(DrawScheme<L> scheme) {
        this(scheme, new Cache(0), scheme);
    }

    /** Draws that are shared through the cache with all that have an equal identity, and so an equivalent scheme. */
    public Draws(DrawScheme<L> scheme, Cache cache, Object identity) {
        this.scheme = scheme;
        this.cache = cache;
        this.identity = identity;
    }

    /** The number of draws so far. */
    public int count() {
        return count;
    }

    /** The number of labellings tried so far: the draws, and those for which the statistic was undefined. */
    public long attempts() {
        return attempts;
    }

    long seed() {
        return scheme.seed();
    }

    /** Tries so many more labellings, and passes the draws on in order. */
    void drawMore(long more, Workers workers, Consumer<Batch> consumer) {
        long batchSize = Math.max(1, VALUES_PER_BATCH / scheme.width());
        for (long done = 0; done < more; done += batchSize) {
            long size = Math.min(batchSize, more - done);
            Range range = new Range(identity, attempts, attempts + size);
            Batch batch = batch(range, workers.part((double) done / more, (double) (done + size) / more));
            ranges.add(range);
            attempts += size;
            count += batch.size();
            consumer.accept(batch);
        }
    }

    /** Passes on all the draws so far once more, making anew those that the cache has not kept. */
    void replay(Workers workers, Consumer<Batch> consumer) {
        for (Range range : ranges) {
            consumer.accept(batch(range, workers.quiet()));
        }
    }

    private Batch batch(Range range, Workers workers) {
        workers.progress().checkCancelled();
        Batch shared = cache.get(range);
        if (shared != null) {
            shared.sortForReuse();
            return shared;
        }
        Batch made = make(range, workers);
        cache.put(range, made, made.bytes());
        return made;
    }

    private Batch make(Range range, Workers workers) {
        int size = (int) (range.to() - range.from());
        double[][] columns = new double[scheme.width()][size];
        boolean[] defined = new boolean[size];
        long firstBlock = range.from() / scheme.blockSize();
        int blocks = (int) ((range.to() - 1) / scheme.blockSize() - firstBlock + 1);
        workers.parallelIf(size * scheme.costPerDraw() >= LEAST_PARALLEL_COST).forEach(blocks, block -> {
            Drawer drawer = Objects.requireNonNullElseGet(idleDrawers.poll(), Drawer::new);
            drawer.drawBlock(firstBlock + block, range, columns, defined);
            idleDrawers.add(drawer);
        });
        return Batch.of(columns, defined);
    }

    /** The scratch space of one thread, which is kept from batch to batch. */
    private final class Drawer {
        private final Relabelling<L> relabelling = scheme.relabellings().get();
        private final Statistic<L> statistic = scheme.statistics().get();
        private final double[] values = new double[scheme.width()];

        /** Where the range starts within the block, the labellings before it are drawn only to advance the stream. */
        void drawBlock(long block, Range range, double[][] columns, boolean[] defined) {
            UniformRandomProvider random =
                    Streams.of(scheme.seed(), scheme.streamOfBlock().applyAsLong(block));
            long end = Math.min(range.to(), (block + 1) * scheme.blockSize());
            for (long attempt = block * scheme.blockSize(); attempt < end; attempt++) {
                L labels = relabelling.draw(random);
                int row = (int) (attempt - range.from());
                if (row >= 0) {
                    defined[row] = statistic.evaluate(labels, values);
                    for (int column = 0; column < values.length; column++) {
                        columns[column][row] = values[column];
                    }
                }
            }
        }
    }
}
