package org.august.core;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Kinds of random data that real columns resemble. */
public enum Data {
    NORMAL(Random::nextGaussian),
    HEAVY_TAILED(random -> Math.pow(random.nextGaussian() / random.nextGaussian(), 3)),
    ROUNDED(random -> Math.rint(20 * random.nextGaussian())),
    FIVE_POINT(random -> random.nextInt(3) + random.nextInt(3)),
    MOSTLY_ZEROS(random -> random.nextDouble() < 0.7 ? 0 : random.nextExponential()),
    RARE_VALUES(random -> random.nextDouble() < 0.97 ? 0 : random.nextGaussian()),
    TIMESTAMPS(random -> 1.7e12 + random.nextInt(100_000_000)),
    WITH_INFINITIES(random -> random.nextGaussian() / random.nextInt(10));

    private final ToDoubleFunction<Random> generator;

    Data(ToDoubleFunction<Random> generator) {
        this.generator = generator;
    }

    public double[] draw(Random random, int size) {
        return DoubleStream.generate(() -> generator.applyAsDouble(random))
                .limit(size)
                .toArray();
    }

    static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** The values whose bits are set in the mask, which is one way to deal out pooled values. */
    public static double[] pick(double[] values, int mask) {
        return IntStream.range(0, values.length)
                .filter(i -> (mask >> i & 1) == 1)
                .mapToDouble(i -> values[i])
                .toArray();
    }
}
