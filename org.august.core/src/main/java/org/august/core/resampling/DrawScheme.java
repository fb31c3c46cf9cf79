package org.august.core.resampling;

import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;

/**
 * Defines an endless, reproducible sequence of draws. The sequence is cut into blocks, and each block takes its random
 * numbers from its own stream of the seed, so any thread can make any block.
 *
 * @param relabellings makes a relabelling for each thread
 * @param statistics makes a statistic for each thread
 * @param width how many numbers the statistic writes
 * @param costPerDraw about how many values a draw handles, which decides whether threads are worth starting
 * @param blockSize the number of draws in a block
 * @param seed the user's seed
 * @param streamOfBlock gives the index of each block's stream
 * @param <L> the labels
 */
public record DrawScheme<L>(
        Supplier<? extends Relabelling<L>> relabellings,
        Supplier<? extends Statistic<L>> statistics,
        int width,
        double costPerDraw,
        int blockSize,
        long seed,
        LongUnaryOperator streamOfBlock) {}
